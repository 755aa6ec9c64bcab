using System.Globalization;
using System.Text;

namespace HeatIntegration.Reports.Drawing;

/// <summary>The room that text takes, in pixels. No font is at hand, so this knows Arial and errs on the wide side for other scripts.</summary>
internal static class TextMetrics
{
    private const string Ellipsis = "…";

    // Advance widths of the printable ASCII characters, in thousandths of the font size.
    private static ReadOnlySpan<short> RegularWidths =>
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
        556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
    ];

    private static ReadOnlySpan<short> BoldWidths =>
    [
        278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611,
        611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
    ];

    public static double Width(string text, TextStyle style)
    {
        double width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width += KnownWidth(rune.Value, style.IsBold) ?? GuessedWidth(rune);
        }

        return width * style.Size / 1000;
    }

    /// <summary>Whether its width in Arial is known rather than guessed.</summary>
    public static bool IsKnown(string text) => text.All(character => KnownWidth(character, isBold: false) is not null);

    public static double Widest(IEnumerable<string> texts, TextStyle style) => texts.Select(text => Width(text, style)).DefaultIfEmpty().Max();

    /// <summary>The text, cut short with an ellipsis if it is wider than this.</summary>
    public static string Shorten(string text, TextStyle style, double width) =>
        Width(text, style) <= width ? text : text[..Fitting(text, style, width - Width(Ellipsis, style))] + Ellipsis;

    /// <summary>The text in lines no wider than this, broken after a space where there is one.</summary>
    public static List<string> Wrap(string text, TextStyle style, double width, int mostLines = int.MaxValue)
    {
        List<string> lines = [];
        while (lines.Count < mostLines - 1 && Width(text, style) > width)
        {
            int fitting = Fitting(text, style, width);
            int afterSpace = text.LastIndexOf(' ', fitting - 1) + 1;
            int length = afterSpace > fitting / 2 ? afterSpace : fitting;
            lines.Add(text[..length].TrimEnd());
            text = text[length..];
        }

        lines.Add(Shorten(text, style, width));
        return lines;
    }

    /// <summary>The length of the longest start of the text that fits, in whole graphemes and at least one.</summary>
    private static int Fitting(string text, TextStyle style, double width)
    {
        int length = 0;
        while (length < text.Length)
        {
            int next = StringInfo.GetNextTextElementLength(text, length);
            width -= Width(text.Substring(length, next), style);
            if (width < 0 && length > 0)
            {
                break;
            }

            length += next;
        }

        return length;
    }

    private static int? KnownWidth(int character, bool isBold) => character switch
    {
        >= ' ' and <= '~' => (isBold ? BoldWidths : RegularWidths)[character - ' '],
        '\u00A0' => 278,
        '·' or '²' => 333,
        '°' => 400,
        '–' => 556,
        '−' => 584,
        '…' or '→' => 1000,
        _ => null,
    };

    private static int GuessedWidth(Rune rune) => rune.Value switch
    {
        < 0x530 => Rune.IsLower(rune) ? 860 : 1100,
        >= 0x2E80 and <= 0xD7FF => 1050,
        _ => 1400,
    };
}

using System.Globalization;
using System.Text;

namespace HeatIntegration.Reports.Drawing;

/// <summary>The room that text takes, in pixels, without a font at hand.</summary>
/// <remarks>
/// Text whose width in Arial is known is pinned to that width in any font. Other text is set as the font has it,
/// and gets room for the wider of Arial and DejaVu Sans, which stands in for Arial on a bare Linux.
/// </remarks>
internal static class TextMetrics
{
    private const string Ellipsis = "…";
    private const string WideLetters = "æŉŒœŴŵωώϖЉЊЖШЩЮжфшщыюљњ";

    // Advance widths of the printable ASCII characters, in thousandths of the font size.
    private static ReadOnlySpan<short> ArialWidths =>
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
        556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
    ];

    private static ReadOnlySpan<short> ArialBoldWidths =>
    [
        278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611,
        611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
    ];

    private static ReadOnlySpan<short> DejaVuWidths =>
    [
        318, 401, 460, 838, 637, 951, 780, 275, 391, 391, 500, 838, 318, 361, 318, 337, 637, 637, 637, 637, 637, 637, 637, 637,
        637, 637, 337, 337, 838, 838, 838, 531, 1000, 685, 687, 699, 771, 632, 576, 775, 752, 295, 295, 656, 558, 863, 749, 788,
        604, 788, 695, 635, 611, 732, 685, 989, 686, 611, 686, 391, 337, 391, 838, 500, 500, 613, 635, 550, 635, 616, 353, 635,
        634, 278, 278, 580, 278, 975, 634, 612, 635, 635, 412, 521, 393, 634, 592, 818, 592, 592, 525, 637, 337, 637, 838,
    ];

    private static ReadOnlySpan<short> DejaVuBoldWidths =>
    [
        349, 457, 521, 838, 696, 1002, 873, 307, 458, 458, 523, 838, 380, 416, 380, 366, 696, 696, 696, 696, 696, 696, 696, 696,
        696, 696, 400, 400, 838, 838, 838, 581, 1000, 774, 763, 734, 831, 684, 684, 821, 837, 373, 373, 775, 638, 996, 837, 851,
        733, 851, 771, 721, 683, 813, 774, 1104, 771, 725, 726, 458, 366, 458, 838, 500, 500, 675, 716, 593, 716, 679, 436, 716,
        712, 343, 343, 666, 343, 1042, 712, 688, 716, 716, 494, 596, 479, 712, 652, 924, 646, 652, 583, 712, 366, 712, 838,
    ];

    public static double Width(string text, TextStyle style)
    {
        bool isPinned = IsPinned(text);
        double width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            int arial = ArialWidth(rune.Value, style.IsBold) ?? GuessedWidth(rune);
            width += isPinned ? arial : Math.Max(arial, DejaVuWidth(rune.Value, style.IsBold) ?? 0);
        }

        return width * style.Size / 1000;
    }

    /// <summary>Whether it is drawn at exactly its width, which would distort a lone letter or text whose width is a guess.</summary>
    public static bool IsPinned(string text) => text.Length > 1 && text.All(character => ArialWidth(character, isBold: false) is not null);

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

            // Widths do not add up: one more letter can unpin all those before it.
            if (length > 0 && Width(text[..(length + next)], style) > width)
            {
                break;
            }

            length += next;
        }

        return length;
    }

    private static int? ArialWidth(int character, bool isBold) => character switch
    {
        >= ' ' and <= '~' => (isBold ? ArialBoldWidths : ArialWidths)[character - ' '],
        '\u00A0' => 278,
        '·' or '²' => 333,
        '°' => 400,
        '–' => 556,
        '−' => 584,
        '…' or '→' => 1000,
        _ => null,
    };

    private static int? DejaVuWidth(int character, bool isBold) => character switch
    {
        >= ' ' and <= '~' => (isBold ? DejaVuBoldWidths : DejaVuWidths)[character - ' '],
        '\u00A0' or '·' => 380,
        '²' => 438,
        '°' or '–' => 500,
        '−' or '→' => 838,
        '…' => 1000,
        _ => null,
    };

    /// <summary>At least the width of the widest such character in Liberation Sans and DejaVu Sans, bold included.</summary>
    private static int GuessedWidth(Rune rune) => rune.Value switch
    {
        // Latin digraphs, such as Ǆ.
        (>= 0x1C4 and <= 0x1CC) or (>= 0x1F1 and <= 0x1F3) => 1560,

        // Extended Latin and Cyrillic, then the everyday letters of Europe.
        (>= 0x180 and < 0x2B0) or (>= 0x460 and < 0x530) => Rune.IsLower(rune) ? 1220 : 1410,
        < 0x530 when WideLetters.Contains((char)rune.Value, StringComparison.Ordinal) => Rune.IsLower(rune) ? 1110 : 1330,
        < 0x530 => Rune.IsLower(rune) ? 860 : 1100,

        // Chinese, Japanese and Korean.
        (>= 0x2E80 and < 0xA4D0) or (>= 0xAC00 and <= 0xD7FF) => 1050,

        // Canadian syllabics, Ogham, Roman numerals and a few long signs.
        (>= 0x1400 and < 0x16A0) or (>= 0x2150 and < 0x2180) or '‱' or '₧' or '⨌' or 'ﬗ' or 0x1F634 => 2020,
        _ => 1450,
    };
}

using System.Globalization;
using System.Text;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>What one cell holds: nothing, text, or a number that a workbook stored as such.</summary>
internal readonly struct Cell
{
    private readonly object? content;

    public Cell(double number, NumberFormat? format = null) => content = format is null ? number : new Formatted(number, format);

    public Cell(string text) => content = Tidy(text) is { Length: > 0 } tidy ? tidy : null;

    public bool IsBlank => content is null;

    /// <summary>The number as it is shown, but for rounding: 20 for "20%".</summary>
    public double? Number => content is Formatted shown ? shown.Held * shown.Format.Scale : content as double?;

    /// <summary>Null unless a number is shown with words, a unit or a scale.</summary>
    public NumberFormat? Format => (content as Formatted)?.Format;

    public string Text => Number is { } number
        ? $"{Format?.Prefix}{number.ToString("G15", CultureInfo.InvariantCulture)} {Format?.Unit}".TrimEnd()
        : (string?)content ?? "";

    /// <summary>Blank, or a dash or the like that people type for "nothing here".</summary>
    public bool SaysNothing =>
        content is null || (content is string { Length: <= 4 } text && text.ToUpperInvariant() is "-" or "--" or "---" or "–" or "—" or "−" or "[-]" or "(-)" or "N/A" or "NA" or "N.A." or "NONE" or "NULL");

    /// <summary>A number, or text that begins like one.</summary>
    public bool LooksNumeric =>
        content is double or Formatted
        || (content is string text && text.AsSpan().TrimStart("+-−–.,(<>=≤≥~$€£' ") is [char first, ..] && char.IsDigit(first));

    public bool HasWords => !SaysNothing && !LooksNumeric;

    /// <summary>Makes text that looks the same be the same: one kind of space, composed accents, nothing invisible.</summary>
    private static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return text;
        }

        var visible = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(letter))
            {
                visible.Append(visible.Length > 0 && visible[^1] != ' ' ? " " : "");
            }
            else if (!Rune.IsControl(letter) && letter.Value is not (0xAD or 0x200B or 0x200E or 0x200F or 0xFEFF or 0xFFFE or 0xFFFF))
            {
                visible.Append(letter.ToString());
            }
        }

        return Accents.Compose(visible.ToString().TrimEnd()).Normalize();
    }

    private sealed record Formatted(double Held, NumberFormat Format);
}

using System.Globalization;
using System.Text;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>What one cell holds: nothing, text, or a number that a workbook stored as such.</summary>
internal readonly struct Cell
{
    private readonly object? content;

    public Cell(double number) => content = number;

    public Cell(string text) => content = Tidy(text) is { Length: > 0 } tidy ? tidy : null;

    public bool IsBlank => content is null;

    public double? Number => content as double?;

    public string Text => content is double number ? number.ToString("G15", CultureInfo.InvariantCulture) : (string?)content ?? "";

    /// <summary>Blank, or a dash or the like that people type for "nothing here".</summary>
    public bool SaysNothing =>
        content is null || (content is string { Length: <= 4 } text && text.ToUpperInvariant() is "-" or "--" or "---" or "–" or "—" or "−" or "[-]" or "(-)" or "N/A" or "NA" or "N.A." or "NONE" or "NULL");

    /// <summary>A number, or text that begins like one.</summary>
    public bool LooksNumeric =>
        content is double || (content is string text && text.AsSpan().TrimStart("+-−–.,(<>=≤≥~$€£' ") is [char first, ..] && char.IsDigit(first));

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

        return visible.ToString().TrimEnd().Normalize();
    }
}

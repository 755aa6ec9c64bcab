using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace HeatIntegration.Reports.Drawing;

/// <summary>HTML or SVG under construction. Every string put into a template is escaped, so users' text cannot become markup.</summary>
internal sealed class Markup
{
    private readonly StringBuilder content = new();

    public bool IsEmpty => content.Length == 0;

    /// <summary>Appends an interpolated template, which has written itself by the time this runs.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Template _) => this;

    /// <summary>Appends markup that holds nothing of the user's.</summary>
    public Markup AddTrusted(string markup)
    {
        content.Append(markup);
        return this;
    }

    public override string ToString() => content.ToString();

    private void AddEscaped(string? text)
    {
        // Enumerating runes also replaces a lone surrogate, which XML cannot hold.
        foreach (Rune rune in (text ?? "").EnumerateRunes())
        {
            content.Append(rune.Value switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '"' => "&quot;",
                '\t' or '\n' or '\r' => " ",
                < ' ' or (>= 0x7F and <= 0x9F) or 0xFFFE or 0xFFFF => "\uFFFD",

                // These would turn round the figures that follow a name in its sentence.
                (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => "\uFFFD",
                _ => rune.ToString(),
            });
        }
    }

    [InterpolatedStringHandler]
    internal readonly ref struct Template
    {
        // The compiler passes the template's length and its number of holes first.
        public Template(int _, int __, Markup owner) => Owner = owner;

        public Markup Owner { get; }

        public void AppendLiteral(string markup) => Owner.content.Append(markup);

        public void AppendFormatted(string? text) => Owner.AddEscaped(text);

        public void AppendFormatted(double coordinate) => Owner.content.Append(coordinate.ToString("0.#", CultureInfo.InvariantCulture));

        public void AppendFormatted(Markup markup) => Owner.content.Append(markup.content);
    }
}

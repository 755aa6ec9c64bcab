using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>The headings of limits and rules. Words such as "CO2" and "trim" also name streams, so these count only as a whole.</summary>
internal static class WholeHeadings
{
    private const int Longest = 80;
    private const string Most = "max(imum)?";

    private static readonly (Field Field, Regex Pattern)[] Headings =
    [
        .. new (Field Field, string Pattern)[]
        {
            (Field.Fouling, "fouling(factor|resistance|allowance)?(rf|rd)?|r[fd]|dirtfactor|fouling(widerstand|faktor)"
                + "|encrassement|(factorde)?ensuciamiento|(fatorde)?incrustacao"),
            (Field.Capacity, $"({Most}|available|utility)?capacity(limit)?|{Most}(load|duty|available|availability|heat)"
                + "|(load|duty)limit|available|availability|kapazitat|capacite|capacidade?"),
            (Field.Emissions, "(co2(eq?)?|carbon|ghg)?emissions?(factor)?|(co2(eq?)?|carbon)(factor|intensity)|co2(eq?)?"
                + "|(co2)?emissionsfaktor|facteurdemission|factordeemision|fatordeemissao"),
            (Field.MaxBranches, $"({Most}|most)(numberof)?branches"),
            (Field.Trim, "trim(share|duty|fraction)?"),
            (Field.TemperatureLimit, "(temp(erature)?|t)limit|limit(ing)?temp(erature)?"),
            (Field.Required, "required(match(es)?|with)|mustmatch"),
            (Field.RequiredLoad, "required(match)?load"),
        }.Select(heading => (heading.Field, new Regex($"^({heading.Pattern})$", RegexOptions.ExplicitCapture))),
    ];

    /// <summary>Null unless the text is one of these headings, alone or followed by a unit of its field.</summary>
    public static Label? Find(string text)
    {
        for (int end = text.Length <= Longest ? text.Length : 0; end > 0; end--)
        {
            if (end < text.Length && char.IsLetterOrDigit(text[end]))
            {
                continue;
            }

            string key = Vocabulary.KeyOf(text[..end].Replace('₂', '2'));
            Field field = Array.Find(Headings, heading => heading.Pattern.IsMatch(key)).Field;
            string rest = text[end..].Trim(' ', ',', '_', '/', ':', '.');
            if (field != Field.None && rest is "" or "[-]" or "(-)")
            {
                return new(text, field);
            }

            if (field != Field.None && Unit.Parse(rest) is { } unit && field.Accepts(unit.Quantity))
            {
                return new Label(text, field).WithUnit(unit, rest);
            }
        }

        return null;
    }
}

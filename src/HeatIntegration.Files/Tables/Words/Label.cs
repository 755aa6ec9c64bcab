using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>A column's heading, taken apart: "Supply temperature, summer [°C]" is a field, a qualifier and a unit.</summary>
internal sealed partial record Label(string Text, Field Field = Field.None, int Rank = 0, string Qualifier = "")
{
    private const int Longest = 120;
    private const int MostWords = 14;

    public Unit? Unit { get; private init; }

    /// <summary>What stands where a unit would, but is not a known one.</summary>
    public string? StrangeUnit { get; private init; }

    /// <summary>The words that named the field, as typed: "CP" and "cp" can differ.</summary>
    public string Symbol { get; private init; } = "";

    /// <summary>The stream that the heading names, where each has columns of its own.</summary>
    public string? Stream { get; init; }

    /// <summary>What the user said that the column holds, if anything.</summary>
    public string? Stated { get; private init; }

    /// <summary>"Tin*" is the textbooks' mark for a shifted temperature.</summary>
    public bool IsShifted => Field.IsTemperature() && Qualifier == "" && Stated is null && Stream is null
        && ShiftMark().IsMatch(Text);

    public static Label Parse(string text)
    {
        if (text.Length is 0 or > Longest)
        {
            return new(text);
        }

        string bare = Brackets().Replace(text, " ").Trim();
        Label label = WithTrailingUnit(bare) with { Text = text };
        foreach (Match aside in Brackets().Matches(text))
        {
            label = label.WithAside(aside.Value[1..^1].Trim());
        }

        return label.IsShifted ? label with { Rank = Vocabulary.Weak + 1 } : label;
    }

    /// <summary>Adds what stands in brackets, or in a row below the heading: a unit, the symbol again, or a qualifier.</summary>
    public Label WithAside(string aside)
    {
        if (aside is "" or "-" || aside.Length > Longest)
        {
            return this;
        }

        Unit? unit = Unit.Parse(aside);
        if (unit is not null && Field.SettledBy(unit.Quantity).Accepts(unit.Quantity))
        {
            return WithUnit(unit, aside);
        }

        if (Field != Field.None && !Field.IsNumeric())
        {
            return this;
        }

        (Field joined, int rank) = Vocabulary.Find(Vocabulary.KeyOf(Symbol + aside));
        if (joined != Field.None || (Field != Field.None && Vocabulary.Find(Vocabulary.KeyOf(aside)).Field == Field))
        {
            return joined == Field.None ? this : this with { Field = joined, Rank = rank };
        }

        if (aside.Split(',', ';') is [string first, string second])
        {
            return WithAside(first.Trim()).WithAside(second.Trim());
        }

        if (Field == Field.None)
        {
            return unit is not null || Unit.Resembles(aside) ? this with { StrangeUnit = aside } : this;
        }

        return Unit is null && !Captions.NamesPeriod(aside) && Captions.RoleOf(aside) is null && Unit.Resembles(aside)
            ? this with { StrangeUnit = aside }
            : this with { Qualifier = $"{Qualifier} {aside}".Trim() };
    }

    public Label WithUnit(Unit unit, string written) =>
        Unit is { } earlier && !earlier.AgreesWith(unit)
            ? this with { StrangeUnit = written }
            : this with { Field = Field.SettledBy(unit.Quantity), Unit = unit with { Scale = unit.Scale ?? Unit?.Scale }, Rank = Math.Min(Rank, 1) };

    /// <summary>This heading with the meaning that the user gave it. It keeps its own unit, unless one was given too.</summary>
    public Label StatedAs(string field)
    {
        Label meant = FieldNames.Parse(field) with { Text = Text, Rank = -1, Stated = field };
        if (!meant.Field.IsNumeric() || meant.Unit is not null || meant.StrangeUnit is not null)
        {
            return meant;
        }

        // What is left over of a tag such as "10TI101.PV" is no unit.
        Unit? own = Unit ?? Unit.Parse(StrangeUnit ?? "");
        if (own is null && !Text.AsSpan().ContainsAny(" /[(") && Text.Any(char.IsAsciiDigit))
        {
            return meant;
        }

        return own is not null && meant.Field.Accepts(own.Quantity)
            ? meant with { Unit = own }
            : meant with { StrangeUnit = StrangeUnit ?? (own is null ? null : Text) };
    }

    /// <summary>The same heading, read as its part that is left without the name of the stream.</summary>
    public Label OfStream(string stream, Label measure) =>
        (Stated is null ? measure with { Text = Text } : this with { Field = measure.Field, Qualifier = "" }) with { Stream = stream };

    /// <summary>Finds a unit that has no brackets: "Tin °C", "CP, kW/K", "T / K", "duty_kw".</summary>
    private static Label WithTrailingUnit(string text)
    {
        Label whole = FromWords(text);
        if (whole is { Field: not Field.None, Qualifier: "" } && !text.Contains('°'))
        {
            return whole;
        }

        string? unclaimed = null;
        foreach (Match gap in UnitGap().Matches(text))
        {
            string rest = text[(gap.Index + gap.Length)..];
            if (Unit.Parse(rest) is { } unit && FromWords(text[..gap.Index], hasUnit: true) is var label && label.Field.SettledBy(unit.Quantity).Accepts(unit.Quantity))
            {
                return label.WithUnit(unit, rest);
            }

            unclaimed ??= rest.Length > 1 && Unit.Parse(rest) is { Quantity: not Quantity.Other } ? rest : null;
        }

        if (whole.Field == Field.None)
        {
            return whole with { StrangeUnit = unclaimed };
        }

        return whole.Field.IsNumeric() && whole.Qualifier.Length > 3 && !Captions.NamesPeriod(whole.Qualifier) && Unit.Resembles(whole.Qualifier)
            ? whole with { StrangeUnit = whole.Qualifier, Qualifier = "" }
            : whole;
    }

    /// <summary>The longest run of words that names a field; the words around it are the qualifier.</summary>
    private static Label FromWords(string text, bool hasUnit = false)
    {
        MatchCollection words = Word().Matches(text);
        Label best = new(text) { Symbol = text };
        if (words.Count > MostWords)
        {
            return best;
        }

        string[] keys = [.. words.Select(word => word.Value == "?" ? "delta" : word.Value == "#" ? "no" : Vocabulary.KeyOf(word.Value))];
        int longest = 0;
        for (int first = 0; first < keys.Length; first++)
        {
            // In "CP at part load", the load is a period's name and no duty.
            if (keys.Length > 2 && first > 0 && keys[first] == "load" && Captions.NamesPeriod($"{keys[first - 1]} load"))
            {
                continue;
            }

            for (int last = keys.Length - 1;
                last >= first && string.Concat(keys.AsSpan(first..(last + 1)).ToArray()) is var key && key.Length > longest;
                last--)
            {
                (Field field, int rank) = Vocabulary.Find(key);
                (int start, int end) = (words[first].Index, words[last].Index + words[last].Length);
                string qualifier = $"{Trimmed(text[..start])} {Trimmed(text[end..])}".Trim();
                if (field != Field.None && (rank < Vocabulary.Weak || qualifier == "" || (field.IsNumeric() && (Captions.NamesPeriod(qualifier) || (hasUnit && !field.IsTemperature())))))
                {
                    (best, longest) = (new(text, field, rank, qualifier) { Symbol = text[start..end] }, key.Length);
                }
            }
        }

        return best;
    }

    private static string Trimmed(string text) => text.Trim([.. " _-–.,:;/*'?#"]);

    /// <summary>The apostrophe of "d'entrée" is no prime.</summary>
    [GeneratedRegex(@"\*|(?<!\b[dlDL])'")]
    private static partial Regex ShiftMark();

    [GeneratedRegex(@"\[[^\[\]]*\]|\{[^{}]*\}|(?<!/ ?)\((?:[^()]|\([^()]*\))*\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@" in |[ _,/:-]+|(?=[°º℃℉])|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex UnitGap();

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Mn}]+|\p{N}+|[∆△#]|\?(?=\p{L})")]
    private static partial Regex Word();
}

using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Decides which columns of a table are read, where headings compete or could mean two things.</summary>
internal sealed class ColumnChooser(Header header, Sample sample, Findings findings)
{
    /// <summary>The columns of a table that has a row for each stream.</summary>
    public List<Column> Choose() => Choose(guessesLabels: true);

    /// <summary>The columns of one stream, where each has its own.</summary>
    public List<Column> ChooseForOneStream() => Choose(guessesLabels: false);

    private List<Column> Choose(bool guessesLabels)
    {
        List<Column> understood = new TimeColumns(header, sample).Mark([.. header.Columns.Select(AsLimitOrRule).Select(ByContent)]);
        List<Column> candidates = understood.FindAll(IsCandidate);
        var guesser = new ColumnGuesser(header with { Columns = understood }, sample, findings);
        candidates.AddRange(guesser.ByUnitAlone(candidates));
        candidates = [.. candidates.Select(column => ByNeighbours(column, candidates))];
        List<Column> best =
            [.. candidates.GroupBy(column => column.Field).SelectMany(rivals => Best([.. rivals])).OrderBy(column => column.Index)];
        List<Column> chosen = best.FindAll(column => !IsOfNoUse(column, best));
        chosen = guessesLabels ? guesser.WithNamesAndPeriods(chosen) : chosen;
        chosen.RemoveAll(column => column.Field == Field.TimeOfDay && !chosen.Exists(other => other.Field == Field.Period));
        new ColumnDoubts(header, sample, findings).Check(chosen, candidates);
        return chosen;
    }

    private Column AsLimitOrRule(Column column)
    {
        if (column.Label.Stated is not null || WholeHeadings.Find(column.Label.Text) is not { } label
            || (label.Field.IsNumeric() && !sample.HasFigures(column))
            || (label.Field == Field.Capacity && MayBeDuty(column)))
        {
            return column;
        }

        // The unit may have stood in a row of its own.
        Unit? below = label.Unit is null ? column.Label.Unit ?? Unit.Parse(column.Label.StrangeUnit ?? "") : null;
        return below is null ? column with { Label = label }
            : label.Field.Accepts(below.Quantity) ? column with { Label = label.WithUnit(below, label.Text) }
            : column;
    }

    /// <summary>"Capacity" and "Max load" are the duty of streams that have no other.</summary>
    private bool MayBeDuty(Column column)
    {
        bool Has(Field field) => header.Columns.Exists(other => other.Field == field);
        bool IsPriced(Column other) => other.Field == Field.Price && sample.Rows.All(row => header.Sheet[row, other.Index].LooksNumeric);
        return !header.Columns.Exists(other => other.Index != column.Index && (other.Field.IsAmount() || IsPriced(other)))
            && (Has(Field.Name) || !Has(Field.UtilityName));
    }

    private Column ByContent(Column column)
    {
        if (column.Label is { Unit: null, StrangeUnit: null } && UnitShownIn(column) is { } unit)
        {
            column = column with { Label = column.Label.WithAside(unit) };
        }

        return column.Label.Stated is not null ? column
            : HoldsTypes(column) ? column.As(Field.Type)
            : BeliesHeading(column) ? column.As(Field.None)
            : column;
    }

    /// <summary>"Flujo" may head names as well as flows, and "Use" purposes as well as yes and no.</summary>
    private bool BeliesHeading(Column column) => column.Field switch
    {
        Field.MassFlow => sample.HoldsWords(column) && !sample.HasFigures(column) && !sample.Mostly(column, Topics.IsBadStatus),
        Field.Included => column.Label.Rank > 0 && !sample.Cells(column).All(cell => Captions.Answer(cell.Text) is not null),
        _ => false,
    };

    /// <summary>The one unit that the number formats of a column show, if they show one.</summary>
    private string? UnitShownIn(Column column)
    {
        List<string> shown = [.. sample.Cells(column).Select(cell => cell.Format?.Unit ?? "").Where(unit => unit != "").Distinct()];
        return shown is [string only] && Unit.Parse(only) is { Quantity: not (Quantity.Other or Quantity.Share) } ? only : null;
    }

    /// <summary>A column of "hot" and "cold" is the type, and one of yes and no under "Utility" is too, whatever the heading.</summary>
    private bool HoldsTypes(Column column)
    {
        bool mayBe = column.Field is Field.None or Field.Period or Field.UtilityName;
        List<string> texts = mayBe ? [.. sample.Cells(column).Select(cell => cell.Text).Distinct()] : [];
        return texts.Count > 0 && (column.Field == Field.UtilityName
            ? texts.TrueForAll(text => Captions.Answer(text) is not null) && header.Columns.Exists(other => other.Field == Field.Name)
            : texts.TrueForAll(text => Captions.TypeOf(text) is not null) && texts.Select(Captions.TypeOf).Distinct().Count() > 1);
    }

    private bool IsCandidate(Column column) => column.Field > Field.Note && column.Label.Qualifier switch
    {
        "" => true,
        _ when column.Label.Stated is not null || column.Field is Field.Start or Field.End => true,
        string qualifier when Captions.IsDerived(qualifier) || (column.Field.IsAmount() && Vocabulary.Find(Vocabulary.KeyOf(qualifier)).Field is Field.Supply or Field.Target) => false,
        string qualifier when Captions.NamesPeriod(qualifier) || Captions.RoleOf(qualifier) is not null => column.Field != Field.Period,
        _ => column.Field.IsNumeric() && sample.HasFigures(column)
            && (column.Field.IsCore() || column.Label.Unit is not null || header.Columns.Exists(other => other.Field.IsCore() && other.Label.Qualifier == column.Label.Qualifier)),
    };

    /// <summary>Without a unit, "cp" beside a mass flow is a specific heat, and "H" is a duty.</summary>
    private Column ByNeighbours(Column column, List<Column> all)
    {
        string symbol = column.Label.Symbol;
        if (column.Label.Unit is not null || column.Label.Stated is not null)
        {
            return column;
        }

        if (column.Field == Field.Film && symbol is "H" or "h" && !all.Exists(other => other.Field == Field.Duty))
        {
            return !all.Exists(other => other.Field is Field.Flow or Field.Price or Field.UtilityName or Field.SpecificHeat) ? column.As(Field.Duty) : symbol == "H" ? column.As(Field.None) : column;
        }

        if (column.Field != Field.Flow || !Vocabulary.IsBareHeatCapacity(symbol)
            || !all.Exists(other => other.Field == Field.MassFlow) || all.Exists(other => other.Field == Field.SpecificHeat))
        {
            return column;
        }

        bool hasRival = all.Exists(other => other.Field == Field.Flow && other.Label.Symbol != symbol);
        bool isMassCertain = all.Exists(other => other is { Field: Field.MassFlow, Label.Stated: not null });
        if (symbol != "CP" || (isMassCertain && !hasRival))
        {
            return column.As(Field.SpecificHeat);
        }

        if (!hasRival)
        {
            findings.Fault(
                header.PlaceOf(column),
                $"beside a mass flow, 'CP' could be a heat capacity flow or a specific heat. "
                + $"Add its unit: [kW/K] or [kJ/kg K]. {WaysOut.Column}");
        }

        return column;
    }

    private List<Column> Best(List<Column> rivals)
    {
        if (rivals.Count == 1 || rivals[0].Field == Field.Type)
        {
            return rivals;
        }

        bool numeric = rivals[0].Field.IsNumeric();
        bool isStated = rivals.Exists(column => column.Label.Stated is not null);
        Prefer(column => !isStated || column.Label.Stated is not null || (numeric && IsOfPeriod(column)));
        Prefer(column => sample.Cells(column).Any(cell => !numeric || cell.LooksNumeric) || (numeric && IsOfPeriod(column)));
        Prefer(column => column.Label.StrangeUnit is null || IsOfPeriod(column));
        int rank = rivals.Min(column => column.Label.Rank);
        Prefer(column => column.Label.Rank == rank || (numeric && IsOfPeriod(column)));
        Prefer(column => column.Label.Qualifier == "" || IsOfPeriod(column) || !rivals.Exists(other => other.Label.Qualifier == ""));

        // The same figures in a second unit add nothing.
        var firsts = rivals.DistinctBy(column => (column.Label.Qualifier, column.Above)).ToDictionary(column => (column.Label.Qualifier, column.Above), column => column.Label.Unit);
        Prefer(column => column.Label.Unit is null || (firsts[(column.Label.Qualifier, column.Above)] ?? column.Label.Unit) == column.Label.Unit);
        return rivals;

        void Prefer(Predicate<Column> isBetter) => rivals = rivals.FindAll(isBetter) is { Count: > 0 } better ? better : rivals;
    }

    private bool IsOfPeriod(Column column) =>
        Captions.NamesPeriod(column.Label.Qualifier) || Captions.NamesPeriod(column.Above) || Captions.RoleOf(column.Label.Qualifier) is not null
        || (column.Label.Qualifier != "" && header.Columns.Exists(other => other.Field.IsCore() && other.Field != column.Field && other.Label.Qualifier == column.Label.Qualifier));

    private static bool IsOfNoUse(Column column, List<Column> all) => column.Field switch
    {
        Field.None => true,
        Field.Name => OnlyNumbersUtilities(column, all),
        Field.UtilityName => all.Exists(other => other.Field == Field.Name && !OnlyNumbersUtilities(other, all))
            && all.Count(other => other.Field is Field.Supply or Field.Temperature) < 2,
        Field.Temperature => all.Exists(other => other.Field == Field.Supply),
        Field.MassFlow => !all.Exists(other => other.Field is Field.SpecificHeat or Field.LatentHeat) || IsSpare(column, all),
        Field.SpecificHeat or Field.LatentHeat => !all.Exists(other => other.Field == Field.MassFlow) || IsSpare(column, all),
        Field.Duty => column.Label.StrangeUnit is not null && all.Exists(other => other.Field == Field.Flow),
        _ => false,
    };

    private static bool OnlyNumbersUtilities(Column name, List<Column> all) =>
        name.Label.Rank >= Vocabulary.Weak && all.Exists(other => other.Field == Field.UtilityName)
            && !all.Exists(other => other.Field.IsAmount());

    private static bool IsSpare(Column column, List<Column> all) => column.Label.StrangeUnit is not null && all.Exists(other => other.Field is Field.Flow or Field.Duty);
}

using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Decides which columns of a table are read, where headings compete or could mean two things.</summary>
internal sealed class ColumnChooser(Header header, int end, Findings findings)
{
    private const int SampledRows = 200;

    private readonly int[] sampled =
        [.. Enumerable.Range(header.End, end - header.End).Where(row => header.Columns.Exists(column => column.Field.IsNumeric() && header.Sheet[row, column.Index].LooksNumeric)).Take(SampledRows)];

    public List<Column> Choose()
    {
        List<Column> columns = [.. header.Columns.Select(ByContent).Where(IsCandidate)];
        columns = [.. columns.Select(column => ByNeighbours(column, columns))];
        columns = [.. columns.GroupBy(column => column.Field).SelectMany(rivals => Best([.. rivals])).OrderBy(column => column.Index)];
        columns = columns.FindAll(column => !IsOfNoUse(column, columns));
        return new ColumnGuesser(header, sampled, findings).Complete(columns);
    }

    private IEnumerable<Cell> Sample(Column column) => sampled.Select(row => header.Sheet[row, column.Index]).Where(cell => !cell.SaysNothing);

    /// <summary>A column of "hot" and "cold" is the type, and one of yes and no under "Utility" is too, whatever the heading.</summary>
    private Column ByContent(Column column)
    {
        List<string> texts = column.Field is Field.None or Field.Period or Field.UtilityName ? [.. Sample(column).Select(cell => cell.Text)] : [];
        bool isType = column.Field != Field.UtilityName
            ? texts.TrueForAll(text => Captions.TypeOf(text) is not null) && texts.Select(Captions.TypeOf).Distinct().Count() > 1
            : texts.TrueForAll(text => Captions.Answer(text) is not null) && header.Columns.Exists(other => other.Field == Field.Name);
        return texts.Count > 0 && isType ? column.As(Field.Type) : column;
    }

    private bool IsCandidate(Column column) => column.Field > Field.Note && column.Label.Qualifier switch
    {
        "" => true,
        string qualifier when Captions.IsDerived(qualifier) || (column.Field.IsAmount() && Vocabulary.Find(Vocabulary.KeyOf(qualifier)).Field is Field.Supply or Field.Target) => false,
        string qualifier when Captions.NamesPeriod(qualifier) || Captions.RoleOf(qualifier) is not null => column.Field != Field.Period,
        _ => column.Field.IsNumeric() && Sample(column).Any(cell => cell.LooksNumeric)
            && (column.Field.IsCore() || column.Label.Unit is not null || header.Columns.Exists(other => other.Field.IsCore() && other.Label.Qualifier == column.Label.Qualifier)),
    };

    /// <summary>Without a unit, "cp" beside a mass flow is a specific heat, and "H" is a duty.</summary>
    private Column ByNeighbours(Column column, List<Column> all)
    {
        string symbol = column.Label.Symbol;
        if (column.Label.Unit is not null)
        {
            return column;
        }

        if (column.Field == Field.Film && symbol is "H" or "h" && !all.Exists(other => other.Field == Field.Duty))
        {
            return !all.Exists(other => other.Field is Field.Flow or Field.Price or Field.UtilityName or Field.SpecificHeat) ? column.As(Field.Duty) : symbol == "H" ? column.As(Field.None) : column;
        }

        if (column.Field != Field.Flow || Vocabulary.KeyOf(symbol) is not ("cp" or "heatcapacity" or "heatcapacitycp")
            || !all.Exists(other => other.Field == Field.MassFlow) || all.Exists(other => other.Field == Field.SpecificHeat))
        {
            return column;
        }

        bool hasRival = all.Exists(other => other.Field == Field.Flow && other.Label.Symbol != symbol);
        if (symbol == "CP" && !hasRival)
        {
            findings.Fault(header.PlaceOf(column), "beside a mass flow, 'CP' could be a heat capacity flow or a specific heat. Add its unit: [kW/K] or [kJ/kg K].");
        }

        return symbol == "CP" ? column : column.As(Field.SpecificHeat);
    }

    private List<Column> Best(List<Column> rivals)
    {
        if (rivals.Count == 1 || rivals[0].Field == Field.Type)
        {
            return rivals;
        }

        bool numeric = rivals[0].Field.IsNumeric();
        Prefer(column => Sample(column).Any(cell => !numeric || cell.LooksNumeric) || (numeric && IsOfPeriod(column)));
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
        Field.UtilityName => all.Exists(other => other.Field == Field.Name) && all.Count(other => other.Field is Field.Supply or Field.Temperature) < 2,
        Field.Temperature => all.Exists(other => other.Field == Field.Supply),
        Field.MassFlow => !all.Exists(other => other.Field is Field.SpecificHeat or Field.LatentHeat) || IsSpare(column, all),
        Field.SpecificHeat or Field.LatentHeat => !all.Exists(other => other.Field == Field.MassFlow) || IsSpare(column, all),
        Field.Duty => column.Label.StrangeUnit is not null && all.Exists(other => other.Field == Field.Flow),
        _ => false,
    };

    private static bool IsSpare(Column column, List<Column> all) => column.Label.StrangeUnit is not null && all.Exists(other => other.Field is Field.Flow or Field.Duty);
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using static HeatIntegration.Files.NetworkTables.NetworkField;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Reads the rows of a table of exchangers, and joins those of one exchanger in several periods.</summary>
internal sealed class ExchangerRowReader(NetworkTable table, ProblemNames names, NetworkFigures figures, Findings findings)
{
    private readonly Dictionary<string, ExchangerRow> byName = new(StringComparer.Ordinal);
    private readonly HashSet<(string Name, string? Period)> seen = [];
    private readonly List<ExchangerRow> rows = [];
    private int figuresByPeriod;

    public List<ExchangerRow> Read()
    {
        CheckColumns();
        foreach (int row in table.Rows)
        {
            if (Identify(row) is { } exchanger)
            {
                ReadEquipment(row, exchanger);
                ReadOperation(row, exchanger);
            }
        }

        return rows;
    }

    private void CheckColumns()
    {
        if (table.Columns.Where(column => column.Field is null or >= NetworkField.Stream and <= Share).ToList() is { Count: > 0 } unread)
        {
            findings.Warn(
                table.Place,
                $"the columns {Findings.List(unread.Select(column => column.Heading))} were ignored. "
                + "The template of a network shows the headings that are read.");
        }

        IEnumerable<NetworkColumn> read = table.Columns.Where(column => column.Field is < NetworkField.Stream and not Name);
        foreach (var alike in read.GroupBy(column => (column.Field, column.Period)).Where(alike => alike.Count() > 1))
        {
            findings.Fault(table.Place, $"the columns {Findings.List(alike.Select(column => column.Heading))} say the same. Keep one.");
        }
    }

    private ExchangerRow? Identify(int row)
    {
        string place = table.Sheet.PlaceOf(row);
        string? name = table.TextAt(row, Name);
        ExchangerRow? known = name is null ? null : byName.GetValueOrDefault(name);
        string? hot = StreamAt(row, Hot, StreamKind.Hot) ?? known?.Hot.Stream;
        string? cold = StreamAt(row, Cold, StreamKind.Cold) ?? known?.Cold.Stream;
        if (name is null || hot is null || cold is null)
        {
            if (table.Sheet.Filled(row).Count() == 1)
            {
                findings.Warn(
                    place, $"{Findings.Quote(table.Sheet.Filled(row).First().Text)} stands alone, and was ignored.", "lone cells");
                return null;
            }

            string lacking = name is null ? "name" : hot is null ? "hot stream" : "cold stream";
            findings.Fault(place, $"the exchanger has no {lacking}. Give one; for a heater or cooler, name the utility.");
            return null;
        }

        bool isRepeated = !seen.Add((name, table.TextAt(row, NetworkField.Period)));
        if (known is not null && (isRepeated || (known.Hot.Stream, known.Cold.Stream) != (hot, cold)))
        {
            findings.Fault(place, $"{Findings.Quote(name)} is listed before ({known.Place}). Rename one, or give each row its own period.");
            return null;
        }

        if (known is null)
        {
            known = byName[name] = new(name, hot, cold, place);
            rows.Add(known);
            Limits.RequireExchangers(rows.Count);
            Limits.RequireNetworkFigures((long)rows.Count * names.PeriodCount);
        }

        return known;
    }

    private string? StreamAt(int row, NetworkField field, StreamKind kind) =>
        table.TextAt(row, field) is { } text ? names.Stream(text, table.PlaceOf(row, field), kind) : null;

    private void ReadEquipment(int row, ExchangerRow exchanger)
    {
        T? Once<T>(T? earlier, T? value, NetworkField field)
        {
            if (earlier is not null && value is not null && !earlier.Equals(value))
            {
                string cause = $"{Findings.Quote(exchanger.Name)} has {Findings.Quote(table.TextAt(row, field)!)} here, and another above.";
                findings.Fault(table.PlaceOf(row, field), $"{cause} It is the same in all periods, so give it once.");
            }

            return earlier ?? value;
        }

        exchanger.Area = Once(exchanger.Area, figures.Read(row, table[Area]), Area);
        exchanger.Coefficient = Once(exchanger.Coefficient, figures.Read(row, table[Coefficient]), Coefficient);
        exchanger.Shells = Once(exchanger.Shells, ShellsAt(row), Shells);
        exchanger.Type = Once(exchanger.Type, TypeAt(row), NetworkField.Type);
        exchanger.IsLocked = Once(exchanger.IsLocked, LockAt(row), Locked);
        exchanger.BypassSide = Once(exchanger.BypassSide, BypassAt(row, exchanger), BypassSide);
        exchanger.Hot.Place = Once(exchanger.Hot.Place, table.TextAt(row, HotPlace), HotPlace);
        exchanger.Cold.Place = Once(exchanger.Cold.Place, table.TextAt(row, ColdPlace), ColdPlace);
        exchanger.Hot.Branch = Once(exchanger.Hot.Branch, table.TextAt(row, HotBranch), HotBranch);
        exchanger.Cold.Branch = Once(exchanger.Cold.Branch, table.TextAt(row, ColdBranch), ColdBranch);
    }

    private void ReadOperation(int row, ExchangerRow exchanger)
    {
        foreach (NetworkColumn column in table.Columns.Where(column => column.Field is { } field && NetworkHeadings.IsByPeriod(field)))
        {
            if (figures.Read(row, column) is not { } value)
            {
                continue;
            }

            Dictionary<string, double> byPeriod = column.Field switch
            {
                HotShare => exchanger.Hot.Shares,
                ColdShare => exchanger.Cold.Shares,
                HotIn => exchanger.Hot.Inlets,
                HotOut => exchanger.Hot.Outlets,
                ColdIn => exchanger.Cold.Inlets,
                ColdOut => exchanger.Cold.Outlets,
                _ => exchanger.Duties,
            };
            string? typed = column.Period ?? table.TextAt(row, NetworkField.Period);
            bool holdsAlways = column.Field is HotShare or ColdShare;
            foreach (string period in names.Periods(typed, table.Sheet.PlaceOf(row, column.Index), holdsAlways))
            {
                Limits.RequireNetworkFigures(++figuresByPeriod);
                byPeriod[period] = value;
            }
        }
    }

    private int? ShellsAt(int row) => figures.Read(row, table[Shells]) switch
    {
        null => null,
        { } count when count == Math.Floor(count) && count <= int.MaxValue => (int)count,
        _ => Refuse<int>(row, Shells, "a whole number of shells"),
    };

    private string? TypeAt(int row) =>
        table.TextAt(row, NetworkField.Type) is { } text ? names.ExchangerType(text, table.PlaceOf(row, NetworkField.Type)) : null;

    private bool? LockAt(int row) => table.TextAt(row, Locked)?.ToUpperInvariant() switch
    {
        null => null,
        "YES" or "Y" or "TRUE" or "X" or "1" or "LOCKED" => true,
        "NO" or "N" or "FALSE" or "0" => false,
        _ => Refuse<bool>(row, Locked, "yes or no"),
    };

    private StreamKind? BypassAt(int row, ExchangerRow exchanger) => table.TextAt(row, BypassSide)?.ToUpperInvariant() switch
    {
        null or "NO" or "NONE" => null,
        "HOT" or "HOT SIDE" => StreamKind.Hot,
        "COLD" or "COLD SIDE" => StreamKind.Cold,
        var text => Array.Find(exchanger.Sides, side => side.Stream.Equals(text, StringComparison.OrdinalIgnoreCase))?.Kind
            ?? Refuse<StreamKind>(row, BypassSide, "hot or cold, for the side that has a bypass"),
    };

    private T? Refuse<T>(int row, NetworkField field, string wanted)
        where T : struct
    {
        findings.Fault(table.PlaceOf(row, field), $"{Findings.Quote(table.TextAt(row, field)!)} is not understood. Give {wanted}.");
        return null;
    }
}

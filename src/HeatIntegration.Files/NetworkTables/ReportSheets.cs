using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Networks;
using static HeatIntegration.Files.NetworkTables.NetworkField;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Reads the sheets that our Excel report has beside its equipment, and that any workbook may have: pipes and loads.</summary>
internal sealed class ReportSheets(List<Sheet> sheets, Problem problem, ProblemNames names, char? decimalMark, Findings findings)
{
    /// <summary>Null where no sheet lists pipes. A pipe that is listed for one period exists in all.</summary>
    public List<Pipe>? ReadPipes()
    {
        if (Named("Pipes", "Piping").Select(sheet => NetworkTable.Find(sheet, names.PeriodsByKey, NetworkField.Stream, From, To))
            .FirstOrDefault(found => found is not null) is not { } table)
        {
            return null;
        }

        var figures = new NetworkFigures(table, problem, decimalMark, findings);
        List<(string Stream, string From, string To)> ends = [];
        Dictionary<(string, string, string), Dictionary<string, double>> shares = [];
        foreach (int row in table.Rows)
        {
            string place = table.Sheet.PlaceOf(row);
            if ((table.TextAt(row, NetworkField.Stream), table.TextAt(row, From), table.TextAt(row, To))
                is not ({ } stream, { } from, { } to))
            {
                findings.Fault(place, "a pipe needs its stream and both its ends. Give them, or delete the row.");
                continue;
            }

            (string, string, string) key = (names.Stream(stream, place), from, to);
            if (shares.TryAdd(key, []))
            {
                ends.Add(key);
            }

            if (figures.Read(row, table[Share]) is { } share)
            {
                names.Periods(table.TextAt(row, NetworkField.Period), place, holdsAlways: true).ToList()
                    .ForEach(period => shares[key][period] = share);
            }
        }

        names.Piped.UnionWith(ends.Select(end => end.Stream));
        return [.. ends.Select(end => new Pipe(end.Stream, end.From, end.To, shares[end]))];
    }

    /// <summary>Adds the duties of a sheet with a row for each period and a column for each exchanger.</summary>
    public void ReadLoads(List<ExchangerRow> rows)
    {
        if (Named("Loads").Select(sheet => NetworkTable.Find(sheet, names.PeriodsByKey, NetworkField.Period)).FirstOrDefault()
            is not { } table)
        {
            return;
        }

        var figures = new NetworkFigures(table, problem, decimalMark, findings);
        foreach (NetworkColumn column in table.Columns.Where(column => column != table[NetworkField.Period]))
        {
            int bracket = column.Heading.EndsWith(']') ? column.Heading.LastIndexOf(" [", StringComparison.Ordinal) : -1;
            string name = bracket < 0 ? column.Heading : column.Heading[..bracket];
            if (rows.Find(row => row.Name == name) is not { } exchanger)
            {
                findings.Warn(table.Place, $"no exchanger is named {Findings.Quote(name)}, so its loads were ignored.");
                continue;
            }

            NetworkColumn loads = column with { Field = Duty, UnitText = bracket < 0 ? "" : column.Heading[(bracket + 2)..^1] };
            foreach (int row in table.Rows)
            {
                if (figures.Read(row, loads) is { } load)
                {
                    names.Periods(table.TextAt(row, NetworkField.Period), table.Sheet.PlaceOf(row), holdsAlways: false).ToList()
                        .ForEach(period => exchanger.Duties[period] = load);
                }
            }
        }

        CompareExchangerSheet(rows);
    }

    /// <summary>The report repeats each load beside its temperatures, where an edit would otherwise be lost without a word.</summary>
    private void CompareExchangerSheet(List<ExchangerRow> rows)
    {
        if (Named("Exchangers").Select(sheet => NetworkTable.Find(sheet, names.PeriodsByKey, Name, NetworkField.Period, Duty))
            .FirstOrDefault()
            is not { } table)
        {
            return;
        }

        var byName = rows.ToDictionary(row => row.Name);
        foreach (int row in table.Rows)
        {
            ExchangerRow? exchanger = byName.GetValueOrDefault(table.TextAt(row, Name) ?? "");
            double? read = exchanger?.Duties.TryGetValue(table.TextAt(row, NetworkField.Period) ?? "", out double load) == true
                ? load
                : null;
            if (Math.Abs(table.Sheet[row, table[Duty]!.Index].Number - read ?? 0) > 1e-9 * read)
            {
                findings.WarnOnce(
                    "repeated loads", table.PlaceOf(row, Duty), "this load differs from that on the sheet 'Loads', which was read.");
            }
        }
    }

    private IEnumerable<Sheet> Named(params string[] wanted) =>
        sheets.Where(sheet => !sheet.IsHidden && wanted.Contains(sheet.Name, StringComparer.OrdinalIgnoreCase));
}

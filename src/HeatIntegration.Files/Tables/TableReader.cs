using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Logs;
using HeatIntegration.Files.Tables.Machines;
using HeatIntegration.Files.Tables.Parts;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables;

/// <summary>Reads a problem from sheets of cells: first the tables, then their rows, then the figures in those.</summary>
internal static class TableReader
{
    private const string Needed = "A table needs headings for the supply temperature, the target temperature, and the heat capacity flow "
        + $"or the duty, such as: Name, Supply [C], Target [C], CP [kW/K]. {WaysOut.Column} {WaysOut.Sheet}";

    public static Problem? Read(List<Sheet> sheets, ReadOptions options, Findings findings)
    {
        List<TypeTable> types = TypeTable.Extract(sheets);
        List<SideTable> machines = SideTable.Extract(sheets, MachineHeadings.IsHeader);
        List<Table> tables = TableFinder.Find(sheets, new(options.Columns, sheets), findings);
        List<Entry> entries = new EntryFinder(findings).Find(tables);
        SettleIncompleteTables(entries, findings);
        if (!entries.Exists(IsStream))
        {
            if (findings.FaultCount == 0)
            {
                findings.Fault(tables.Count == 0 ? "" : tables[0].Sheet.PlaceOf(tables[0].Header.Row), tables.Count == 0 ? $"No stream table was found{Nearest(sheets)}. {Needed}" : $"no process streams were found under these headings. {Needed}");
            }

            return null;
        }

        List<Setting> settings = new Leftovers(sheets, tables, entries, findings).Sift();
        var numbers = new NumberReader(entries, options.DecimalMark, findings);
        var figures = new FigureReader(numbers, new(tables, sheets, findings), findings);
        (List<Entry> counted, Dictionary<string, double> loggedHours) =
            new LogReader(numbers, options.SkipBadReadings, findings).Read(entries);
        return new ProblemMaker(figures, new(settings, figures, findings), new(machines, figures, findings), options, findings)
            .Make(counted, loggedHours, (builder, names) => types.ForEach(table => table.AddTo(builder, numbers, names, findings)));
    }

    private static bool IsStream(Entry entry) => !entry.IsUtility && !entry.Group.ListsPeriods;

    private static bool IsComplete(ColumnGroup group) =>
        group.HasAmounts && (group[Field.Temperature] is not null || (group[Field.Supply] is not null && (group[Field.Target] ?? group[Field.TargetLow] ?? group[Field.TargetHigh]) is not null));

    /// <summary>A table that lacks a column is one of utilities, or something else beside the streams, or the streams under a heading that was not understood.</summary>
    private static void SettleIncompleteTables(List<Entry> entries, Findings findings)
    {
        bool hasStreams = entries.Exists(entry => IsStream(entry) && IsComplete(entry.Group));
        var withUtilities = entries.Where(entry => entry.IsUtility).Select(entry => entry.Table).ToHashSet();
        var lacking = entries.Where(entry => IsStream(entry) && !IsComplete(entry.Group)).ToList();
        foreach (IGrouping<Table, Entry> rows in lacking.GroupBy(entry => entry.Table))
        {
            (Table table, ColumnGroup group) = (rows.Key, rows.First().Group);
            string missing = !group.HasAmounts ? "heat capacity flow or duty" : group[Field.Supply] is null ? "supply temperature" : "target temperature";
            List<string> unread = [.. table.Header.Columns.Where(column => column.Label.Text != "" && !table.Columns.Exists(read => read.Index == column.Index)).Select(column => column.Label.Text)];
            string place = table.Sheet.PlaceOf(table.Header.Row);
            if (!hasStreams || group.HasAmounts || table.Groups.Count > 1 || rows.Any(entry => entry.Role.Kind() is not null && !withUtilities.Contains(table)) || (unread.Count > 0 && PeriodSorter.LabelsOf(rows.First()).Any(Captions.NamesPeriod)))
            {
                findings.Fault(place, $"no column gives the {missing}{(group.Caption is null ? "" : $" for {Findings.Quote(group.Caption)}")}{(unread.Count == 0 ? "" : $", and {Findings.List(unread)} could not be used")}. {Needed}");
            }
            else if (withUtilities.Contains(table))
            {
                rows.ToList().ForEach(entry => entry.Role |= Role.Utility);
            }
            else
            {
                findings.Warn(place, $"this table was ignored, as no column gives the {missing}. If it lists utilities, head its first column 'Utility'.");
            }
        }

        entries.RemoveAll(entry => IsStream(entry) && !IsComplete(entry.Group));
    }

    /// <summary>Points to the first row of words that has figures under it.</summary>
    private static string Nearest(List<Sheet> sheets) => sheets
        .SelectMany(sheet => Enumerable.Range(0, sheet.Rows.Count)
            .Where(row => sheet.Filled(row).Count(cell => cell.HasWords) > 2 && sheet.Filled(row + 1).Count(cell => cell.LooksNumeric) > 1)
            .Select(row => $" ({sheet.PlaceOf(row)} has the headings {Findings.List(sheet.Filled(row).Select(cell => cell.Text))})"))
        .FirstOrDefault("");
}

using Spectre.Console;

namespace HeatIntegration.Cli.Display;

/// <summary>A table of plain text, one line to a row, so that it can be read by eye and searched by script.</summary>
internal sealed class TextTable<TRow>(string title, IReadOnlyList<TRow> rows)
{
    private const int MostRows = 1000;
    private const int RowsOfALongTable = 48;

    /// <summary>A dozen such cells still fit the widest line that can be drawn.</summary>
    private const int LongestCell = 2000;

    private readonly List<(string Header, Func<TRow, string> Cell, Justify Side)> columns = [];

    public TextTable<TRow> Text(string header, Func<TRow, string> cell) => Add(header, cell, Justify.Left);

    public TextTable<TRow> Figure(string header, Func<TRow, double?> cell) => Add(header, row => Printable.Figure(cell(row)), Justify.Right);

    public TextTable<TRow> Money(string header, Func<TRow, double?> cell) =>
        Add(header, row => cell(row) is { } amount ? Printable.Money(amount) : Printable.Nothing, Justify.Right);

    public TextTable<TRow> Tenths(string header, Func<TRow, double?> cell) =>
        Add(header, row => cell(row) is { } value ? Invariant($"{Math.Round(value, 1) + 0.0:N1}") : Printable.Nothing, Justify.Right);

    public TextTable<TRow> Count(string header, Func<TRow, int?> cell) => Add(header, row => cell(row) is { } count ? Invariant($"{count}") : Printable.Nothing, Justify.Right);

    /// <summary>A column for each name; where there are too many to read, the least and the most.</summary>
    public TextTable<TRow> Figures(IReadOnlyList<string> names, string unit, Func<TRow, string, double?> cell, int mostColumns = 12) => names.Count > mostColumns
        ? Figure($"Least, {unit}", row => names.Min(name => cell(row, name))).Figure($"Most, {unit}", row => names.Max(name => cell(row, name)))
        : names.Aggregate(this, (table, name) => table.Figure($"{name}, {unit}", row => cell(row, name)));

    public void Print(Terminal terminal)
    {
        if (rows.Count == 0)
        {
            return;
        }

        int shown = rows.Count > MostRows ? RowsOfALongTable : rows.Count;
        terminal.Line();
        terminal.Line(title);
        foreach (string line in Render(shown).Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            terminal.Out.WriteLine(line.TrimEnd());
        }

        if (shown < rows.Count)
        {
            terminal.Line($"  {Printable.Several(rows.Count - shown, "more row")} not shown; --json and --excel give all.");
        }
    }

    // Text, unlike a string, is not read as markup.
    private static Text Inert(string text) => new(Printable.Line(text.Length > LongestCell ? text[..LongestCell] + "…" : text));

    private string Render(int shown)
    {
        var table = new Table().Border(TableBorder.Simple);
        table.AddColumns([.. columns.Select(column => new TableColumn(Inert(column.Header)) { Alignment = column.Side, NoWrap = true })]);
        foreach (var row in rows.Take(shown))
        {
            table.AddRow(columns.Select(column => Inert(column.Cell(row))));
        }

        using var text = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        console.Profile.Width = short.MaxValue;
        console.Profile.Capabilities.Unicode = true;
        console.Write(table);
        return text.ToString();
    }

    private TextTable<TRow> Add(string header, Func<TRow, string> cell, Justify side)
    {
        columns.Add((header, cell, side));
        return this;
    }
}

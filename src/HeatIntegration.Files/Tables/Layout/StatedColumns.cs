using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>What the user said that columns hold, by heading or by letter.</summary>
internal sealed class StatedColumns
{
    private readonly Dictionary<string, Statement> byHeading = new(StringComparer.Ordinal);
    private readonly Dictionary<int, Statement> byIndex = [];
    private readonly List<Statement> statements = [];

    public StatedColumns(IEnumerable<KeyValuePair<string, string>> columns, List<Sheet> sheets)
    {
        var texts = new Lazy<HashSet<string>>(() =>
            [.. Cells(sheets).Where(cell => cell.Number is null && IsHeading(cell)).Select(cell => cell.Text)]);
        foreach ((string heading, string field) in columns.OrderBy(column => column.Key, StringComparer.Ordinal))
        {
            var statement = new Statement(new Cell(heading).Text, field);
            statements.Add(statement);
            List<string> matches = Matching(statement.Heading, texts.Value);
            matches.ForEach(text => byHeading[text] = statement);
            int width = sheets.SelectMany(sheet => sheet.Rows).Select(row => row.Length).DefaultIfEmpty().Max();
            foreach (int index in Enumerable.Range(0, matches.Count == 0 ? width : 0)
                .Where(index => Sheet.Letters(index) == statement.Heading))
            {
                byIndex[index] = statement;
            }
        }
    }

    public static StatedColumns None { get; } = new([], []);

    /// <summary>The columns that were given by letter.</summary>
    public IEnumerable<int> Lettered => byIndex.Keys;

    public bool Names(string text) => byHeading.ContainsKey(text);

    /// <summary>The label that a cell would have as a heading.</summary>
    public Label Of(int index, Label label) => Find(index, [label.Text]) is { } statement ? label.StatedAs(statement.Field) : label;

    /// <summary>The label of a table's column, whose heading has these texts in its rows.</summary>
    public Label Apply(int index, Label label, IEnumerable<string> texts)
    {
        if (Find(index, texts) is not { } statement)
        {
            return label;
        }

        statement.IsUsed = true;
        return label.StatedAs(statement.Field);
    }

    /// <summary>Where no table was found, it is enough that the heading stands in the file.</summary>
    public void RequireAllUsed(bool hasTables, Findings findings)
    {
        const string Remedy = "Give --column (ReadOptions.WithColumn) a heading as the file has it, or the letter of a column.";
        foreach (Statement statement in statements.Where(statement => !statement.IsUsed))
        {
            if (hasTables || !(byHeading.ContainsValue(statement) || byIndex.ContainsValue(statement)))
            {
                findings.Fault("", $"No table has a column {Findings.Quote(statement.Heading)}. {Remedy}");
            }
        }
    }

    private static IEnumerable<Cell> Cells(List<Sheet> sheets) => sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row);

    private static bool IsHeading(Cell cell) =>
        !cell.IsBlank && cell.Text.Any(letter => !char.IsAsciiDigit(letter) && letter is not ('.' or ','));

    /// <summary>A heading may be typed in another case or without its unit, unless another is spelt just so.</summary>
    private static List<string> Matching(string heading, HashSet<string> texts) => texts.Contains(heading)
        ? [heading]
        : [.. texts.Where(text => heading.Equals(text.Split('[', '(')[0].Trim(), StringComparison.OrdinalIgnoreCase)
            || heading.Equals(text, StringComparison.OrdinalIgnoreCase))];

    private Statement? Find(int index, IEnumerable<string> texts) =>
        byIndex.GetValueOrDefault(index) ?? texts.Select(byHeading.GetValueOrDefault).FirstOrDefault(statement => statement is not null);

    private sealed class Statement(string heading, string meaning)
    {
        public string Heading => heading;

        public string Field => meaning;

        public bool IsUsed { get; set; }
    }
}

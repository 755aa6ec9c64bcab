using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Reads the cells of a row as headings, each in the light of the others.</summary>
internal sealed class Labeller(StatedColumns stated)
{
    /// <summary>Bounds the time spent on a sheet that is all prose.</summary>
    private const int MostLabels = 50_000;

    /// <summary>How far from the start of the headings the first timestamp is looked for.</summary>
    private const int RowsToTimestamp = 5, ColumnsToTimestamp = 4;

    private readonly Dictionary<string, Label> labels = new(StringComparer.Ordinal);

    public Label Of(string text)
    {
        if (!labels.TryGetValue(text, out Label? label))
        {
            label = labels.Count < MostLabels ? labels[text] = Label.Parse(text) : new(text);
        }

        return label;
    }

    /// <summary>As the words alone have it.</summary>
    public Label[] AsWritten(Sheet sheet, int row) => InContext(sheet, row, Array.ConvertAll(sheet.Rows[row], Of));

    /// <summary>With what the user said of the columns.</summary>
    public Label[] AsStated(Sheet sheet, int row) =>
        InContext(sheet, row, [.. sheet.Rows[row].Select((cell, index) => IsFigure(cell) ? Of(cell) : stated.Of(index, Of(cell)))]);

    /// <summary>Whether text that begins like a number is a heading all the same, as "10E101 Tin" is.</summary>
    public bool IsTag(string text) => stated.Names(text) || (HasLetters(text) && Of(text).Field.IsCore());

    // Most cells are plain numbers, which the first test passes over quickly.
    private static bool HasLetters(string text) => text.AsSpan().ContainsAnyExceptInRange(',', ':') && text.Count(char.IsLetter) > 1;

    private bool IsFigure(Cell cell) => cell.IsBlank || (cell.LooksNumeric && !stated.Names(cell.Text));

    private Label Of(Cell cell) => cell.Number is null ? Of(cell.Text) : new(cell.Text);

    private Label[] InContext(Sheet sheet, int row, Label[] headings)
    {
        SettleInitials(headings);
        FindUtilityTemperature(headings);
        bool hasNames =
            Array.Exists(headings, label => label is { Field: Field.Name or Field.UtilityName, Qualifier: "", Rank: < Vocabulary.Weak });
        return !hasNames && HasTimes(sheet, row, headings) ? StreamHeadings.Split(headings, Of) : headings;
    }

    /// <summary>Beside a utility's name and price, the only column in degrees is its temperature, whatever the heading.</summary>
    private static void FindUtilityTemperature(Label[] headings)
    {
        bool Has(Field field) => Array.Exists(headings, label => label.Field == field);

        if (!Has(Field.Price) || !(Has(Field.UtilityName) || Has(Field.Name)) || Array.Exists(headings, label => label.Field.IsCore()))
        {
            return;
        }

        List<(int Index, Label Label)> inDegrees =
        [
            .. headings.Index()
                .Where(heading => heading.Item.Stated is null && !heading.Item.Field.IsNumeric())
                .Select(heading => (heading.Index, Label: AsTemperature(heading.Item.Text)))
                .Where(heading => heading.Label.Unit?.Scale is not null),
        ];
        if (inDegrees is [var only])
        {
            headings[only.Index] = only.Label;
        }

        static Label AsTemperature(string text) =>
            text.IndexOfAny(['[', '(']) is > 0 and int unit ? Label.Parse($"T {text[unit..]}") with { Text = text } : new(text);
    }

    private static bool HasTimes(Sheet sheet, int row, Label[] headings) =>
        headings.Take(ColumnsToTimestamp).Any(label => label.Field == Field.Period || Topics.IsTime(label.Text))
        || Enumerable.Range(row + 1, RowsToTimestamp)
            .SelectMany(below => sheet.Filled(below).Take(ColumnsToTimestamp))
            .Any(cell => Timestamp.Parse(cell.Text) is not null);

    /// <summary>
    /// "Te" before "Ts" is entrée and sortie, and before "Ta" Eintritt and Austritt. In English it is the end, and comes second.
    /// </summary>
    private static void SettleInitials(Label[] headings)
    {
        int[] places =
            [.. Enumerable.Range(0, headings.Length).Where(index => headings[index].Field.IsTemperature() || KeyOf(index) == "ta")];
        for (int pair = 0; pair + 1 < places.Length; pair += 2)
        {
            (int inlet, int outlet) = (places[pair], places[pair + 1]);
            if (KeyOf(inlet) == "te" && KeyOf(outlet) is "ts" or "ta" && headings[inlet].Stated is null && headings[outlet].Stated is null)
            {
                string text = headings[outlet].Text;
                int symbol = text.IndexOf(headings[outlet].Symbol, StringComparison.Ordinal);
                string reworded = symbol < 0 ? "Tout" : text.Remove(symbol, headings[outlet].Symbol.Length).Insert(symbol, "Tout");
                headings[outlet] = Label.Parse(reworded) with { Text = text };
                headings[inlet] = headings[inlet] with { Field = Field.Supply };
            }
        }

        string KeyOf(int index) => headings[index].Symbol.Length <= 3 ? Vocabulary.KeyOf(headings[index].Symbol) : "";
    }
}

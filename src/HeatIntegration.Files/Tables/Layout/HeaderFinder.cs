using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Finds the rows of a sheet that head a table of streams, utilities or periods.</summary>
internal sealed class HeaderFinder
{
    private const int MostRowsBelow = 2;

    /// <summary>Bounds the time spent on a sheet that is all prose.</summary>
    private const int MostLabels = 50_000;

    private readonly Dictionary<string, Label> labels = new(StringComparer.Ordinal);

    public List<Header> Find(Sheet sheet)
    {
        List<Header> headers = [];
        for (int row = 0; row < sheet.Rows.Count; row++)
        {
            if (IsHeader(sheet, row))
            {
                headers.AddRange(SideBySide(Read(sheet, row, headers.Count > 0 && headers[^1].End == row)));
                row = headers[^1].End - 1;
            }
        }

        return headers;
    }

    /// <summary>Cuts a header at its blank columns, where each part is a table with names of its own.</summary>
    private static List<Header> SideBySide(Header header)
    {
        int gaps = 0;
        List<List<Column>> parts = [.. header.Columns.GroupBy(column => gaps += column.Label.Text == "" ? 1 : 0).Select(part => part.ToList())];
        List<List<Column>> tables = parts.FindAll(part => part.Exists(column => column.Field.IsCore() || column.Field == Field.Duration));
        if (tables.Count < 2 || !tables.TrueForAll(part => part.Exists(column => column.Field is Field.Name or Field.UtilityName or Field.Period) && HeadsTable([.. part.Select(column => column.Field)])))
        {
            return [header];
        }

        int[] edges = [0, .. tables.Skip(1).Select(part => part[0].Index + 1), int.MaxValue];
        return [.. tables.Select((_, index) => header with { Left = edges[index], Right = edges[index + 1], Columns = header.Columns.FindAll(column => column.Index >= edges[index] && column.Index < edges[index + 1]) })];
    }

    private static bool HeadsTable(HashSet<Field> fields)
    {
        bool streams = fields.Contains(Field.Supply) && fields.Overlaps([Field.Target, Field.TargetLow, Field.TargetHigh, Field.Flow, Field.Duty]);
        bool utilities = fields.Overlaps([Field.Supply, Field.Temperature]) && fields.Overlaps([Field.UtilityName, Field.Price]);
        bool levels = fields.IsSupersetOf([Field.Temperature, Field.Type, Field.Name]);
        bool periods = fields.Contains(Field.Period) && fields.Overlaps([Field.Duration, Field.Short]) && !fields.Any(Fields.IsCore);
        return streams || utilities || levels || periods;
    }

    private Label LabelOf(string text)
    {
        if (!labels.TryGetValue(text, out Label? label))
        {
            label = labels.Count < MostLabels ? labels[text] = Label.Parse(text) : new(text);
        }

        return label;
    }

    private bool IsHeader(Sheet sheet, int row)
    {
        (int words, int numbers) = (0, 0);
        foreach (Cell cell in sheet.Rows[row])
        {
            (words, numbers) = (words + (cell.HasWords ? 1 : 0), numbers + (cell.LooksNumeric ? 1 : 0));
        }

        if (words < 2 || numbers >= words)
        {
            return false;
        }

        var fields = sheet.Rows[row].Where(cell => cell.Number is null).Select(cell => LabelOf(cell.Text).Field).Where(field => field > Field.Note).ToHashSet();
        return HeadsTable(fields) && (numbers == 0 || fields.Count > Math.Max(2, numbers));
    }

    private Header Read(Sheet sheet, int row, bool followsHeader)
    {
        int end = row + 1;
        while (end - row <= MostRowsBelow && ContinuesHeader(sheet, row, end))
        {
            end++;
        }

        bool hasAbove = !followsHeader && SpansColumns(sheet, row - 1);
        int width = Enumerable.Range(row, end - row).Max(line => sheet.Rows[line].Length);
        List<Column> columns = [];
        (string above, string own) = ("", "");
        for (int index = 0; index < Math.Max(width, hasAbove ? sheet.Rows[row - 1].Length : 0); index++)
        {
            bool startsSpan = hasAbove && !sheet[row - 1, index].IsBlank;
            above = startsSpan ? sheet[row - 1, index].Text : above;

            // A heading spans the blank cells to its right where the row below divides it, as into periods.
            own = sheet[row, index].IsBlank && end > row + 1 && !sheet[row + 1, index].SaysNothing && !startsSpan ? own : sheet[row, index].Text;
            Label label = Enumerable.Range(row + 1, end - row - 1).Aggregate(WithCaption(own, own == "" && !startsSpan ? "" : above), (upper, line) => WithCellBelow(upper, sheet[line, index]));
            columns.Add(new(index, label, above));
        }

        return new(sheet, row, end, columns);
    }

    /// <summary>Whether a row holds captions over groups of columns, and not a title or a setting.</summary>
    private bool SpansColumns(Sheet sheet, int row)
    {
        List<Cell> cells = [.. sheet.Filled(row)];
        return cells.Count > 0 && !Enumerable.Range(0, sheet.Rows[row].Length).Any(column => Setting.At(new(sheet, row, column)) is not null)
            && (cells.Count > 1 ? cells.TrueForAll(cell => cell.Number is null && NumberText.Parse(cell.Text) is not { Suffix: "" }) || cells.TrueForAll(cell => Captions.NamesPeriod(cell.Text))
                : cells is [Cell only] && sheet[row, 0].IsBlank && LabelOf(only.Text) is { Field: > Field.Note, Qualifier: "" } label && label.Field.IsNumeric());
    }

    private bool ContinuesHeader(Sheet sheet, int row, int next)
    {
        if (next >= sheet.Rows.Count || IsHeader(sheet, next))
        {
            return false;
        }

        List<Cell> underFigures = [.. sheet.Rows[next].Where((cell, index) => !cell.SaysNothing && (sheet[row, index].IsBlank || LabelOf(sheet[row, index].Text).Field.IsCore()))];
        return !underFigures.Exists(cell => cell.LooksNumeric && Unit.Parse(cell.Text) is null && !cell.Text.Contains('/'))
            && (underFigures.Count > 1 || underFigures.Exists(cell => Unit.Parse(cell.Text) is { Quantity: not Quantity.Other }))
            && sheet.Rows[next].Where((cell, index) => !cell.SaysNothing && LabelOf(sheet[row, index].Text).Field.IsNumeric()).Any();
    }

    private Label WithCaption(string own, string above)
    {
        (Label label, Label caption) = (LabelOf(own), LabelOf(above));
        if (label.Field == Field.None)
        {
            return own == "" ? caption : caption.Field.IsNumeric() ? caption.WithAside(own.Trim('[', ']', '(', ')')) with { Text = $"{above} {own}" } : label;
        }

        Unit? unit = caption.Unit ?? Unit.Parse(above);
        label = label.Unit is null && unit is not null && label.Field.Accepts(unit.Quantity) ? label.WithUnit(unit, above) : label;
        return label.Field.IsNumeric() && Captions.IsDerived(above) ? label with { Qualifier = above } : label;
    }

    private Label WithCellBelow(Label label, Cell below)
    {
        if (below.SaysNothing)
        {
            return label;
        }

        string text = below.Text is ['[' or '(', .., ']' or ')'] ? below.Text[1..^1] : below.Text;
        return label.Field == Field.None ? LabelOf((Unit.Parse(text) is null || label.Text == "" ? $"{label.Text} {below.Text}" : $"{label.Text} [{text}]").Trim())
            : Unit.Parse(text) is null && LabelOf($"{label.Text} {below.Text}") is { Qualifier: "", StrangeUnit: null, Field: not Field.None } joined ? joined
            : label.WithAside(text);
    }
}

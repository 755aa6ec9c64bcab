using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Finds the rows of a sheet that head a table of streams, utilities or periods.</summary>
internal sealed class HeaderFinder(StatedColumns stated)
{
    private const int MostRowsBelow = 3;

    private readonly Labeller labels = new(stated);

    public List<Header> Find(Sheet sheet)
    {
        var reader = new HeadingReader(sheet, labels, stated);
        List<Header> headers = [];
        for (int row = 0; row < sheet.Rows.Count; row++)
        {
            if (IsHeader(sheet, row))
            {
                bool followsHeader = headers.Count > 0 && headers[^1].End == row;
                headers.AddRange(SideBySide(reader.Read(row, EndOfHeader(sheet, row), followsHeader)));
                row = headers[^1].End - 1;
            }
        }

        return headers.Count == 0 && stated.Lettered.Any() ? WithoutHeadings(sheet) : headers;
    }

    /// <summary>Columns that were given by letter need no headings: the table starts with their first figures.</summary>
    private List<Header> WithoutHeadings(Sheet sheet)
    {
        int row = Enumerable.Range(0, sheet.Rows.Count)
            .FirstOrDefault(row => stated.Lettered.Count(column => sheet[row, column].LooksNumeric) > 1, -1);
        if (row < 0)
        {
            return [];
        }

        Label[] given = [.. sheet.Rows[row].Select((_, index) => stated.Apply(index, new(""), []))];
        List<Column> columns = [.. StreamHeadings.Split(given, labels.Of).Select((label, index) => new Column(index, label, ""))];
        return HeadsTable([.. columns.Select(column => column.Field)]) ? [new(sheet, row, row, columns)] : [];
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

    private bool IsHeader(Sheet sheet, int row)
    {
        (int words, int numbers) = (0, 0);
        foreach (Cell cell in sheet.Rows[row])
        {
            bool isWord = cell.HasWords || (cell.Number is null && cell.LooksNumeric && labels.IsTag(cell.Text));
            words += isWord ? 1 : 0;
            numbers += !isWord && cell.LooksNumeric ? 1 : 0;
        }

        if (words < 2 || numbers >= words || IsStamped(sheet, row))
        {
            return false;
        }

        var fields = labels.AsStated(sheet, row).Select(label => label.Field).Where(field => field > Field.Note).ToHashSet();
        return HeadsTable(fields) && (numbers == 0 || fields.Count > Math.Max(2, numbers));
    }

    /// <summary>A row of a log may have words for all its readings.</summary>
    private static bool IsStamped(Sheet sheet, int row) => Timestamp.Parse(sheet.Filled(row).FirstOrDefault().Text) is not null;

    private int EndOfHeader(Sheet sheet, int row)
    {
        Label[] headings = labels.AsStated(sheet, row);
        int end = row + 1;
        while (end - row <= MostRowsBelow && end < sheet.Rows.Count && Continues(sheet, headings, end))
        {
            end++;
        }

        return sheet.IsBlank(end) && HoldsOnlyUnits(sheet, headings, end + 1) ? end + 2 : end;
    }

    private static bool HoldsOnlyUnits(Sheet sheet, Label[] headings, int row)
    {
        List<Cell> cells = [.. headings.Index().Where(heading => heading.Item.Field.IsCore()).Select(heading => sheet[row, heading.Index])];
        return cells.Count(cell => !cell.SaysNothing) > 1 && cells.TrueForAll(cell => cell.SaysNothing || IsUnit(cell));

        static bool IsUnit(Cell cell) => Unit.Parse(cell.Text) is not null;
    }

    private static bool Continues(Sheet sheet, Label[] headings, int next)
    {
        Label Above(int index) => index < headings.Length ? headings[index] : new("");

        Cell[] cells = sheet.Rows[next];
        List<Cell> underFigures =
            [.. cells.Where((cell, index) => !cell.SaysNothing && (Above(index).Text == "" || Above(index).Field.IsCore()))];
        bool hasFigures = underFigures.Exists(cell => cell.LooksNumeric && Unit.Parse(cell.Text) is null && !cell.Text.Contains('/'));
        return !hasFigures && !IsStamped(sheet, next)
            && (underFigures.Count > 1 || underFigures.Exists(cell => Unit.Parse(cell.Text) is { Quantity: not Quantity.Other }))
            && cells.Where((cell, index) => !cell.SaysNothing && Above(index).Field.IsNumeric()).Any();
    }
}

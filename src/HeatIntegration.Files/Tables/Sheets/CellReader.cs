using System.Globalization;
using ExcelDataReader;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Reads the cells of a workbook's current row as they are shown. Dates, times and errors become text.</summary>
internal sealed class CellReader(IExcelDataReader reader)
{
    /// <summary>A time that has no date is given as one on the first days of either of Excel's calendars.</summary>
    private const int DaysOfBareTimes = 59;

    private static readonly DateTime[] Epochs = [new(1899, 12, 31), new(1904, 1, 1)];
    private readonly Dictionary<string, NumberFormat?> formats = new(StringComparer.Ordinal);

    public Cell Read(int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? new(TextOf(error)) : default,
        double number => new(number, FormatOf(column)),
        int number => new(number, FormatOf(column)),
        DateTime date => new(TextOf(date)),
        TimeSpan span => new(TextOf(span)),
        object other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private NumberFormat? FormatOf(int column)
    {
        string code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        return formats.TryGetValue(code, out NumberFormat? format) ? format : formats[code] = NumberFormat.Parse(code);
    }

    private static string TextOf(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static string TextOf(DateTime date)
    {
        foreach (DateTime epoch in Epochs)
        {
            if ((date - epoch).TotalDays is > -1 and < DaysOfBareTimes)
            {
                return TextOf(date - epoch);
            }
        }

        string day = date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return date.TimeOfDay == TimeSpan.Zero ? day : $"{day} {TextOf(date.TimeOfDay)}";
    }

    private static string TextOf(TimeSpan span)
    {
        TimeSpan size = TimeSpan.FromMilliseconds(Math.Round(Math.Abs(span.TotalMilliseconds)));
        string seconds = size is { Seconds: 0, Milliseconds: 0 } ? "" : Invariant($":{size.Seconds + (size.Milliseconds / 1000.0):00.###}");
        return Invariant($"{(span < TimeSpan.Zero ? "-" : "")}{(long)size.TotalHours:00}:{size.Minutes:00}{seconds}");
    }
}

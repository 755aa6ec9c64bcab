using System.Globalization;
using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>
/// A date, with or without a time, read both ways: "01/02/2025" has two values until the order of day and month is known.
/// </summary>
/// <param name="DayFirst">What the clock showed if the day comes first; null if it cannot be read so.</param>
/// <param name="MonthFirst">What the clock showed if the month comes first; null if it cannot be read so.</param>
/// <param name="Offset">How far the clock was ahead of a fixed one, where that is stated.</param>
internal readonly partial record struct Timestamp(DateTime? DayFirst, DateTime? MonthFirst, TimeSpan? Offset)
{
    private const int Shortest = 6, Longest = 48, FirstYear = 1900, LastYear = 2200;

    private static readonly string[] PlainDates =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d.M.yyyy", "d.M.yy",
        "d-MMM-yyyy", "d-MMM-yy", "d MMM yyyy", "d MMMM yyyy", "MMM d, yyyy",
    ];

    private static readonly string[] DayFirstDates = ["d/M/yyyy", "d/M/yy", "d-M-yyyy", "d-M-yy"];
    private static readonly string[] MonthFirstDates = ["M/d/yyyy", "M/d/yy", "M-d-yyyy", "M-d-yy"];

    public static Timestamp? Parse(string text)
    {
        if (text.Length is < Shortest or > Longest || Parts().Match(text) is not { Success: true } parts)
        {
            return null;
        }

        double? hours = parts.Groups["time"].Success ? HoursIn(parts.Groups["time"].Value) : 0;
        if (hours is not (>= 0 and <= 24))
        {
            return null;
        }

        hours = parts.Groups["half"].Success ? (hours % 12) + (parts.Groups["half"].Value is "p" or "P" ? 12 : 0) : hours;
        TimeSpan time = TimeSpan.FromMilliseconds(Math.Round(hours.Value * TimeSpan.MillisecondsPerHour));
        string date = parts.Groups["date"].Value;
        DateTime? plain = DateIn(date, PlainDates);
        DateTime? dayFirst = plain ?? DateIn(date, DayFirstDates);
        DateTime? monthFirst = plain ?? DateIn(date, MonthFirstDates);
        return (dayFirst ?? monthFirst) is null ? null : new(dayFirst + time, monthFirst + time, OffsetIn(parts));
    }

    /// <summary>A spreadsheet's count of days or Unix's count of seconds, as is left of a date of our times that lost its format.</summary>
    public static Timestamp? ParseCount(string text)
    {
        const double FirstDay = 36_526, LastDay = 73_051, FirstSecond = 946_684_800, LastSecond = 4_102_444_800;
        _ = double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count);
        if (count is >= FirstDay and < LastDay)
        {
            DateTime shown = DateTime.FromOADate(0).AddSeconds(Math.Round(count * TimeSpan.SecondsPerDay));
            return new(shown, shown, null);
        }

        DateTime? universal = count is >= FirstSecond and < LastSecond ? DateTime.UnixEpoch.AddSeconds(count) : null;
        return universal is null ? null : new(universal, universal, TimeSpan.Zero);
    }

    /// <summary>The hours in a time or duration such as "8:30" or "5000:00:00".</summary>
    public static double? HoursIn(string text) => text.Contains(':') && Clock().Match(text) is { Success: true } clock
        ? Number(clock, "hours") + (Number(clock, "minutes") / 60) + (Number(clock, "seconds") / 3600)
        : null;

    /// <summary>Whether it is a time without a date, as where those have a column each.</summary>
    public static bool IsTimeOfDay(string text) => text.Contains(':') && Parse($"2000-01-01 {text}") is not null;

    private static DateTime? DateIn(string text, string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date)
        && date.Year is >= FirstYear and <= LastYear ? date : null;

    /// <summary>Of a zone that is given by name, all that matters is whether it is on summer time.</summary>
    private static TimeSpan? OffsetIn(Match parts)
    {
        if (!parts.Groups["sign"].Success)
        {
            return parts.Groups["zone"].Success ? TimeSpan.FromHours(SummerZone().IsMatch(parts.Groups["zone"].Value) ? 1 : 0) : null;
        }

        TimeSpan size = TimeSpan.FromMinutes((60 * Number(parts, "hours")) + Number(parts, "minutes"));
        return parts.Groups["sign"].Value == "-" ? -size : size;
    }

    private static double Number(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        @"^(?<date>[0-9]{1,4}[-/. ]([0-9]{1,2}|[a-z]{3,9})[-/. ][0-9]{1,4}|[a-z]{3} [0-9]{1,2}, [0-9]{4}|[0-9]{8}(?=[ T]))"
        + @"((T|,? |_)(?<time>[0-9]{1,2}:[0-9:.,]+)( ?(?<half>[ap])\.?m\.?)?"
        + @" ?(?<zone>Z|[a-z]{3,4})?( ?(?<sign>[-+])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    [GeneratedRegex(
        @"^(?<hours>[0-9]{1,6}):(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]([.,][0-9]{1,9})?))?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex("^([CEW]EST|BST|MESZ|[A-Z]{1,2}DT)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummerZone();
}

using System.Globalization;
using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>
/// A date, with or without a time, read both ways: "01/02/2025" has two values until the order of day and month is known.
/// </summary>
/// <param name="DayFirst">What the clock showed if the day comes first; null if it cannot be read so.</param>
/// <param name="MonthFirst">What the clock showed if the month comes first; null if it cannot be read so.</param>
/// <param name="Offset">How far the clock was ahead of a fixed one, where that is stated.</param>
internal readonly partial record struct Timestamp(DateTime? DayFirst, DateTime? MonthFirst, TimeSpan? Offset)
{
    private const int Shortest = 6, Longest = 64, FirstYear = 1900, LastYear = 2200;

    private static readonly string[] PlainDates =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d.M.yyyy", "d.M.yy",
    ];

    private static readonly string[] Months =
    [
        "january januar janner janvier enero janeiro", "february februar fevrier febrero fevereiro",
        "march marz maerz mrz mars marzo marco",
        "april avril abril", "may mai mayo maio", "june juni juin junio junho", "july juli juillet julio julho", "august aout agosto",
        "september septembre septiembre setembro", "october oktober octobre octubre outubro", "november novembre noviembre novembro",
        "december dezember decembre diciembre dezembro",
    ];

    private static readonly string[] DayFirstDates = ["d/M/yyyy", "d/M/yy", "d-M-yyyy", "d-M-yy"];
    private static readonly string[] MonthFirstDates = ["M/d/yyyy", "M/d/yy", "M-d-yyyy", "M-d-yy"];

    public static Timestamp? Parse(string text)
    {
        if (text.Length is < Shortest or > Longest || Parts().Match(text) is not { Success: true } parts)
        {
            return null;
        }

        string[] clock = [.. parts.Groups["clock"].Captures.Select(part => part.Value)];
        double? hours = clock.Length == 0 ? 0 : HoursIn(string.Join(":", clock) + (clock.Length == 1 ? ":00" : ""));
        if (hours is not (>= 0 and <= 24))
        {
            return null;
        }

        hours = parts.Groups["half"].Success ? (hours % 12) + (parts.Groups["half"].Value is "p" or "P" ? 12 : 0) : hours;
        TimeSpan time = TimeSpan.FromMilliseconds(Math.Round(hours.Value * TimeSpan.MillisecondsPerHour));
        string date = parts.Groups["month"].Success
            ? NumberedDate(parts.Groups["year"].Value, parts.Groups["month"].Value, parts.Groups["day"].Value)
            : parts.Groups["date"].Value;
        DateTime? plain = DateIn(date, PlainDates);
        DateTime? dayFirst = plain ?? DateIn(date, DayFirstDates);
        DateTime? monthFirst = plain ?? DateIn(date, MonthFirstDates);
        return (dayFirst ?? monthFirst) is null ? null : new(dayFirst + time, monthFirst + time, OffsetIn(parts));
    }

    /// <summary>A spreadsheet's count of days or Unix's of seconds or milliseconds, as is left of a date that lost its format.</summary>
    public static Timestamp? ParseCount(string text)
    {
        const double FirstDay = 36_526, LastDay = 73_051, FirstSecond = 946_684_800, LastSecond = 4_102_444_800;
        _ = double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count);
        if (count is >= FirstDay and < LastDay)
        {
            DateTime shown = DateTime.FromOADate(0).AddSeconds(Math.Round(count * TimeSpan.SecondsPerDay));
            return new(shown, shown, null);
        }

        count = count >= LastSecond ? count / TimeSpan.MillisecondsPerSecond : count;
        DateTime? universal = count is >= FirstSecond and < LastSecond ? DateTime.UnixEpoch.AddSeconds(count) : null;
        return universal is null ? null : new(universal, universal, TimeSpan.Zero);
    }

    /// <summary>The hours in a time or duration such as "8:30" or "5000:00:00".</summary>
    public static double? HoursIn(string text) => text.Contains(':') && Clock().Match(text) is { Success: true } clock
        ? Number(clock, "hours") + (Number(clock, "minutes") / 60) + (Number(clock, "seconds") / 3600)
        : null;

    /// <summary>Whether it is a time without a date, as where those have a column each.</summary>
    public static bool IsTimeOfDay(string text) => text.Contains(':') && Parse($"2000-01-01 {text}") is not null;

    private static string NumberedDate(string year, string month, string day)
    {
        string key = Vocabulary.KeyOf(month);
        int index = Array.FindIndex(Months, names => names.Split(' ').Any(name => name.StartsWith(key, StringComparison.Ordinal)));
        return Invariant($"{day}.{index + 1}.{year}");
    }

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
        match.Groups[group].Success ? Digits.ValueOf(match.Groups[group].Value.Replace(',', '.')) : 0;

    [GeneratedRegex(
        @"^(\p{L}{2,10}\.?,? )??((?<date>[0-9]{1,4}[-/. ][0-9]{1,2}[-/. ][0-9]{1,4}|[0-9]{8}(?=[ T_]))"
        + @"|(?<day>[0-9]{1,2})(\. | de |[-/. ])?(?<month>\p{L}{3,10})(\. | de |[-/. ])?(?<year>[0-9]{4}|[0-9]{2})"
        + @"|(?<month>\p{L}{3,10})\.? (?<day>[0-9]{1,2}),? (?<year>[0-9]{4}))"
        + @"((T|,? |_|:)((?<clock>[0-9]{1,2})(:(?<clock>[0-9:.,]+)| ?h ?(?<clock>[0-9]{2})?|\.(?<clock>[0-9]{2})(\.(?<clock>[0-9]{2}))?"
        + @"|(?= ?[ap]\.?m))|(?<clock>[0-9]{2}){2,3})( ?(?<half>[ap])\.? ?m\.?)?"
        + @" ?(?<zone>Z|[a-z]{3,4})?( ?(?<sign>[-+])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?)?)?( (-|–|to|bis) [0-9].*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    [GeneratedRegex(
        @"^(?<hours>[0-9]{1,6}):(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]([.,][0-9]{1,9})?))?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex("^([CEW]EST|BST|MESZ|[A-Z]{1,2}DT)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummerZone();
}

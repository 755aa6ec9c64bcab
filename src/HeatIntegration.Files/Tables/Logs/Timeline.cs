using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>Gives each moment of a log the time until the next.</summary>
internal sealed class Timeline(Findings findings)
{
    /// <summary>A gap of more than a day, and than so many usual steps, is too long for one row to speak for.</summary>
    private const int MostStepsBridged = 4;

    /// <summary>Clocks are changed between midnight and this hour.</summary>
    private const int LastHourOfChange = 3;

    private static readonly TimeSpan Hour = TimeSpan.FromHours(1), Day = TimeSpan.FromDays(1);
    private readonly List<Moment> clockChanges = [];

    /// <summary>Sets the hours of the moments that have a time of their own, and returns those in order.</summary>
    public List<Moment> Measure(List<Moment> moments)
    {
        bool isLocal = Place(moments);
        List<Moment> ordered = InOrder(moments.FindAll(moment => moment.Time is not null));
        List<TimeSpan> steps = [.. ordered.Zip(ordered.Skip(1), Step)];
        if (steps.Count == 0)
        {
            return ordered;
        }

        TimeSpan usual = steps.Order().ElementAt((steps.Count - 1) / 2);
        List<(Moment After, TimeSpan Length)> bridged = [], leftOut = [];
        foreach ((Moment moment, TimeSpan step) in ordered.Zip([.. steps, usual]))
        {
            TimeSpan lasts = step;
            if (isLocal && usual <= Hour && step == usual + Hour && MayBePutForward(moment.Time!.Value + usual))
            {
                clockChanges.Add(moment);
                lasts = usual;
            }
            else if (step > Day && step.Ticks > MostStepsBridged * usual.Ticks)
            {
                leftOut.Add((moment, step - usual));
                lasts = usual;
            }
            else if (step.Ticks > 1.5 * usual.Ticks)
            {
                bridged.Add((moment, step - usual));
            }

            moment.Hours = lasts.TotalHours;
        }

        WarnOfGaps(bridged, "Each was added to the duration of the row before it.");
        WarnOfGaps(leftOut, "They are too long for one row to stand for, and were not counted.");
        if (clockChanges.Count > 0)
        {
            string times = Findings.List(clockChanges.Select(moment => moment.Stamp));
            findings.Warn(
                "",
                $"The timestamps show {Findings.Count(clockChanges.Count, "change")} of clock, at {times}. Durations are in real time.");
        }

        return ordered;
    }

    /// <summary>Reads the timestamps, and tells whether they are those of a clock that may have been changed.</summary>
    private bool Place(List<Moment> moments)
    {
        if (moments.TrueForAll(moment => moment.Repeat == 0 && Timestamp.HoursIn(moment.Stamp) is not null))
        {
            PlaceWithoutDates(moments);
            return false;
        }

        bool areCounts = moments.TrueForAll(moment => Timestamp.ParseCount(moment.Stamp) is not null);
        if (!areCounts && TryPlaceElapsed(moments))
        {
            return false;
        }

        List<(Moment Moment, Timestamp Stamp)> stamped = [];
        foreach (Moment moment in moments)
        {
            if ((areCounts ? Timestamp.ParseCount(moment.Stamp) : Timestamp.Parse(moment.Stamp)) is { } stamp)
            {
                stamped.Add((moment, stamp));
            }
        }

        bool isDayFirst = IsDayFirst(stamped);
        bool isLocal = stamped.Exists(each => each.Stamp.Offset is null);
        foreach ((Moment moment, Timestamp stamp) in stamped.Where(each => isLocal || each.Moment.Repeat == 0))
        {
            DateTime? shown = isDayFirst ? stamp.DayFirst : stamp.MonthFirst;
            moment.Time = isLocal ? shown : shown - stamp.Offset;
        }

        return isLocal;
    }

    /// <summary>Rising numbers under "Hour", or under a heading with a unit of time, count from the start of the log.</summary>
    private static bool TryPlaceElapsed(List<Moment> moments)
    {
        const double MostHours = 1e6;
        string heading = moments[0].Entries[0].Group[Field.Period]?.Label.Text ?? "";
        Unit? unit = Unit.Parse(Topics.IsHourOfDay(heading) ? "h" : heading.TrimEnd(']', ')').Split('[', '(')[^1]);
        if (unit?.Quantity != Quantity.Time)
        {
            return false;
        }

        List<double> hours =
            moments.ConvertAll(moment => NumberText.Parse(moment.Name) is { Suffix: "", Any: { } count } ? unit.Convert(count) : -1);
        if (hours.Exists(hour => hour is not (>= 0 and < MostHours)) || hours.Zip(hours.Skip(1)).Any(pair => pair.Second <= pair.First))
        {
            return false;
        }

        foreach ((Moment moment, double hour) in moments.Zip(hours))
        {
            moment.Time = DateTime.UnixEpoch.AddMilliseconds(Math.Round(hour * TimeSpan.MillisecondsPerHour));
        }

        return true;
    }

    /// <summary>Times alone start a new day where they turn back.</summary>
    private static void PlaceWithoutDates(List<Moment> moments)
    {
        List<(Moment Moment, double Hours)> timed = moments.ConvertAll(moment => (moment, Timestamp.HoursIn(moment.Stamp)!.Value));
        if (2 * timed.Zip(timed.Skip(1)).Count(pair => pair.Second.Hours < pair.First.Hours) > timed.Count)
        {
            timed.Reverse();
        }

        DateTime day = DateTime.UnixEpoch;
        double last = 0;
        foreach ((Moment moment, double hours) in timed)
        {
            day += hours < last ? Day : TimeSpan.Zero;
            moment.Time = day.AddMilliseconds(Math.Round(hours * TimeSpan.MillisecondsPerHour));
            last = hours;
        }
    }

    /// <summary>Where both orders give dates, the right one is that in which they lie closer together.</summary>
    private bool IsDayFirst(List<(Moment Moment, Timestamp Stamp)> stamped)
    {
        int onlyDayFirst = stamped.Count(each => each.Stamp.MonthFirst is null);
        int onlyMonthFirst = stamped.Count(each => each.Stamp.DayFirst is null);
        if (onlyDayFirst + onlyMonthFirst > 0 || stamped.TrueForAll(each => each.Stamp.DayFirst == each.Stamp.MonthFirst))
        {
            return onlyDayFirst >= onlyMonthFirst;
        }

        TimeSpan? Span(Func<Timestamp, DateTime?> time) => stamped.Max(each => time(each.Stamp)) - stamped.Min(each => time(each.Stamp));
        TimeSpan? dayFirst = Span(stamp => stamp.DayFirst);
        TimeSpan? monthFirst = Span(stamp => stamp.MonthFirst);
        if (dayFirst != monthFirst)
        {
            Moment example = stamped.First(each => each.Stamp.DayFirst != each.Stamp.MonthFirst).Moment;
            findings.Warn(
                example.Entries[0].SpotOf(Field.Period).ToString(),
                $"dates such as {Findings.Quote(example.Stamp)} were read with the {(dayFirst < monthFirst ? "day" : "month")} first, "
                + "which puts them closer together. To leave no doubt, write them as 2025-01-31.");
        }

        // Within one day, the order matters only if the clocks may have been changed on it.
        return dayFirst == monthFirst ? !stamped.Exists(each => MayBePutBack(each.Stamp.MonthFirst!.Value)) : dayFirst < monthFirst;
    }

    /// <summary>Keeps one moment for each time, and those of an hour that came twice because the clock was put back.</summary>
    private List<Moment> InOrder(List<Moment> timed)
    {
        List<Moment> ordered = [];
        foreach (var hour in timed.OrderBy(moment => moment.Time).GroupBy(moment => moment.Time!.Value.Ticks / Hour.Ticks))
        {
            List<Moment> first = [.. hour.Where(moment => moment.Repeat == 0).DistinctBy(moment => moment.Time)];
            List<Moment> second = [.. hour.Where(moment => moment.Repeat == 1).DistinctBy(moment => moment.Time)];
            ordered.AddRange(first);
            if (second.Count > 0 && HasTimeOfDay(second[0]) && MayBePutBack(second[0].Time!.Value))
            {
                clockChanges.Add(second[0]);
                ordered.AddRange(second);
            }
        }

        return ordered;
    }

    private static bool HasTimeOfDay(Moment moment) => moment.Stamp.Contains(':') || moment.Time!.Value.Hour > 0;

    private static TimeSpan Step(Moment from, Moment to) =>
        to.Time!.Value - from.Time!.Value + (to.Repeat > from.Repeat && to.Time.Value.Hour == from.Time.Value.Hour ? Hour : TimeSpan.Zero);

    private static bool MayBePutBack(DateTime time) =>
        time is { DayOfWeek: DayOfWeek.Sunday, Month: 3 or 4 or 9 or 10 or 11, Hour: <= LastHourOfChange };

    private static bool MayBePutForward(DateTime time) => MayBePutBack(time) && time.Minute == 0 && time.Month != 11;

    private void WarnOfGaps(List<(Moment After, TimeSpan Length)> gaps, string treatment)
    {
        if (gaps.Count > 0)
        {
            double hours = gaps.Sum(gap => gap.Length.TotalHours);
            findings.Warn(
                gaps[0].After.Entries[0].SpotOf(Field.Period).ToString(),
                Invariant($"the timestamps have {Findings.Count(gaps.Count, "gap")}, of {hours:G6} h in all, ")
                + $"the first after {Findings.Quote(gaps[0].After.Stamp)}. {treatment}");
        }
    }
}

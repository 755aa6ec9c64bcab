using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Parts;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Machines;

/// <summary>Cuts streams that each have a start and an end into periods, within each of which the same ones flow.</summary>
internal sealed class Timetable(FigureReader figures, Findings findings)
{
    private const double HoursInDay = 24;

    /// <summary>Times are rounded to this many decimals of an hour, so that sums of minutes meet where they should.</summary>
    public const int Decimals = 9;

    /// <summary>The first date that was read, from which all are counted.</summary>
    private DateTime? firstDate;

    /// <summary>The periods in their order; null where the streams have no times, or always run together.</summary>
    /// <param name="sorted">The periods that the file has by its sheets, sections and columns.</param>
    /// <param name="statedCycle">In hours.</param>
    public List<PeriodRows>? Cut(List<PeriodRows> sorted, double? statedCycle)
    {
        List<Entry> entries = [.. sorted.SelectMany(period => period.Entries)];
        if (entries.Find(entry => entry.Group.HasTimetable && !entry[Field.Start].SaysNothing) is not { } first)
        {
            return null;
        }

        bool areAlike = entries.Where(entry => !entry[Field.Start].SaysNothing)
            .DistinctBy(entry => (entry[Field.Start].Text, entry[EndField(entry)].Text)).Count() == 1;
        if (areAlike && (statedCycle is null || sorted.Count > 1))
        {
            foreach (Field field in new[] { Field.Start, Field.End }.Where(field => first.Group[field] is not null))
            {
                string heading = Findings.Quote(first.Group[field]!.Label.Text);
                findings.Warn(
                    first.Table.Header.PlaceOf(first.Group[field]!),
                    $"{heading} was taken for a time, not a temperature, and was ignored.");
            }

            return null;
        }

        if (sorted.Count > 1)
        {
            findings.Fault(
                first.SpotOf(Field.Start).ToString(),
                $"the streams have start and end times, and are also listed in several periods. Keep one of the two. {WaysOut.Sheet}");
            return null;
        }

        int faults = findings.FaultCount;
        List<(Entry Entry, Window? Window)> runs = Windows(entries, statedCycle);
        return findings.FaultCount > faults ? null : Slice(runs, statedCycle);
    }

    private static Field EndField(Entry entry) => entry.Group[Field.End] is null ? Field.Duration : Field.End;

    /// <summary>A row without times runs with the segment above it, or else all the time.</summary>
    private List<(Entry Entry, Window? Window)> Windows(List<Entry> entries, double? cycle)
    {
        List<(Entry Entry, Window? Window)> runs = [];
        foreach (Entry entry in entries)
        {
            if (entry.Group.HasTimetable && !(entry[Field.Start].SaysNothing && entry[EndField(entry)].SaysNothing))
            {
                runs.Add((entry, WindowOf(entry, cycle)));
            }
            else if (runs.Count > 0 && runs[^1].Entry.Table == entry.Table && (entry.Name == "" || entry.Name == runs[^1].Entry.Name))
            {
                runs.Add((entry, runs[^1].Window));
            }
            else
            {
                findings.WarnOnce(
                    "untimed", entry, $"{Findings.Quote(entry.Name)} has no times. Streams without any were taken to run throughout.");
                runs.Add((entry, null));
            }
        }

        return runs;
    }

    private Window? WindowOf(Entry entry, double? cycle)
    {
        if (HoursAt(entry, Field.Start) is not { } start || HoursAt(entry, EndField(entry)) is not { } given)
        {
            return null;
        }

        double end = EndField(entry) == Field.Duration ? start + given : given;
        if (end < start)
        {
            // It runs on past midnight, or into the next cycle.
            end += Timestamp.IsTimeOfDay(entry[Field.End].Text) && start <= HoursInDay ? HoursInDay : cycle ?? 0;
        }

        double length = Math.Round(end - start, Decimals);
        if (length <= 0 || length > cycle)
        {
            string remedy = length <= 0
                ? "Give an end after its start; or, if it runs on into the next cycle, add a setting such as 'Cycle time [h], 8'."
                : Invariant($"That is longer than the cycle of {cycle:G6} h. Correct one of the two.");
            findings.Fault(entry.ToString(), Invariant($"{Findings.Quote(entry.Name)} runs from {start:G6} to {end:G6} h. {remedy}"));
        }

        return new(start, end);
    }

    private double? HoursAt(Entry entry, Field field)
    {
        Sheets.Spot spot = entry.SpotOf(field);
        if (entry[field].SaysNothing)
        {
            findings.Fault(spot.ToString(), $"{Findings.Quote(entry.Name)} has only one of its two times. Give both, or neither.");
            return null;
        }

        if (entry[field].Number is null && Timestamp.Parse(entry[field].Text) is { } stamp)
        {
            return HoursAt(stamp, spot);
        }

        Label heading = entry.Group[field]!.Label;
        string unit = MachineHeadings.UnitOf(heading.Text);
        bool isBare = NumberText.Parse(entry[field].Text) is { Suffix: "" };
        if (isBare && heading.Unit is null && Unit.Parse(unit)?.Quantity != Quantity.Time)
        {
            findings.WarnOnce("unit of times", spot, "no unit is stated for the times, so they were taken to be in hours.");
        }

        // A bare number is read as hours, and then has the unit of its heading.
        Unit? headed = heading.Unit ?? Unit.Parse(unit);
        double factor = isBare && headed is { Quantity: Quantity.Time } ? headed.Factor : 1;
        return factor * figures.Read(new Setting(SettingKind.Duration, spot, entry[field], "h"), Field.Duration);
    }

    private double? HoursAt(Timestamp stamp, Sheets.Spot spot)
    {
        if (stamp is { DayFirst: { } one, MonthFirst: { } other } && one != other)
        {
            findings.Fault(
                spot.ToString(), $"day and month could be swapped in {Findings.Quote(spot.Cell.Text)}. Write it as 2025-01-31 08:00.");
            return null;
        }

        DateTime moment = (stamp.DayFirst ?? stamp.MonthFirst)!.Value - (stamp.Offset ?? TimeSpan.Zero);
        firstDate ??= moment.Date;
        return (moment - firstDate.Value).TotalHours;
    }

    private List<PeriodRows> Slice(List<(Entry Entry, Window? Window)> runs, double? statedCycle)
    {
        Window[] windows = [.. runs.Select(run => run.Window).OfType<Window>()];
        double first = windows.Min(window => window.Start);
        double cycle = statedCycle ?? (windows.Max(window => window.End) - first);
        double origin = statedCycle is not null && first >= 0 && windows.Max(window => window.Start) < cycle ? 0 : first;

        // What reaches beyond the cycle overlaps the next batch.
        double Into(double time, double from) => time - from - (cycle * Math.Floor((time - from) / cycle));
        IEnumerable<double> changes = windows.SelectMany(window => new[] { window.Start, window.End }).Select(time => Into(time, origin));
        double[] cuts = [.. changes.Append(0).Append(cycle).Select(time => Math.Round(time, Decimals)).Distinct().Order()];
        Limits.RequirePeriods(cuts.Length - 1);

        var names = new UniqueNames();
        List<PeriodRows> periods = [];
        long streams = 0;
        foreach ((double from, double to) in cuts.Zip(cuts.Skip(1)))
        {
            bool Flows(Window? window) => window is null || Into(origin + ((from + to) / 2), window.Start) < window.End - window.Start;
            List<Entry> flowing = [.. runs.Where(run => Flows(run.Window)).Select(run => run.Entry)];
            Limits.RequireStreamsInAll(streams += flowing.Count);
            string name = names.Take(Invariant($"{origin + from:0.###}-{origin + to:0.###} h"));
            periods.Add(new(name, flowing) { Duration = Math.Round(to - from, Decimals), IsSlice = true });
        }

        string basis = statedCycle is null ? ", from the first start to the last end. State a 'Cycle time' if it repeats otherwise" : "";
        findings.Warn(
            "", Invariant($"The start and end times give {Findings.Count(periods.Count, "period")} in a cycle of {cycle:G6} h{basis}."));
        return periods;
    }

    /// <summary>In hours.</summary>
    private sealed record Window(double Start, double End);
}

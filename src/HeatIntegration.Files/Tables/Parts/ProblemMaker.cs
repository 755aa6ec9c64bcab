using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Machines;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Puts the entries and settings of a file together as a problem.</summary>
internal sealed class ProblemMaker(FigureReader figures, Settings settings, MachineMaker machines, ReadOptions options, Findings findings)
{
    /// <param name="entries">The rows.</param>
    /// <param name="loggedHours">How long each period lasts that has a timestamp.</param>
    /// <param name="addTypes">Adds the exchanger types, given the names of the streams and utilities.</param>
    public Problem? Make(List<Entry> entries, Dictionary<string, double> loggedHours, Action<ProblemBuilder, HashSet<string>> addTypes)
    {
        List<PeriodRows> periods = new PeriodSorter(findings).Sort(entries.FindAll(entry => !entry.IsUtility && !entry.Group.ListsPeriods));
        double? cycle = StatedCycle();
        periods = new Timetable(figures, findings).Cut(periods, cycle) ?? periods;
        var calendar = new Calendar(periods, figures, findings);
        double hours = calendar.Fill(entries.FindAll(entry => entry.Group.ListsPeriods), settings, loggedHours);
        var pieces = new PieceReader(figures, findings);
        var maker = new StreamMaker(pieces, findings);
        var made = periods.ConvertAll(maker.Make);
        List<ProcessStream> streams = [.. made.SelectMany(period => period).Select(stream => stream.Stream)];
        ValueRange span = streams.Count == 0 ? default : new(streams.Min(stream => Math.Min(stream.Supply, stream.Target)), streams.Max(stream => Math.Max(stream.Supply, stream.Target)));
        var utilities = new UtilityMaker(new(figures, pieces, hours, span, findings), calendar, findings).Make(entries.FindAll(entry => entry.IsUtility), [.. streams.Select(stream => stream.Name)]);

        double minApproach = MinApproach(entries, streams);
        var builder = new ProblemBuilder(minApproach, figures.TemperatureUnit).HoursPerYear(hours);
        settings.ApplyExchangerFigures(builder);
        settings.ApplyPricesAndRules(builder);
        machines.AddTo(builder, settings, calendar, hours);
        if ((cycle ?? ImpliedCycle(calendar, hours)) is { } cycleHours)
        {
            builder.CycleHours(cycleHours);
        }

        if (findings.FaultCount > 0)
        {
            return null;
        }

        if (streams.Count == 0)
        {
            throw new InputFileException("No stream has both its temperatures and a flow. Give at least one.");
        }

        List<(Entry Entry, string Name, StreamKind Kind)> sides =
            [.. made.SelectMany(period => period).Select(side => (side.Entry, side.Stream.Name, side.Stream.Kind)), .. utilities.Select(side => (side.Entry, side.Utility.Name, side.Utility.Kind))];
        ForbiddenMatches.Add(sides, machines.Streams, builder, findings);
        new RuleColumns(sides, figures, findings).Add(entries, builder);
        addTypes(builder, [.. sides.Select(side => side.Name), .. machines.Streams.Select(stream => stream.Name)]);
        maker.WarnOfRowsLeftOut(streams);
        IEnumerable<string> shutDown = entries.Where(entry => entry.IsShutDown).Select(entry => entry.Name);
        WarnOfAbsences(streams.Select(stream => stream.Name).Concat(shutDown), periods.Count(period => !period.IsSlice));
        WarnOfBlanks(sides.Select(side => side.Entry), Field.Contribution, "half the minimum approach");
        WarnOfBlanks(sides.Select(side => side.Entry), Field.Film, "unknown");
        return findings.Try("", () =>
        {
            periods.Zip(made).ToList().ForEach(period => builder.Add(new Period(period.First.Name, period.Second.Select(stream => stream.Stream), period.First.Duration ?? 1, period.First.IsShort)));
            (utilities.Count > 0 ? utilities.Select(utility => utility.Utility).Distinct()
                : DefaultUtilities.For(streams, span, minApproach, figures.AbsoluteZero, findings))
                .ToList().ForEach(utility => builder.Add(utility));
            return builder.Build();
        });
    }

    private double? StatedCycle()
    {
        double? cycle = settings.One(SettingKind.Cycle, Field.Duration);
        if (cycle == 0)
        {
            findings.Fault(settings.Of(SettingKind.Cycle)[0].Spot.ToString(), "the cycle time is 0. Give more than zero, or remove it.");
        }

        return cycle > 0 ? cycle : null;
    }

    /// <summary>
    /// Periods that are given in hours, such as those of a day, last that long for a store, and do not stretch over the year.
    /// </summary>
    private double? ImpliedCycle(Calendar calendar, double hoursPerYear)
    {
        if (calendar.Periods[0].IsSlice || !machines.HasStores)
        {
            return calendar.Periods[0].IsSlice ? Math.Round(calendar.Hours!.Value, Timetable.Decimals) : null;
        }

        double hours = calendar.Hours ?? hoursPerYear;
        findings.Warn(
            "", Invariant($"For stores, the periods were taken to repeat every {hours:G6} h. State a 'Cycle time' if they do not."));
        return calendar.Hours;
    }

    private double MinApproach(List<Entry> entries, List<ProcessStream> streams)
    {
        if (options.MinApproach is { } given)
        {
            if (entries.Find(entry => !entry[Field.MinApproach].SaysNothing) is { } entry)
            {
                findings.Warn(entry.SpotOf(Field.MinApproach).ToString(), "this column was ignored, as a minimum approach was given. For a stream's own share of it, head the column 'Approach contribution'.");
            }

            return given;
        }

        int faultsBefore = findings.FaultCount;
        if (settings.MinApproach(entries) is { } stated)
        {
            return stated;
        }

        if (streams.Count > 0 && streams.TrueForAll(stream => stream.ApproachContribution is not null))
        {
            double usual = 2 * streams.CountBy(stream => stream.ApproachContribution!.Value).MaxBy(count => (count.Value, count.Key)).Key;
            findings.Warn("", Invariant($"No minimum approach is stated. Every stream has its own contribution, so it was set to twice the commonest: {usual:G6} K."));
            return usual;
        }

        if (findings.FaultCount == faultsBefore)
        {
            findings.Fault("", "The minimum approach is not stated. Add a row such as 'DTmin, 10', or give it as an option (--min-approach, or ReadOptions.MinApproach).");
        }

        return 0;
    }

    /// <summary>A name spelt differently in one period would otherwise pass for another stream.</summary>
    private void WarnOfAbsences(IEnumerable<string> listed, int periods)
    {
        List<string> missing = [.. listed.CountBy(name => name).Where(count => count.Value < periods).Select(count => count.Key)];
        if (missing.Count > 0)
        {
            findings.Warn("", $"Some streams are not listed in every period, and were taken to be absent from the others: {Findings.List(missing)}.");
        }
    }

    private void WarnOfBlanks(IEnumerable<Entry> entries, Field field, string meaning)
    {
        if (entries.Any(entry => !entry[field].SaysNothing) && entries.FirstOrDefault(entry => entry[field].SaysNothing) is { } blank)
        {
            findings.Warn(blank.SpotOf(field).ToString(), $"the {field.Wording().Name} is not given for {Findings.Quote(blank.Name)}. Wherever it is missing, it was taken as {meaning}.");
        }
    }
}

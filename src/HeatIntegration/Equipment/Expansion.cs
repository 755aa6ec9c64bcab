using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Equipment.Model;

namespace HeatIntegration.Equipment;

/// <summary>Turns what is built into ordinary streams.</summary>
internal static class Expansion
{
    /// <summary>The problem with these machines' streams, no candidates, and no rule that names a stream that is not there.</summary>
    public static Problem Of(Problem problem, IReadOnlyList<MachineRun> built)
    {
        ProblemData data = problem.Data;
        Period Expand(Period period, int index)
        {
            Stream[] added = [.. built.SelectMany(run => StreamsOf(run, index))];
            return added.Length == 0 ? period : new(period.Name, period.Streams.AddRange(added), period.Duration, period.IsShort);
        }

        ImmutableArray<Period> periods = [.. data.Periods.Select(Expand)];
        HashSet<string> absent = [.. EquipmentValidator.StreamsOf(data).Select(stream => stream.Name)];
        absent.ExceptWith(periods.SelectMany(period => period.Streams).Select(stream => stream.Name));
        bool IsGone(StreamPair pair) => absent.Contains(pair.Hot) || absent.Contains(pair.Cold);
        return new(data with
        {
            Periods = periods,
            ForbiddenMatches = data.ForbiddenMatches.Except(data.ForbiddenMatches.Where(IsGone)),
            MatchWeights = data.MatchWeights.RemoveRange(data.MatchWeights.Keys.Where(IsGone)),
            StreamRules = data.StreamRules.RemoveAll(rule => absent.Contains(rule.Stream)),
            ExchangerTypes = [.. data.ExchangerTypes.Select(type => Without(type, absent)).OfType<ExchangerType>()],
            MachineStreams = data.MachineStreams.Union(EquipmentValidator.StreamsOf(data).Select(stream => stream.Name)).Except(absent),
            HeatPumps = [],
            Stores = [],
            Electricity = null,
            CycleHours = null,
        });
    }

    private static IEnumerable<Stream> StreamsOf(MachineRun run, int period) =>
        new[] { run.Machine.Giving(run.Given[period]), run.Machine.Taking(run.Taken[period]) }.Where(stream => stream.Duty > 0);

    /// <summary>Null for a type that is left with no stream on one side.</summary>
    private static ExchangerType? Without(ExchangerType type, HashSet<string> absent)
    {
        ImmutableArray<string>? hot = type.Hot?.RemoveAll(absent.Contains);
        ImmutableArray<string>? cold = type.Cold?.RemoveAll(absent.Contains);
        return hot?.Length == type.Hot?.Length && cold?.Length == type.Cold?.Length ? type
            : hot?.Length == 0 || cold?.Length == 0 ? null
            : new(type.Name, hot, cold, type.Flow, type.MinFt, type.MaxShellArea, type.Cost);
    }
}

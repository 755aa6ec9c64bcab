using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks.Checking;

/// <summary>Sets a simulated network beside the utility targets.</summary>
internal static class TargetComparer
{
    public static ImmutableArray<TargetComparison> Compare(NetworkSimulation simulation, UtilityTargets targets)
    {
        Dictionary<string, PeriodTarget> byName = targets.Periods.Where(target => target.IsFeasible).ToDictionary(target => target.Period.Name, StringComparer.Ordinal);
        return [.. simulation.Periods.Where(state => byName.ContainsKey(state.Period.Name)).Select(state => Compare(simulation.Problem, state, byName[state.Period.Name]))];
    }

    private static TargetComparison Compare(Problem problem, PeriodSimulation state, PeriodTarget target)
    {
        Utility[] utilities = [.. problem.UtilitiesIn(state.Period)];
        double negligible = Tolerance.Balance * state.Streams.Sum(stream => stream.Stream.Duty);
        double dearest = utilities.Select(utility => Math.Abs(utility.Cost)).DefaultIfEmpty().Max();
        return new(state.Period, () => Crossings(problem, state, target, negligible))
        {
            TargetCost = target.Cost,
            ExcessCost = state.UtilityCost - target.Cost,
            MeetsTarget = state.UtilityCost - target.Cost <= negligible * dearest,
            ExcessLoads = state.Utilities.ToImmutableSortedDictionary(entry => entry.Key, entry => entry.Value - target.Utilities.GetValueOrDefault(entry.Key), StringComparer.Ordinal),
        };
    }

    private static ImmutableArray<PinchCrossing> Crossings(Problem problem, PeriodSimulation state, PeriodTarget target, double negligible)
    {
        IEnumerable<Stream> utilities = problem.UtilitiesIn(state.Period).Select(own => own.AsStream(state.Utilities[own.Name]));
        (Passage Side, double Load)[] wholeStreams =
        [
            .. state.Streams.Select(stream => (new Passage(stream.Stream, 0, 1), stream.Heat)),
            .. utilities.Select(stream => (new Passage(stream, 0, 1), stream.Duty)),
        ];
        return [.. target.Pinches.Select(pinch => CrossingAt(problem, pinch, state, wholeStreams, negligible))];
    }

    private static PinchCrossing CrossingAt(Problem problem, Pinch pinch, PeriodSimulation state, (Passage Side, double Load)[] wholeStreams, double negligible)
    {
        ImmutableSortedDictionary<string, double>.Builder exchangers = ImmutableSortedDictionary.CreateBuilder<string, double>(StringComparer.Ordinal);
        foreach (ExchangerState exchanger in state.Exchangers)
        {
            if (exchanger.Sides is { } sides
                && SurplusAbove(problem, pinch, [(sides.Hot, exchanger.Load), (sides.Cold, exchanger.Load)]) is var heat
                && Math.Abs(heat) > Tolerance.Balance * exchanger.Load)
            {
                exchangers[exchanger.Exchanger.Name] = heat;
            }
        }

        double total = SurplusAbove(problem, pinch, wholeStreams);
        return new(pinch.Hot, pinch.Cold, Math.Abs(total) > negligible ? total : 0, exchangers.ToImmutable());
    }

    /// <summary>The heat given above a pinch less that taken above it. A change of phase right at the pinch counts on whichever side leaves the least.</summary>
    private static double SurplusAbove(Problem problem, Pinch pinch, ReadOnlySpan<(Passage Side, double Load)> sides)
    {
        double least = 0, most = 0;
        foreach ((Passage side, double load) in sides)
        {
            double sign = side.Stream.Kind == StreamKind.Hot ? 1 : -1;
            double temperature = pinch.Shifted + (sign * problem.ContributionOf(side.Stream.ApproachContribution));
            least += sign * side.LoadAbove(temperature + (sign * Tolerance.Touching), load);
            most += sign * side.LoadAbove(temperature - (sign * Tolerance.Touching), load);
        }

        return Math.Max(least, Math.Min(0, most));
    }
}

using static System.FormattableString;

namespace HeatIntegration.Domain;

/// <summary>Finds rules that plainly no new network can keep. They do not stop a problem from being targeted, or a network rated.</summary>
internal static class RuleConflicts
{
    /// <summary>One sentence or two for each conflict, naming the rules and the remedy; empty where none is plain.</summary>
    public static IEnumerable<string> In(Problem problem) =>
        problem.RequiredMatches.Select(match => OutOfReach(problem, match))
            .Concat(problem.StreamRules.Select(rule => Untrimmable(problem, rule)))
            .Concat(TooSmall(problem))
            .OfType<string>();

    /// <summary>Whether a utility, with its figures for the period, keeps the approach as the trim of a stream.</summary>
    public static bool CanTrim(Problem problem, Stream stream, double share, Utility utility)
    {
        if (utility.Kind == stream.Kind || problem.ForbiddenMatches.Contains(PairOf(stream, utility)))
        {
            return false;
        }

        double load = share * stream.Duty;
        double start = stream.Duty - load;
        double approach = ApproachOf(problem, stream, utility.AsStream(1)) - Tolerance.SameTemperature;
        double sign = stream.Kind == StreamKind.Hot ? 1 : -1;
        double UtilityAt(double heat) => utility.Target + ((utility.Supply - utility.Target) * (heat - start) / load);
        return Corners(stream).Where(heat => heat > start).Prepend(start)
            .All(heat => sign * (stream.TemperatureAfter(heat) - UtilityAt(heat)) >= approach);
    }

    private static string? OutOfReach(Problem problem, RequiredMatch match)
    {
        double most = problem.Periods.Max(period => MostHeat(problem, period, match));
        double load = Math.Max(match.Load, problem.MinLoad);
        bool isMet = most >= match.Load * (1 - Tolerance.Balance);
        bool mayBeTrim = problem.RuleFor(match.Hot)?.Trim is not null || problem.RuleFor(match.Cold)?.Trim is not null;
        if (isMet && (mayBeTrim || most >= load * (1 - Tolerance.Balance)))
        {
            return null;
        }

        string rule = isMet ? Invariant($"the least load (minLoad) of {load:G7} kW") : Invariant($"its load of {match.Load:G7} kW");
        return Invariant($"Required match {match}: {rule} is out of reach, as the two can exchange at most {most:G7} kW in any period. ")
            + "Lower that load or the approach, or remove the rule.";
    }

    /// <summary>A bound from the inlets alone: neither side can pass the other's supply, less the approach.</summary>
    private static double MostHeat(Problem problem, Period period, RequiredMatch match)
    {
        Utility? UtilityNamed(string name) => problem.UtilitiesIn(period).FirstOrDefault(utility => utility.Name == name);
        Stream? Side(string name) => period.Flowing(name) ?? UtilityNamed(name)?.AsStream(1);
        if (Side(match.Hot) is not { } hot || Side(match.Cold) is not { } cold)
        {
            return 0;
        }

        double room = hot.Supply - cold.Supply - ApproachOf(problem, hot, cold) + Tolerance.SameTemperature;
        double Most(Stream side, double reach) => UtilityNamed(side.Name) is { } utility
            ? utility.Capacity ?? double.PositiveInfinity
            : side.HeatBetween(side.Supply, side.Supply + reach);
        return room < 0 ? 0 : Math.Min(Most(hot, -room), Most(cold, room));
    }

    private static string? Untrimmable(Problem problem, StreamRule rule)
    {
        if (rule.Trim is not { } share)
        {
            return null;
        }

        HashSet<string> able = [.. problem.Utilities.Select(utility => utility.Name)];
        foreach (Period period in problem.Periods)
        {
            if (period.Flowing(rule.Stream) is { } stream)
            {
                able.IntersectWith(problem.UtilitiesIn(period).Where(one => CanTrim(problem, stream, share, one)).Select(one => one.Name));
                if (able.Count == 0)
                {
                    return Invariant($"Rule for stream '{rule.Stream}': no one utility can carry its trim of {share} in every period, ")
                        + $"as '{period.Name}' shows. Each is absent, a forbidden match, or closer than the approach. "
                        + "Add a utility that reaches its target, or remove the trim.";
                }
            }
        }

        return null;
    }

    private static IEnumerable<string> TooSmall(Problem problem) => problem.MinLoad == 0 ? [] :
        from stream in problem.Periods.SelectMany(period => period.FlowingStreams)
        group stream by stream.Name into forms
        let most = forms.Max(form => form.Duty)
        where most < problem.MinLoad * (1 - Tolerance.Balance) && forms.Any(form => form.RequiredDuty > 0)
        where problem.RuleFor(forms.Key)?.Trim is null
        select Invariant($"Stream '{forms.Key}' has at most {most:G7} kW, below the least load (minLoad) of {problem.MinLoad:G7} kW. ")
            + "Lower the least load, or give that stream a trim, which is free of it.";

    private static IEnumerable<double> Corners(Stream stream)
    {
        double heat = 0;
        foreach (Segment segment in stream.Segments)
        {
            heat += segment.Duty;
            yield return heat;
        }
    }

    private static StreamPair PairOf(Stream stream, Utility utility) =>
        stream.Kind == StreamKind.Hot ? new(stream.Name, utility.Name) : new(utility.Name, stream.Name);

    private static double ApproachOf(Problem problem, Stream one, Stream other) =>
        problem.ExchangerContributionOf(one.ApproachContribution) + problem.ExchangerContributionOf(other.ApproachContribution);
}

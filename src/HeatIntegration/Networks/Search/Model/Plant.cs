using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>A problem as the piping search sees it: numbered lanes, hot ones first, and their curves in each period. Immutable.</summary>
internal sealed class Plant
{
    /// <summary>Even an exchanger whose match weighs nothing has to be built.</summary>
    private const double LeastUnitWeight = 0.02;

    private readonly Dictionary<string, int> laneByName;
    private readonly Dictionary<(int Hot, int Cold), double> weights = [];

    /// <param name="problem">The problem.</param>
    /// <param name="goals">One for each of its periods.</param>
    /// <param name="options">The limits on piping.</param>
    /// <param name="leastApproach">In kelvin; kept even where the problem allows less, for a search that needs finite areas.</param>
    public Plant(Problem problem, IReadOnlyList<PeriodGoal> goals, DesignOptions options, double leastApproach = 0)
    {
        (Problem, Goals, Options) = (problem, goals, options);
        int mostBranches = options.MaxBranches ?? int.MaxValue;
        IEnumerable<Lane> streams = goals.SelectMany(goal => goal.Period.FlowingStreams).GroupBy(stream => stream.Name).Select(
            group => new Lane(group.Key, group.First().Kind == StreamKind.Hot, false, group.All(stream => stream.Supply == stream.Target) ? 1 : mostBranches, false));
        IEnumerable<Lane> utilities = problem.Utilities.Select(
            utility => new Lane(utility.Name, utility.Kind == StreamKind.Hot, true, mostBranches, !options.ParallelUtilities && GlideMatters(utility)));
        Lanes = [.. streams.Concat(utilities).OrderBy(lane => !lane.IsHot).ThenBy(lane => lane.Name, StringComparer.Ordinal)];
        HotLanes = Lanes.Count(lane => lane.IsHot);
        laneByName = Lanes.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index, StringComparer.Ordinal);
        Periods = [.. goals.Select(goal => new PeriodCurves(this, goal, leastApproach))];
        foreach (StreamPair pair in problem.MatchWeights.Keys.Concat(problem.ForbiddenMatches))
        {
            if (laneByName.TryGetValue(pair.Hot, out int hot) && laneByName.TryGetValue(pair.Cold, out int cold))
            {
                weights[(hot, cold)] = problem.ForbiddenMatches.Contains(pair) ? double.PositiveInfinity : Math.Max(LeastUnitWeight, problem.WeightOf(pair));
            }
        }
    }

    public Problem Problem { get; }

    public IReadOnlyList<PeriodGoal> Goals { get; }

    public DesignOptions Options { get; }

    public Lane[] Lanes { get; }

    public int HotLanes { get; }

    public PeriodCurves[] Periods { get; }

    public int LaneOf(string name) => laneByName[name];

    /// <summary>What an exchanger between two lanes, given in either order, counts for; infinite where they may not match.</summary>
    public double WeightOf(int one, int other) =>
        Lanes[one].IsUtility && Lanes[other].IsUtility ? double.PositiveInfinity
        : weights.Count == 0 ? 1
        : weights.GetValueOrDefault((Math.Min(one, other), Math.Max(one, other)), 1);

    public bool Allows(int one, int other) => double.IsFinite(WeightOf(one, other));

    /// <summary>The same lanes, with every utility that has no pipes free to take any load.</summary>
    public Plant WithFreeUtilities(double leastApproach) => new(Problem, [.. Goals.Select(goal => goal with { IsFree = true })], Options, leastApproach);

    /// <summary>Whether some stream comes so close to a utility's range that it could use a part of it but not the whole.</summary>
    private bool GlideMatters(Utility utility)
    {
        double sign = utility.Kind == StreamKind.Hot ? 1 : -1, own = Problem.ExchangerContributionOf(utility.ApproachContribution);
        return utility.Supply != utility.Target && Goals
            .Where(goal => goal.Utilities.GetValueOrDefault(utility.Name) > 0)
            .SelectMany(goal => goal.Period.FlowingStreams)
            .Any(stream => stream.Kind != utility.Kind
                && own + Problem.ExchangerContributionOf(stream.ApproachContribution) is var approach
                && sign * (utility.Supply - stream.Supply) > approach
                && sign * (utility.Target - stream.Target) < approach);
    }
}

using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Lists checked match sets as good as a given one. The flow search finds most; the solver finds the rest, or shows that there are none.</summary>
internal sealed class AlternativeFinder(UtilityTargets targets, MatchGraph graph, MatchOptions options, Faults faults, Deadline deadline)
{
    private const long WorkPerEdge = 50_000;
    private const long MostWork = 200_000_000;
    private const int MostSolverEdges = 2_000;

    private readonly List<(int[] Units, MatchSet Set)> found = [];
    private readonly StandInSolver solver = new(options.Solver);

    /// <summary>Completed if the list is as long as was asked, or holds all there are.</summary>
    public StopReason StopReason { get; private set; }

    public string[] Warnings => solver.Warnings("there may be more alternatives than are listed");

    private bool IsFull => found.Count >= options.Alternatives;

    private double Cutoff => graph.Scale.Above(found[0].Set.WeightedCount);

    /// <summary>The given one first, unless a better one turns up. Empty if it fails the check.</summary>
    public ImmutableArray<MatchSet> Find(Selection best, double bound)
    {
        if (Offer(best) && !IsFull && best.Weight > 0)
        {
            if (options.Engine == MatchEngine.Auto)
            {
                Wander(best);
            }

            bool mayAskSolver = options.Engine == MatchEngine.Plain || (options.Effort >= 1 && graph.EdgeCount <= MostSolverEdges);
            bool isComplete = IsFull || (mayAskSolver && graph.Scale.Below(found[0].Set.WeightedCount) <= bound && AskSolver());
            StopReason = isComplete ? StopReason.Completed : deadline.IsOver ? deadline.Reason : StopReason.Stalled;
        }

        return [.. found.Select(entry => entry.Set)];
    }

    private void Wander(Selection start)
    {
        var annealer = new Annealer(graph, new FastRandom(options.Seed, -1));
        annealer.Start(start.Edges, [], deadline);
        long patience = Math.Min(MostWork, WorkPerEdge * graph.EdgeCount);
        for (long end = patience; !IsFull && !deadline.IsOver && annealer.Work < end;)
        {
            if (annealer.Seek(Cutoff, end, deadline) is { } next && Offer(Completion.WithoutNeedlessFreeUnits(graph, next, deadline)))
            {
                end = annealer.Work + patience;
            }

            annealer.Shake();
        }
    }

    private bool AskSolver()
    {
        var model = new MatchModel(graph, new() { IsTight = true });
        for (int excluded = 0; !IsFull;)
        {
            for (; excluded < found.Count; excluded++)
            {
                model.Exclude(found[excluded].Units);
            }

            var settings = new SolveSettings { TimeLimit = deadline.Remaining, Cutoff = Cutoff, Seed = options.Seed, AbsoluteGap = graph.Scale.Step };
            var solution = solver.Solve(model.Builder.Build(), settings, null, deadline.Token);
            var next = solution.HasSolution ? Completion.Of(graph, model.EdgesOn(solution.Values), deadline) : null;
            if (next is null || !Offer(Completion.WithoutNeedlessFreeUnits(graph, next, deadline)))
            {
                return solution.Termination == Termination.Infeasible;
            }
        }

        return true;
    }

    private bool Offer(Selection selection)
    {
        if (IsKnown(selection.Units))
        {
            return false;
        }

        if (MatchSetBuilder.Build(targets, graph, selection) is not { } set)
        {
            faults.Report($"A match set that the search found failed the check, and was not used.");
            return false;
        }

        if (found.Count > 0 && set.WeightedCount >= Cutoff)
        {
            return false;
        }

        var counts = set.Units.CountBy(unit => (unit.Hot, unit.Cold)).ToDictionary();
        int[] units = Array.ConvertAll(graph.Pairs, pair => counts.GetValueOrDefault((pair.Hot, pair.Cold)));
        if (IsKnown(units))
        {
            return false;
        }

        found.RemoveAll(entry => set.WeightedCount < graph.Scale.Below(entry.Set.WeightedCount));
        found.Add((units, set));
        return true;
    }

    private bool IsKnown(int[] units) => found.Exists(entry => entry.Units.AsSpan().SequenceEqual(units));
}

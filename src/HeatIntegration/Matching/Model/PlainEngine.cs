using HeatIntegration.Execution;
using HeatIntegration.Matching.Search;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.Model;

/// <summary>The printed model on the solver alone. The solver's answers count only once their heat has been placed.</summary>
internal sealed class PlainEngine(
    MatchGraph graph, MatchOptions options, IProgress<SearchProgress>? progress, Faults faults, Deadline deadline)
    : IProgress<SolverProgress>
{
    // HiGHS needs about 2 kB for each.
    public const long MostVariables = 400_000;

    private readonly Lock gate = new();
    private MatchModel? model;
    private Selection? best;

    public SearchOutcome Run()
    {
        MatchModel.RequireAtMost(MostVariables, graph, isReduced: true);
        model = new MatchModel(graph, new());
        var linear = model.Builder.Build();
        var settings = new SolveSettings { TimeLimit = deadline.Remaining, Seed = options.Seed };
        var solution = options.Solver.Solve(linear, settings, progress is null ? null : this, deadline.Token);

        // The solver's last word stands where it is as good, so that listening to progress changes no result.
        var last = solution.HasSolution ? Complete(model.EdgesOn(solution.Values)) : null;
        best = last is not null && !(best?.Weight < last.Weight) ? last : best;
        bool hasFailed = solution.Termination is Termination.Failed or Termination.Infeasible or Termination.Unbounded;
        if (hasFailed)
        {
            faults.Report(options.Solver, $"The match model has an answer, but its solve ended as {solution.Termination}.");
        }

        double bound = hasFailed ? 0 : Believe(solution.Bound);
        return new(best, bound, solution.Termination == Termination.TimeLimit ? StopReason.TimeLimit : deadline.IsOver ? deadline.Reason : StopReason.Stalled);
    }

    public void Report(SolverProgress value)
    {
        lock (gate)
        {
            if (value.HasSolution && Completion.Of(graph, model!.EdgesOn(value.Values), deadline) is { } found && !(best?.Weight <= found.Weight))
            {
                best = found;
            }

            progress!.Report(new(Matcher.Stage, best?.Weight, Believe(value.Bound), deadline.Elapsed));
        }
    }

    private Selection? Complete(int[][] edges)
    {
        Selection? completed = Completion.Of(graph, edges, deadline);
        if (completed?.Weight >= graph.Scale.Above(graph.Select(edges).Weight))
        {
            faults.Report(options.Solver, $"The solver's matches did not place all the heat, so units were added to them.");
        }

        return completed;
    }

    /// <summary>A bound that a checked answer contradicts says nothing.</summary>
    private double Believe(double bound)
    {
        double rounded = double.IsFinite(bound) ? graph.Scale.RoundUp(bound) : 0;
        if (best?.Weight < graph.Scale.Below(rounded))
        {
            faults.Report(options.Solver, $"The solver's lower bound on the matches is above a checked answer, and was not used.");
            return 0;
        }

        return rounded;
    }
}

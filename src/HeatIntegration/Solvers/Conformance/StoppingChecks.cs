using System.Diagnostics;
using static HeatIntegration.Solvers.Conformance.KnownModels;

namespace HeatIntegration.Solvers.Conformance;

/// <summary>What a back end must do when it is stopped before it can finish.</summary>
internal static class StoppingChecks
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(200);

    // Not a measure of speed: it only tells a solver that stops from one that does not.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Action<ISolver>[] All =>
    [
        StopsAtItsTimeLimit, StopsWhenCancelled, ClaimsNothingFalseAtANodeLimit, DoesNotStartWithoutTime, SolvesAfterBeingStopped,
        StopsALinearProgramAndSolvesAgain,
    ];

    private static void StopsAtItsTimeLimit(ISolver solver)
    {
        using var rescue = new CancellationTokenSource(Patience);
        ExpectCutShort(solver, new() { TimeLimit = Moment }, [Termination.TimeLimit], rescue.Token);
    }

    private static void StopsWhenCancelled(ISolver solver)
    {
        using var cancellation = new CancellationTokenSource(Moment);
        ExpectCutShort(solver, new() { TimeLimit = Patience }, [Termination.Cancelled], cancellation.Token);
    }

    private static void ClaimsNothingFalseAtANodeLimit(ISolver solver) =>
        ExpectCutShort(solver, new() { NodeLimit = 5, TimeLimit = 2 * Moment }, [Termination.NodeLimit, Termination.TimeLimit], CancellationToken.None);

    private static void DoesNotStartWithoutTime(ISolver solver)
    {
        ExpectCutShort(solver, new() { TimeLimit = TimeSpan.Zero }, [Termination.TimeLimit], CancellationToken.None);
        ExpectCutShort(solver, new() { TimeLimit = Patience }, [Termination.Cancelled], new CancellationToken(canceled: true));
    }

    private static void SolvesAfterBeingStopped(ISolver solver)
    {
        var (model, planted) = MarketSplit();
        using var session = solver.Open(model);
        using var cancellation = new CancellationTokenSource(Moment);
        session.Solve(new() { TimeLimit = Patience }, null, cancellation.Token);
        for (int variable = 0; variable < planted.Length; variable++)
        {
            session.SetVariableBounds(variable, planted[variable], planted[variable]);
        }

        Expect.Optimum(model, session.Solve(), 0);
    }

    private static void StopsALinearProgramAndSolvesAgain(ISolver solver)
    {
        var model = Tangle();
        using var session = solver.Open(model);
        Expect.Ends(session.Solve(new() { TimeLimit = Moment }), Termination.TimeLimit);

        using var cancellation = new CancellationTokenSource(2 * Moment);
        long started = Stopwatch.GetTimestamp();
        var solution = session.Solve(new() { TimeLimit = Patience }, null, cancellation.Token);
        Expect.That(Stopwatch.GetElapsedTime(started) < Patience / 2, $"it ran on for {Patience.TotalSeconds / 2} s.");
        Expect.Ends(solution, Termination.Cancelled);
        Expect.Truthful(model, solution);

        for (int variable = 0; variable < model.VariableCount; variable++)
        {
            session.SetVariableBounds(variable, 0, 0);
        }

        Expect.Optimum(model, session.Solve(), 0);
    }

    private static void ExpectCutShort(ISolver solver, SolveSettings settings, Termination[] allowed, CancellationToken token)
    {
        var model = MarketSplit().Model;
        long started = Stopwatch.GetTimestamp();
        var reports = new ProgressLog();
        var solution = solver.Solve(model, settings, reports, token);
        Expect.That(Stopwatch.GetElapsedTime(started) < Patience, $"it ran on for {Patience.TotalSeconds} s.");
        Expect.Ends(solution, allowed);
        Expect.Truthful(model, solution);
        Expect.AtMost(solution.Bound, 0);
        reports.ExpectTruthful(model, 0);
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>Finds a short period's least utility cost, with any heaters and coolers allowed.</summary>
internal static class ShortPeriodCost
{
    /// <summary>A run that needs no solver, and is often provably the best; null if the deadline came first.</summary>
    public static ShortPeriodRun? Guess(ShortPeriod period, Deadline deadline)
    {
        if (period.Run(ShortPeriodChoice.Open, deadline) is not { } open)
        {
            return null;
        }

        if (!open.IsFeasible || period.Contested.Count == 0)
        {
            return open with { IsProven = true };
        }

        return period.Run(period.Round(open), deadline) is { } rounded ? rounded with { IsProven = rounded.CostsNoMoreThan(open) } : null;
    }

    /// <summary>Lets the solver choose the subnetworks. Its choice counts only at the cost that the exact LP finds for it.</summary>
    public static ShortPeriodRun Improve(ShortPeriodRun guess, SearchOptions options, Deadline deadline)
    {
        var builder = new LinearModelBuilder();
        var model = new ShortPeriodModel(guess.Period, builder, switchOfAdded: null);
        double unit = CostUnit(guess);
        builder.AddConstraint(0, 0, model.CostIn(unit).Append(new(builder.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost: 1), -1)));
        Solution solution = Solve(builder, options, deadline, cutoff: null);
        if (!solution.HasSolution)
        {
            return guess with { IsProven = !guess.IsFeasible && solution.Termination == Termination.Infeasible };
        }

        ShortPeriodRun? found = guess.Period.Run(model.ChoiceIn(solution, added: null), deadline);
        ShortPeriodRun best = found is not null && found.CostsNoMoreThan(guess) ? found : guess;
        double gap = Math.Abs((best.Operation.Cost / unit) - solution.Objective);
        return best with { IsProven = best.IsFeasible && solution.Termination == Termination.Optimal && gap <= Tolerance.Solver };
    }

    /// <summary>A cost of about the size of the period's own, so that the solver's tolerances are relative to it.</summary>
    public static double CostUnit(ShortPeriodRun run)
    {
        double most = run.Period.Balance.FreeLoads.Max(load => Math.Abs(load.Price)) * run.Period.Balance.Scale;
        return most > 0 ? Math.Max(run.Turnover, 1e-4 * most) : 1;
    }

    /// <summary>Keeps a little of the time back, to turn the solver's answer into exact loads.</summary>
    public static Solution Solve(LinearModelBuilder builder, SearchOptions options, Deadline deadline, double? cutoff) => options.Solver.Solve(
        builder.Build(), new() { TimeLimit = deadline.Share(0.8).Remaining, Seed = options.Seed, Cutoff = cutoff }, null, deadline.Token);
}

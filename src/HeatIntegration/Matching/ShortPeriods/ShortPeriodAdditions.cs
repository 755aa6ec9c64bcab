using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>Finds the fewest added heaters and coolers with which every short period keeps its cost. The periods share them.</summary>
internal sealed class ShortPeriodAdditions(ShortPeriodRun[] cheapest)
{
    public ShortPeriodRun[] Runs { get; private set; } = [.. cheapest];

    public HashSet<StreamPair> Added => [.. Runs.SelectMany(run => run.Added)];

    /// <summary>Tries to do without all of them, and then without each in turn, lightest first.</summary>
    public void DropSpare(Deadline deadline)
    {
        ILookup<StreamPair, double> heat = Runs.SelectMany(run => run.Flows).ToLookup(flow => new StreamPair(flow.Hot, flow.Cold), flow => flow.Heat);
        TryWith([], deadline);
        foreach (StreamPair pair in Added.OrderBy(pair => heat[pair].Sum()).TakeWhile(_ => !deadline.IsOver))
        {
            TryWith([.. Added.Where(other => other != pair)], deadline);
        }
    }

    /// <summary>Asks the solver for fewer, and returns whether the number is then proven to be the least.</summary>
    public bool Minimise(SearchOptions options, Deadline deadline)
    {
        int count = Added.Count;
        if (count == 0 || deadline.IsOver)
        {
            return count == 0;
        }

        var builder = new LinearModelBuilder();
        var switches = new Dictionary<StreamPair, int>();
        int SwitchOf(StreamPair pair) => switches.TryGetValue(pair, out int known) ? known : switches[pair] = builder.AddVariable(0, 1, cost: 1, isInteger: true);
        var models = new Dictionary<ShortPeriod, ShortPeriodModel>();
        foreach (ShortPeriodRun run in cheapest.Where((_, index) => Runs[index].Added.Any()))
        {
            if (deadline.IsOver)
            {
                return false;
            }

            double unit = ShortPeriodCost.CostUnit(run);
            models[run.Period] = new(run.Period, builder, SwitchOf);
            builder.AddConstraint(double.NegativeInfinity, (run.Operation.Cost / unit) + Tolerance.Placed, models[run.Period].CostIn(unit));
        }

        Solution solution = ShortPeriodCost.Solve(builder, options, deadline, cutoff: count - 0.5);
        if (!solution.HasSolution)
        {
            return solution.Termination == Termination.Infeasible;
        }

        HashSet<StreamPair> chosen = [.. switches.Where(entry => solution.Values[entry.Value] > 0.5).Select(entry => entry.Key)];
        return TryChoices(run => models.GetValueOrDefault(run.Period)?.ChoiceIn(solution, chosen), deadline) && solution.Termination == Termination.Optimal;
    }

    private void TryWith(HashSet<StreamPair> allowed, Deadline deadline) =>
        TryChoices(run => allowed.IsSupersetOf(run.Added) ? null : run.Choice with { Added = allowed }, deadline);

    /// <summary>Takes the new choices if every period keeps its cost under them. A period that is given none stays as it is.</summary>
    private bool TryChoices(Func<ShortPeriodRun, ShortPeriodChoice?> choose, Deadline deadline)
    {
        ShortPeriodRun[] changed = [.. Runs];
        for (int index = 0; index < changed.Length; index++)
        {
            if (choose(Runs[index]) is { } choice)
            {
                if (Runs[index].Period.Run(choice, deadline) is not { } run || !run.CostsNoMoreThan(cheapest[index]))
                {
                    return false;
                }

                changed[index] = run with { IsProven = cheapest[index].IsProven };
            }
        }

        Runs = changed;
        return true;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Solves one period's transshipment LP on a back end, and once more for each way in which a tie is broken.</summary>
internal sealed class PlainProgram(PeriodBalance balance, SearchOptions options, Deadline deadline)
{
    private const long MostVariables = 400_000;

    private readonly FreeLoad[] free = Array.FindAll(balance.FreeLoads, load => !load.IsPhantom);

    /// <summary>The objectives that have been met, each with its best value.</summary>
    private readonly List<(Func<FreeLoad, double> CostOf, double Best)> held = [];

    /// <summary>How the solve for least cost ended.</summary>
    public Termination Termination { get; private set; }

    /// <summary>The value of each free load; null unless the solver found the least cost.</summary>
    /// <exception cref="ProblemException">The model would be too large.</exception>
    public double[]? Solve()
    {
        if (TransshipmentModel.MostVariablesOf(balance) > MostVariables)
        {
            string name = balance.Period.Name;
            throw Require.Fault($"Period '{name}': the plain LP would have over {MostVariables:N0} variables. Use the default engine.");
        }

        double[]? loads = Minimise(load => load.Price, out Termination termination);
        Termination = termination;
        foreach (Func<FreeLoad, double> tieBreak in loads is null ? [] : TieBreaks())
        {
            loads = Minimise(tieBreak, out _) ?? loads;
        }

        return loads;
    }

    private IEnumerable<Func<FreeLoad, double>> TieBreaks()
    {
        yield return load => load.IsUtility ? 1 : 0;
        if (free.Any(load => !load.IsUtility))
        {
            yield return load => load.IsUtility ? 0 : 1;
        }

        // The sums above and the period's balance leave no choice for the last load of each kind.
        IEnumerable<FreeLoad> open = free.Where(load => free.Skip(load.Index + 1).Any(later => later.IsUtility == load.IsUtility));
        foreach (FreeLoad preferred in free.Length > 2 || free.Select(load => load.IsHot).Distinct().Count() < 2 ? open : [])
        {
            yield return load => load != preferred ? 0 : load.IsUtility ? -1 : 1;
        }
    }

    private double[]? Minimise(Func<FreeLoad, double> costOf, out Termination termination)
    {
        var builder = new LinearModelBuilder();
        int[] variables = new TransshipmentModel(builder, balance, costOf).Loads;
        foreach ((Func<FreeLoad, double> earlier, double best) in held)
        {
            builder.AddConstraint(double.NegativeInfinity, best, free.Select(load => new Term(variables[load.Index], earlier(load))));
        }

        var settings = new SolveSettings { TimeLimit = deadline.Remaining, Seed = options.Seed };
        Solution solution = options.Solver.Solve(builder.Build(), settings, null, deadline.Token);
        termination = solution.Termination;
        bool isWhole = solution.Values.Length == builder.VariableCount && solution.Values.All(double.IsFinite);
        if (termination != Termination.Optimal || !isWhole)
        {
            return null;
        }

        held.Add((costOf, free.Sum(load => costOf(load) * solution.Values[variables[load.Index]])));
        double ValueOf(FreeLoad load) => load.IsPhantom ? 0 : load.WithoutNoise(solution.Values[variables[load.Index]], balance.Noise);
        return Array.ConvertAll(balance.FreeLoads, ValueOf);
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Targeting;

/// <summary>Builds the transshipment LP for least utility cost.</summary>
public static class TargetModelBuilder
{
    private const long MostVariables = 2_000_000;

    /// <summary>The LP of all periods, with names, for any solver or for <see cref="MpsWriter"/>.</summary>
    /// <remarks>
    /// Its objective is <see cref="UtilityTargets.AnnualCost"/>, and <c>load_PERIOD_NAME</c> is the load of a utility, in kW.
    /// The periods share no variable, so <see cref="Problem.WithPeriods"/> gives the model of any one.
    /// </remarks>
    /// <exception cref="ProblemException">The model would have over two million variables.</exception>
    public static LinearModel Build(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        problem.RequireExpanded("the targeting LP");
        var model = new LinearModelBuilder();
        var rules = new MatchRules(problem);
        double year = problem.Periods.Sum(period => period.Duration);
        foreach (Period period in problem.Periods.Where(period => period.FlowingStreams.Any()))
        {
            var balance = new PeriodBalance(problem, period, rules);
            if (model.VariableCount + TransshipmentModel.MostVariablesOf(balance) > MostVariables)
            {
                throw Require.Fault($"The targeting LP would have over {MostVariables:N0} variables. Use fewer periods or streams.");
            }

            _ = new TransshipmentModel(model, balance, load => load.Price * period.Duration / year);
        }

        return model.Build();
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Matching.Model;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Builds the transshipment MILP for fewest units over all periods that are not short, as Floudas and Grossmann print it.</summary>
public static class MatchModelBuilder
{
    private const long MostVariables = 2_000_000;

    /// <summary>The size of the model, found without building it.</summary>
    /// <param name="targets">The utility targets to be met.</param>
    /// <param name="countRule">How matches are counted.</param>
    /// <param name="reduce">Whether pairs of class A and B share their binaries among periods.</param>
    /// <exception cref="ProblemException">A period has no target, or the problem is too large to match.</exception>
    public static MatchModelSize Measure(UtilityTargets targets, CountRule countRule = CountRule.Units, bool reduce = true) =>
        MatchModel.Measure(MatchGraph.Required(targets, countRule), reduce);

    /// <summary>The model, with names, for any solver or for <see cref="MpsWriter"/>. Its objective is the weighted count.</summary>
    /// <inheritdoc cref="Measure" path="/param"/>
    /// <exception cref="ProblemException">A period has no target, or the model would have over two million variables.</exception>
    public static LinearModel Build(UtilityTargets targets, CountRule countRule = CountRule.Units, bool reduce = true)
    {
        var graph = MatchGraph.Required(targets, countRule);
        MatchModel.RequireAtMost(MostVariables, graph, reduce);
        return new MatchModel(graph, new() { IsReduced = reduce, HasNames = true }).Builder.Build();
    }
}

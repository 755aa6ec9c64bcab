using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Matching.Model;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Sorts the pairs that could match into the classes of Floudas and Grossmann.</summary>
public static class PairClassifier
{
    /// <summary>The pairs that are possible in some period that is not short, in the order of their hot and then their cold names.</summary>
    /// <exception cref="ProblemException">Such a period has no target, or the problem is too large to match.</exception>
    public static ImmutableArray<ClassifiedPair> Classify(UtilityTargets targets)
    {
        var graph = MatchGraph.Required(targets, CountRule.Units);
        return [.. Enumerable.Range(0, graph.Pairs.Length).Select(pair => Classify(graph, pair))];
    }

    internal static ClassifiedPair Classify(MatchGraph graph, int pair)
    {
        int[] places = Array.ConvertAll(graph.Modes, mode => graph.BlocksOf(mode, pair).Count());
        int dominant = Array.FindIndex(places, count => count > 1);
        return places.Count(count => count > 1) switch
        {
            0 => new(graph.Pairs[pair], PairClass.A, null, 1),
            1 => new(graph.Pairs[pair], PairClass.B, graph.Blocks[graph.Modes[dominant].Start].Period, places[dominant]),
            _ => new(graph.Pairs[pair], PairClass.General, null, places.Sum()),
        };
    }
}

using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Bounds;

/// <summary>
/// Adds to one mode's bound the streams that it lacks. Each needs a unit of its own in the block where it first occurs,
/// but for one in each group that such streams form among themselves.
/// </summary>
internal static class OverlapBound
{
    private const int MostBlocks = 16;

    public static double Of(MatchGraph graph, IReadOnlyList<IBlockFacts> facts)
    {
        double lightest = graph.Weights.Min();
        return graph.Modes.Max(mode =>
        {
            double bound = facts.Skip(mode.Start).Take(mode.Count).Sum(block => block.LeastWeight);
            if (graph.Blocks.Length > MostBlocks || graph.Modes.Length == 1)
            {
                return bound;
            }

            var seen = graph.Blocks.AsSpan(mode.Start..mode.End).ToArray()
                .SelectMany(block => block.Members)
                .Select(member => member.Name)
                .ToHashSet(StringComparer.Ordinal);
            foreach (var (index, block) in graph.Blocks.Index())
            {
                int[] added = [.. Enumerable.Range(0, block.Members.Length).Where(member => seen.Add(block.Members[member].Name))];
                bound += lightest * (added.Length - facts[index].Partitions.MostPartsAmong(added));
            }

            return bound;
        });
    }
}

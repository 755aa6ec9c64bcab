using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Edges that place a block's heat in one pass down its intervals: too many, but at once, however large the block is.</summary>
/// <remarks>Where pairs may not match, some heat may be left for <see cref="Completion"/> to place.</remarks>
internal static class WaterFilling
{
    public static int[] EdgesOf(Block block)
    {
        long[] given = new long[block.HotCount];
        List<int>[] partners = [.. block.Members.Select(_ => new List<int>())];
        for (int boundary = 1; boundary <= block.Intervals; boundary++)
        {
            long Take(int hot, long need)
            {
                long heat = Math.Min(need, block.Above(hot, boundary) - given[hot]);
                given[hot] += heat;
                return need - heat;
            }

            // Every cold member turns to its own partners before any takes a new one.
            long[] needs = new long[block.Members.Length];
            for (int cold = block.HotCount; cold < needs.Length; cold++)
            {
                needs[cold] =
                    partners[cold].Aggregate(block.Above(cold, boundary) - block.Above(cold, boundary - 1), (need, hot) => Take(hot, need));
            }

            for (int cold = block.HotCount; cold < needs.Length; cold++)
            {
                while (needs[cold] > 0 && Fullest(block, cold, boundary, given) is { } hot)
                {
                    partners[cold].Add(hot);
                    needs[cold] = Take(hot, needs[cold]);
                }
            }
        }

        return [.. partners.SelectMany((hots, cold) => hots.Select(hot => block.EdgeBetween(hot, cold))).Distinct().Order()];
    }

    /// <summary>The hot member that has most heat to spare above a boundary, of those that may match a cold one.</summary>
    private static int? Fullest(Block block, int cold, int boundary, long[] given)
    {
        (int? Hot, long Spare) fullest = (null, 0);
        for (int hot = 0; hot < block.HotCount; hot++)
        {
            long spare = block.Above(hot, boundary) - given[hot];
            fullest = spare > fullest.Spare && block.EdgeBetween(hot, cold) >= 0 ? (hot, spare) : fullest;
        }

        return fullest.Hot;
    }
}

using System.Runtime.CompilerServices;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Bounds;

// The partition bound holds for pieces as it does for members: p pieces that can form no more than c groups need p - c edges between them.
internal sealed partial class Separator
{
    private const int MostGroupsFollowed = 2_000;

    private readonly DisjointSets pieces;
    private ulong[] whole = [];

    /// <summary>Joins members along the edges of highest value, and takes the stage at which the edges between pieces fall shortest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Contract(Partitions partitions)
    {
        bool isFollowed = partitions.All?.Length <= MostGroupsFollowed;
        int groups = isFollowed ? partitions.All!.Length : 0, count = block.Members.Length;
        whole = whole.Length < groups ? new ulong[groups] : whole;
        partitions.All.AsSpan(0, groups).CopyTo(whole);
        pieces.Reset();
        (double Miss, int Joined, int Least) best = (LeastMiss, -1, 0);
        for (int joined = 0; joined <= supportCount; joined++)
        {
            if (joined > 0)
            {
                var (hot, cold, _) = block.Edges[support[joined - 1]];
                if (!pieces.Join(hot, cold))
                {
                    continue;
                }

                count--;
                groups = KeepWhole(groups, hot, cold);
            }

            if (joined < supportCount && -keys[joined] > 1 - Zero)
            {
                continue;
            }

            // The unions of c groups are 2^c - 1 groups.
            int least = count - Math.Min(partitions.MostParts, isFollowed ? int.Log2(groups + 1) : count);
            double miss = least;
            for (int index = joined; index < supportCount; index++)
            {
                miss += IsBetweenPieces(support[index]) ? keys[index] : 0;
            }

            ownWork += (supportCount - joined) >> 1;
            best = miss > best.Miss - Zero ? (miss, joined, least) : best;
        }

        if (best.Joined >= 0)
        {
            AddPartition(best.Joined, best.Least);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepWhole(int groups, int hot, int cold)
    {
        int kept = 0;
        for (int index = 0; index < groups; index++)
        {
            ulong group = whole[kept] = whole[index];
            kept += (int)(~((group >> hot) ^ (group >> cold)) & 1);
        }

        ownWork += 1 + (groups >> 3);
        return kept;
    }

    private void AddPartition(int joined, int least)
    {
        pieces.Reset();
        foreach (int edge in support.AsSpan(0, joined))
        {
            pieces.Join(block.Edges[edge].Hot, block.Edges[edge].Cold);
        }

        for (int edge = 0; edge < coefficients.Length; edge++)
        {
            coefficients[edge] = IsBetweenPieces(edge) ? 1 : 0;
        }

        AddCut(least);
    }

    private bool IsBetweenPieces(int edge) => pieces.Find(block.Edges[edge].Hot) != pieces.Find(block.Edges[edge].Cold);
}

using System.Numerics;
using HeatIntegration.Matching.Model;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Bounds;

/// <summary>The ways in which a block can fall into self-sufficient groups. N members in c groups need at least N - c matches. Immutable.</summary>
internal sealed class Partitions
{
    private const int MostExamples = 3_000;

    private readonly Block block;

    // By member: no group that holds it is smaller.
    private readonly int[] smallest;

    /// <summary>From a list, smallest first, that has every group of up to some size.</summary>
    public Partitions(Block block, IReadOnlyList<int[]> groups, int completeSize)
    {
        int count = block.Members.Length;
        bool IsSlight(int member) => block.Duty(member) <= 2 * block.Leeway;
        (this.block, smallest) = (block, [.. Enumerable.Range(0, count).Select(member => IsSlight(member) ? 1 : completeSize + 1)]);
        foreach (int[] group in groups)
        {
            Array.ForEach(group, member => smallest[member] = Math.Min(smallest[member], group.Length));
        }

        // A group needs a hot and a cold member, unless it has next to no heat.
        Examples = [.. groups.Where(group => 2 * group.Length <= count).Take(MostExamples)];
        MostParts = Math.Min(block.HotCount, count - block.HotCount) + Enumerable.Range(0, count).Count(IsSlight);
        MostParts = Math.Clamp(MostPartsAmong(Enumerable.Range(0, count)), 1, MostParts);
    }

    /// <summary>From all groups, as bit sets of members, smallest first.</summary>
    private Partitions(Block block, ulong[] groups)
        : this(block, Array.ConvertAll(groups, MembersOf), block.Members.Length - 1) => (All, MostParts) = (groups, Math.Min(MostParts, Pack(groups)));

    /// <summary>Every group, as a bit set of members, smallest first and so the whole block last; null where they are not all known.</summary>
    public ulong[]? All { get; }

    /// <summary>Some groups of no more than half the members, smallest first.</summary>
    public int[][] Examples { get; }

    /// <summary>No answer has more connected pieces in this block.</summary>
    public int MostParts { get; }

    public static Partitions FromAll(Block block, IEnumerable<ulong> groups) =>
        new(block, [.. groups.Append((1UL << block.Members.Length) - 1).Distinct().OrderBy(BitOperations.PopCount).ThenBy(group => group)]);

    /// <summary>No answer has more pieces that hold these members only. Each member is at most its share of its smallest group.</summary>
    public int MostPartsAmong(IEnumerable<int> members) => (int)(members.Sum(member => 1.0 / smallest[member]) + 1e-9);

    /// <summary>The least weight of a forest with this many pieces, given the weight of each edge.</summary>
    public double LeastWeight(Func<int, double> weightOf, int parts)
    {
        var pieces = new DisjointSets(block.Members.Length);
        return Enumerable.Range(0, block.Edges.Length).OrderBy(weightOf)
            .Where(edge => pieces.Join(block.Edges[edge].Hot, block.Edges[edge].Cold))
            .Take(block.Members.Length - parts).Sum(weightOf);
    }

    private static int[] MembersOf(ulong group)
    {
        int[] members = new int[BitOperations.PopCount(group)];
        for (int index = 0; group != 0; group &= group - 1)
        {
            members[index++] = BitOperations.TrailingZeroCount(group);
        }

        return members;
    }

    // Any union of an answer's pieces is a group too, so every split can be reached by taking off its smallest piece, again and again.
    private static int Pack(ulong[] groups)
    {
        var partsOf = new Dictionary<ulong, int>();
        foreach (ulong whole in groups)
        {
            int parts = 1, half = BitOperations.PopCount(whole) / 2;
            for (int index = 0; BitOperations.PopCount(groups[index]) <= half; index++)
            {
                if ((groups[index] & ~whole) == 0 && partsOf.TryGetValue(whole ^ groups[index], out int others))
                {
                    parts = Math.Max(parts, others + 1);
                }
            }

            partsOf[whole] = parts;
        }

        return partsOf[groups[^1]];
    }
}

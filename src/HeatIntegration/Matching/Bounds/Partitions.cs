using System.Numerics;
using HeatIntegration.Execution;

namespace HeatIntegration.Matching.Bounds;

/// <summary>The ways in which a block can fall into self-sufficient groups. N members in c groups need at least N - c matches. Immutable.</summary>
internal sealed class Partitions
{
    private const int MostGroupsPacked = 4_000;

    private readonly Block block;

    // By group, the most parts that it can be split into; empty where that is not known.
    private readonly Dictionary<ulong, int> partsOf = [];
    private readonly HashSet<ulong> isGroup;

    /// <summary>What is known without a search: a group needs a hot and a cold member, unless it has next to no heat.</summary>
    public Partitions(Block block)
    {
        (this.block, isGroup, Groups) = (block, [], []);
        int slight = Enumerable.Range(0, block.Members.Length).Count(member => block.Duty(member) <= 2 * block.Leeway);
        MostParts = Math.Min(block.HotCount, block.Members.Length - block.HotCount) + slight;
    }

    public Partitions(Block block, IEnumerable<ulong> groups, bool isComplete)
        : this(block)
    {
        Groups = [.. groups.OrderBy(BitOperations.PopCount).ThenBy(group => group)];
        (isGroup, IsComplete) = ([.. Groups], isComplete);
        if (isComplete && Groups.Length <= MostGroupsPacked)
        {
            Pack();
            MostParts = partsOf.GetValueOrDefault(Everyone, MostParts);
        }
        else if (isComplete)
        {
            double parts = Enumerable.Range(0, block.Members.Length).Sum(member => 1.0 / BitOperations.PopCount(Groups.First(group => (group >> member & 1) == 1)));
            MostParts = Math.Min(MostParts, (int)(parts + 1e-9));
        }
    }

    /// <summary>The groups found, as bit sets of members, smallest first.</summary>
    public ulong[] Groups { get; }

    /// <summary>Whether there are no other groups.</summary>
    public bool IsComplete { get; }

    /// <summary>No answer has more connected pieces in this block.</summary>
    public int MostParts { get; }

    private ulong Everyone => (1UL << block.Members.Length) - 1;

    /// <summary>The least weight of a forest with few enough pieces, given the weight of each edge.</summary>
    public double LeastWeight(Func<int, double> weightOf) => LeastWeight(weightOf, MostParts);

    /// <summary>The least weight of a forest with this many pieces.</summary>
    public double LeastWeight(Func<int, double> weightOf, int parts)
    {
        var pieces = new DisjointSets(block.Members.Length);
        return Enumerable.Range(0, block.Edges.Length).OrderBy(weightOf)
            .Where(edge => pieces.Join(block.Edges[edge].Hot, block.Edges[edge].Cold))
            .Take(block.Members.Length - parts).Sum(weightOf);
    }

    /// <summary>The group of each member in a random split, which tends to have many parts; null if none is known.</summary>
    public int[]? Draw(ref FastRandom random)
    {
        if (Groups.Length < 2)
        {
            return null;
        }

        int[] groupOf = new int[block.Members.Length];
        int number = 0, spare = random.Next(2);
        for (ulong rest = Everyone; rest != 0; number++)
        {
            ulong chosen = rest;
            int seen = 0, wanted = partsOf.GetValueOrDefault(rest) - spare - 1;
            foreach (ulong group in Groups)
            {
                if ((group & ~rest) == 0 && isGroup.Contains(rest ^ group) && partsOf.GetValueOrDefault(group, 1) == 1
                    && partsOf.GetValueOrDefault(rest ^ group) >= wanted && random.Next(++seen) == 0)
                {
                    chosen = group;
                }
            }

            for (rest ^= chosen; chosen != 0; chosen &= chosen - 1)
            {
                groupOf[BitOperations.TrailingZeroCount(chosen)] = number;
            }
        }

        return groupOf;
    }

    // Any union of an answer's pieces is a group too, so every split can be reached by taking off one group at a time.
    private void Pack()
    {
        for (int index = 0; index < Groups.Length; index++)
        {
            ulong whole = Groups[index];
            int parts = 1;
            foreach (ulong group in Groups.AsSpan(0, index))
            {
                if ((group & ~whole) == 0 && partsOf.TryGetValue(whole ^ group, out int others))
                {
                    parts = Math.Max(parts, others + 1);
                }
            }

            partsOf[whole] = parts;
        }
    }
}

using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Search;

/// <summary>Parts self-sufficient groups from the rest of a block. Each can save a match, and annealing alone seldom hits on an exact balance.</summary>
internal sealed class GroupSplitter(Block block)
{
    private const int MostDraws = 200;
    private const int LargestTried = 7;

    private readonly Dictionary<int[], bool> hasTree = [];
    private BlockFlow? flow;

    public long Work => flow?.Work ?? 0;

    /// <summary>For each member, a label that it shares with those that these edges connect it to.</summary>
    public int[] PiecesOf(int[] edges)
    {
        var pieces = new DisjointSets(block.Members.Length);
        Array.ForEach(edges, edge => pieces.Join(block.Edges[edge].Hot, block.Edges[edge].Cold));
        return [.. Enumerable.Range(0, block.Members.Length).Select(pieces.Find)];
    }

    /// <summary>Gives a new label to a random one of these groups, most likely a small one, that can leave its piece. Says whether it found one.</summary>
    public bool Split(int[] labels, int[][] groups, ref FastRandom random)
    {
        for (int draw = Math.Min(MostDraws, 4 * groups.Length); draw > 0; draw--)
        {
            int[] group = groups[(int)(Math.Pow(random.NextDouble(), 3) * groups.Length)];
            int label = labels[group[0]];
            if (Array.TrueForAll(group, member => labels[member] == label)
                && Enumerable.Range(0, labels.Length).Where(member => labels[member] == label).Except(group).ToArray() is [_, ..] rest
                && block.CanStandAlone(rest)
                && MayHaveTree(group))
            {
                int next = labels.Max() + 1;
                Array.ForEach(group, member => labels[member] = next);
                return true;
            }
        }

        return false;
    }

    /// <summary>A group saves a match only if one fewer than its members can serve it. A large one gets the benefit of the doubt.</summary>
    private bool MayHaveTree(int[] group)
    {
        if (group.Length <= LargestTried && !hasTree.ContainsKey(group))
        {
            var sides = group.ToLookup(member => member < block.HotCount);
            int[] edges = [.. sides[true].SelectMany(_ => sides[false], block.EdgeBetween).Where(edge => edge >= 0)];
            flow ??= new(block);
            hasTree[group] = Reaches(block.Placeable - sides[false].Sum(block.Duty) + block.Leeway, edges, group.Length - 1);
        }

        return hasTree.GetValueOrDefault(group, true);
    }

    private bool Reaches(long unplaced, ReadOnlySpan<int> edges, int count)
    {
        bool isReached = flow!.Unplaced <= unplaced;
        for (int index = 0; !isReached && count > 0 && index + count <= edges.Length; index++)
        {
            flow.Add(edges[index]);
            isReached = Reaches(unplaced, edges[(index + 1)..], count - 1);
            flow.Undo();
        }

        return isReached;
    }
}

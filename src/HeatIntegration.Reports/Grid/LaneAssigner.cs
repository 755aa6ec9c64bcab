namespace HeatIntegration.Reports.Grid;

/// <summary>Spreads a stream's branches over parallel lanes, once its nodes are ranked from left to right.</summary>
/// <remarks>
/// The path through the most units is the top lane. Every other pipe belongs to a branch that leaves a path already laid
/// and runs until it meets one, which covers cross-pipes as well as plain splits.
/// </remarks>
internal sealed class LaneAssigner
{
    private readonly List<List<Branch>> lanes = [];
    private readonly Dictionary<GridNode, Branch> owners = [];
    private readonly Dictionary<GridNode, int> unitsAhead = [];

    public static void Assign(GridBand band)
    {
        var assigner = new LaneAssigner();
        assigner.LayBranches(band);
        band.LaneCount = assigner.lanes.Count;
        foreach ((int lane, List<Branch> branches) in assigner.lanes.Index())
        {
            branches.SelectMany(branch => branch.Edges).ToList().ForEach(edge => edge.Lane = lane);
        }

        foreach ((GridNode node, Branch owner) in assigner.owners)
        {
            node.Lane = owner.Edges[0].Lane;
        }
    }

    private void LayBranches(GridBand band)
    {
        Queue<GridEdge> starts = new(band.LeftEnd.RightEdges);
        while (starts.TryDequeue(out GridEdge? edge))
        {
            var branch = new Branch([edge]);
            owners.TryAdd(edge.Left, branch);
            while (owners.TryAdd(edge.Right, branch) && edge.Right.RightEdges.Count > 0)
            {
                List<GridEdge> onward = [.. edge.Right.RightEdges.OrderByDescending(next => UnitsAhead(next.Right)).ThenBy(next => next.Right.Rank)];
                onward.Skip(1).ToList().ForEach(starts.Enqueue);
                branch.Edges.Add(edge = onward[0]);
            }

            Lay(branch);
        }
    }

    /// <summary>Takes the first free lane below the branch's ends, or opens one sooner than cross a branch that surrounds it.</summary>
    private void Lay(Branch branch)
    {
        (int from, int to) = (LaneOf(branch.Start), LaneOf(branch.End));
        int lane = Math.Min(from, to) + 1;
        while (lane < lanes.Count && lane != Math.Max(from, to) && lanes[lane].Exists(branch.Meets) && !lanes[lane].Exists(branch.LiesWithin))
        {
            lane++;
        }

        if (lane == lanes.Count || lanes[lane].Exists(branch.Meets))
        {
            lanes.Insert(lane, []);
        }

        lanes[lane].Add(branch);
    }

    private int LaneOf(GridNode node) => lanes.FindIndex(lane => lane.Contains(owners[node]));

    private int UnitsAhead(GridNode node)
    {
        if (!unitsAhead.TryGetValue(node, out int count))
        {
            int beyond = node.RightEdges.Select(edge => UnitsAhead(edge.Right)).DefaultIfEmpty().Max();
            unitsAhead[node] = count = beyond + (node.Kind == GridNodeKind.Unit ? 1 : 0);
        }

        return count;
    }

    private sealed class Branch(List<GridEdge> edges)
    {
        public List<GridEdge> Edges { get; } = edges;

        public GridNode Start => Edges[0].Left;

        public GridNode End => Edges[^1].Right;

        public bool Meets(Branch other) => other.Start.Rank <= End.Rank && Start.Rank <= other.End.Rank;

        public bool LiesWithin(Branch other) =>
            other.Start.Rank <= Start.Rank && End.Rank <= other.End.Rank && (other.Start != Start || other.End != End);
    }
}

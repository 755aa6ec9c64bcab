namespace HeatIntegration.Reports.Grid;

/// <summary>Which nodes share a column, and which columns must lie left of which. It refuses any change that would leave no order.</summary>
internal sealed class ColumnGraph
{
    private readonly Dictionary<GridNode, Column> columns = [];

    /// <summary>Gives each node of the piping a column of its own. Terminals need none: they are at the edges.</summary>
    public ColumnGraph(IReadOnlyList<GridBand> bands)
    {
        foreach (GridNode node in bands.SelectMany(band => band.Nodes).Where(node => node.Kind != GridNodeKind.Terminal))
        {
            columns[node] = new Column(columns.Count, node);
        }

        foreach (GridEdge edge in bands.SelectMany(band => band.Edges))
        {
            if (columns.TryGetValue(edge.Left, out Column? left) && columns.TryGetValue(edge.Right, out Column? right))
            {
                Order(left, right);
            }
        }
    }

    /// <summary>Puts two nodes in one column, unless one must lie left of the other.</summary>
    public bool TryAlign(GridNode first, GridNode second)
    {
        (Column kept, Column merged) = (columns[first], columns[second]);
        if (kept == merged || Leads([kept], [merged]) || Leads([merged], [kept]))
        {
            return kept == merged;
        }

        foreach (Column before in merged.Before)
        {
            before.After.Remove(merged);
            Order(before, kept);
        }

        foreach (Column after in merged.After)
        {
            after.Before.Remove(merged);
            Order(kept, after);
        }

        kept.Nodes.AddRange(merged.Nodes);
        merged.Nodes.ForEach(node => columns[node] = kept);
        return true;
    }

    /// <summary>Adds a pinch node to a stream, with no place in the order yet.</summary>
    public GridNode AddPinch(GridBand band)
    {
        GridNode pinch = band.Add(GridNodeKind.Pinch);
        columns[pinch] = new Column(columns.Count, pinch);
        return pinch;
    }

    /// <summary>Puts a new node between two sets of nodes, unless one of the right set must lie left of one of the left set.</summary>
    public bool TryPutBetween(GridNode node, IEnumerable<GridNode> left, IEnumerable<GridNode> right)
    {
        List<Column> before = [.. left.Select(other => columns[other])], after = [.. right.Select(other => columns[other])];
        if (Leads(after, before))
        {
            return false;
        }

        before.ForEach(other => Order(other, columns[node]));
        after.ForEach(other => Order(columns[node], other));
        return true;
    }

    /// <summary>The columns from left to right: the hottest first where there is a choice, with forks as late and joins as early as they can be.</summary>
    public List<List<GridNode>> Sort(Func<GridNode, double> hotness)
    {
        List<List<GridNode>> sorted = [];
        HashSet<Column> placed = [];
        foreach (Column column in ByPreference(columns.Values.Distinct()))
        {
            Place(column);
        }

        return sorted;

        IEnumerable<Column> ByPreference(IEnumerable<Column> choices) => choices
            .OrderByDescending(column => column.Kind == GridNodeKind.Unit ? hotness(column.Nodes[0]) : double.MinValue)
            .ThenBy(column => column.Kind == GridNodeKind.Fork)
            .ThenBy(column => column.Id);

        void Place(Column column)
        {
            foreach (Column before in ByPreference(column.Before.Where(before => !placed.Contains(before))))
            {
                Place(before);
            }

            if (placed.Add(column))
            {
                sorted.Add(column.Nodes);
                foreach (Column join in ByPreference(column.After.Where(after => after.Kind == GridNodeKind.Join && after.Before.IsSubsetOf(placed))))
                {
                    Place(join);
                }
            }
        }
    }

    private static void Order(Column left, Column right)
    {
        left.After.Add(right);
        right.Before.Add(left);
    }

    /// <summary>Whether any of the starts is, or must lie left of, any of the ends.</summary>
    private static bool Leads(List<Column> starts, List<Column> ends)
    {
        HashSet<Column> seen = [.. starts];
        Stack<Column> open = new(starts);
        while (open.TryPop(out Column? column))
        {
            foreach (Column after in column.After.Where(seen.Add))
            {
                open.Push(after);
            }
        }

        return seen.Overlaps(ends);
    }

    private sealed class Column(int id, GridNode first)
    {
        public int Id { get; } = id;

        public GridNodeKind Kind { get; } = first.Kind;

        public List<GridNode> Nodes { get; } = [first];

        public HashSet<Column> Before { get; } = [];

        public HashSet<Column> After { get; } = [];
    }
}

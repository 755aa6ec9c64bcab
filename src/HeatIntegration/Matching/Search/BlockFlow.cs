using System.Runtime.CompilerServices;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>A maximum flow of heat through the edges of a block that are on, repaired as edges are switched, with undo.</summary>
/// <remarks>
/// Each member has a row of residuals by boundary: for a hot one the heat above the boundary that has not left it above, for a cold
/// one the need below the boundary that is not met below. So a hot row ends in its unplaced heat, and a cold row starts with its
/// unmet need. Each edge that is on has a row of heat by interval.
/// </remarks>
internal sealed partial class BlockFlow
{
    private readonly Block block;
    private readonly FlowTable table;
    private readonly int intervals;
    private readonly int mostLinks;
    private readonly Link[] links;
    private readonly int[] degree;
    private readonly int[] rowOf;
    private readonly Stack<int> freeRows = new();
    private readonly Stack<Change> changes = new();
    private int rowCount;
    private long unplaced;

    /// <summary>Starts with every edge off.</summary>
    public BlockFlow(Block block)
    {
        int members = block.Members.Length;
        (this.block, intervals, rowCount, unplaced) = (block, block.Intervals, members, block.Placeable);
        table = new FlowTable((2 * members) + 4, intervals + 1);
        mostLinks = Math.Max(block.HotCount, members - block.HotCount);
        links = new Link[members * mostLinks];
        degree = new int[members];
        rowOf = new int[block.Edges.Length];
        sourceCut = new int[members];
        sinkCut = new int[members];
        seen = new int[members];
        pending = new int[members + 1];
        hops = new Hop[2 * members];
        for (int member = 0; member < members; member++)
        {
            for (int boundary = 0; boundary <= intervals; boundary++)
            {
                long above = block.Above(member, boundary);
                table.Cells[table.Start(member) + boundary] = member < block.HotCount ? above : block.Duty(member) - above;
            }
        }
    }

    /// <summary>The heat that the edges cannot place; zero where that is within the block's slack.</summary>
    public long Unplaced => unplaced > block.Slack ? unplaced : 0;

    /// <summary>Steps taken so far: a measure of time that is the same on every run.</summary>
    public long Work { get; private set; }

    /// <summary>The number of edges that are on at a member.</summary>
    public int Degree(int member) => degree[member];

    /// <summary>The edge behind one of a member's links, from 0 to its <see cref="Degree"/>.</summary>
    public int EdgeAt(int member, int link) => LinksOf(member)[link].Edge;

    public bool IsOn(int edge) => rowOf[edge] != 0;

    /// <summary>The heat that an edge which is on passes in an interval. The cold side takes it there or further down.</summary>
    public long HeatAt(int edge, int interval) => table.Cells[table.Start(rowOf[edge]) + interval];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Load(int edge)
    {
        long load = 0;
        int row = rowOf[edge];
        for (int interval = table.Next(row, 0); interval < intervals; interval = table.Next(row, interval + 1))
        {
            load += table.Cells[table.Start(row) + interval];
        }

        return load;
    }

    /// <summary>The edges that are on and carry heat, in order.</summary>
    public int[] LoadedEdges()
    {
        var edges = new List<int>();
        for (int edge = 0; edge < rowOf.Length; edge++)
        {
            if (IsOn(edge) && table.Next(rowOf[edge], 0) < intervals)
            {
                edges.Add(edge);
            }
        }

        return [.. edges];
    }

    /// <summary>Switches on edges that are off, for good, and places all the heat that it can, however little is left.</summary>
    public void AddAll(IEnumerable<int> edges)
    {
        foreach (int edge in edges)
        {
            Connect(edge);
        }

        Repair(0);
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int edge)
    {
        changes.Push(new(edge, table.Mark(), unplaced));
        Connect(edge);
        Repair(block.Slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int edge)
    {
        changes.Push(new(edge, table.Mark(), unplaced));
        int row = rowOf[edge];
        long load = Load(edge);
        Disconnect(edge);
        if (load == 0)
        {
            return;
        }

        long[] cells = table.Cells;
        int hot = table.Edit(block.Edges[edge].Hot), cold = table.Edit(block.Edges[edge].Cold), flow = table.Start(row);
        long above = 0;
        for (int boundary = 0; boundary <= intervals; boundary++)
        {
            cells[hot + boundary] += above;
            cells[cold + boundary] += load - above;
            above += cells[flow + boundary];
        }

        table.Clear(row);
        unplaced += load;
        Repair(block.Slack);
    }

    /// <summary>Takes back the last <see cref="Add"/> or <see cref="Remove"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        (int edge, int mark, unplaced) = changes.Pop();
        table.UndoTo(mark);
        if (IsOn(edge))
        {
            Disconnect(edge);
        }
        else
        {
            // Free rows are a stack, so the edge gets back the row that the journal has just restored.
            Connect(edge);
        }
    }

    /// <summary>Gives up the means to undo the changes so far.</summary>
    public void Commit()
    {
        changes.Clear();
        table.Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Connect(int edge)
    {
        int row = rowOf[edge] = freeRows.Count > 0 ? freeRows.Pop() : rowCount++;
        table.EnsureRow(row);
        var (hot, cold, _) = block.Edges[edge];
        links[(hot * mostLinks) + degree[hot]++] = new(cold, row, edge);
        links[(cold * mostLinks) + degree[cold]++] = new(hot, row, edge);
        isSourceCutFresh = isSinkCutFresh = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Disconnect(int edge)
    {
        int row = rowOf[edge];
        Unlink(block.Edges[edge].Hot, row);
        Unlink(block.Edges[edge].Cold, row);
        freeRows.Push(row);
        rowOf[edge] = 0;
        isSourceCutFresh = isSinkCutFresh = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(int member, int row)
    {
        int first = member * mostLinks, at = first;
        while (links[at].Row != row)
        {
            at++;
        }

        links[at] = links[first + --degree[member]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Link> LinksOf(int member) => new(links, member * mostLinks, degree[member]);

    private readonly record struct Link(int Other, int Row, int Edge);

    private readonly record struct Change(int Edge, int Mark, long Unplaced);
}

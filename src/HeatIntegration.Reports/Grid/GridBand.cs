using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Grid;

/// <summary>One stream's strip of the diagram: its piping as a graph that runs from left to right, in which only forks and joins branch.</summary>
internal sealed class GridBand
{
    public GridBand(int index, string name, bool runsRight, Utility? utility, Network network)
    {
        (Index, Name, RunsRight, Utility) = (index, name, runsRight, utility);
        LeftEnd = Add(GridNodeKind.Terminal);
        RightEnd = Add(GridNodeKind.Terminal);
        Dictionary<string, GridNode> named = new(StringComparer.Ordinal)
        {
            [Pipe.Supply] = runsRight ? LeftEnd : RightEnd,
            [Pipe.Target] = runsRight ? RightEnd : LeftEnd,
        };
        List<(int Pipe, string Left, string Right)> pipes = [.. network.Pipes.Index().Where(each => each.Item.Stream == name).Select(each =>
            runsRight ? (each.Index, each.Item.From, each.Item.To) : (each.Index, each.Item.To, each.Item.From))];
        foreach ((int place, Exchanger exchanger) in network.Exchangers.Index().Where(each => pipes.Exists(pipe => pipe.Left == each.Item.Name)))
        {
            named[exchanger.Name] = Add(GridNodeKind.Unit, place);
        }

        Lay(named, pipes);
    }

    public int Index { get; }

    public string Name { get; }

    /// <summary>Whether it is drawn as a hot stream.</summary>
    public bool RunsRight { get; }

    /// <summary>The piped utility that it shows; null for a process stream.</summary>
    public Utility? Utility { get; }

    public GridNode LeftEnd { get; }

    public GridNode RightEnd { get; }

    public List<GridNode> Nodes { get; } = [];

    public List<GridEdge> Edges { get; } = [];

    public IEnumerable<GridNode> Units => Nodes.Where(node => node.Kind == GridNodeKind.Unit);

    public int LaneCount { get; set; } = 1;

    /// <summary>The row above its lanes, which is kept free of labels for links and pinch lines to run along.</summary>
    public int ChannelRow { get; set; }

    public int RowOf(int lane) => ChannelRow + 1 + lane;

    /// <summary>How its stream enters and leaves in a period; null where it does not flow.</summary>
    public BandEnds? EndsIn(PeriodSimulation period)
    {
        if (Utility?.In(period.Period.Name) is { } utility)
        {
            double load = period.Utilities.GetValueOrDefault(Name), span = Math.Abs(utility.Supply - utility.Target);
            return load > 0 ? new(utility.Supply, utility.Target, span > 0 ? load / span : null, load, utility.ApproachContribution) : null;
        }

        if (period.Streams.FirstOrDefault(state => state.Stream.Name == Name) is not { Stream: { } stream } found)
        {
            return null;
        }

        (double outlet, double heat) = period.HasFlows() ? (found.Outlet, found.Heat) : (stream.Target, stream.Duty);
        return new(stream.Supply, outlet, stream.HeatCapacityFlow, heat, stream.ApproachContribution);
    }

    public GridNode Add(GridNodeKind kind, int exchanger = -1)
    {
        Nodes.Add(new GridNode(this, kind, exchanger));
        return Nodes[^1];
    }

    private void Lay(Dictionary<string, GridNode> named, List<(int Pipe, string Left, string Right)> pipes)
    {
        Dictionary<string, (GridNode First, GridNode Last)> chains = new(StringComparer.Ordinal);
        foreach (string end in pipes.SelectMany(pipe => new[] { pipe.Left, pipe.Right }).Distinct(StringComparer.Ordinal))
        {
            chains[end] = Chain(named.GetValueOrDefault(end), pipes.Count(pipe => pipe.Right == end) > 1, pipes.Count(pipe => pipe.Left == end) > 1);
        }

        foreach ((int pipe, string left, string right) in pipes)
        {
            Connect(chains[left].Last, chains[right].First, pipe);
        }

        if (pipes.Count == 0)
        {
            Connect(LeftEnd, RightEnd, null);
        }
    }

    /// <summary>The nodes that stand for one end of pipes: a join if several arrive, the thing itself, and a fork if several leave.</summary>
    private (GridNode First, GridNode Last) Chain(GridNode? centre, bool joins, bool forks)
    {
        GridNode?[] parts = [joins ? Add(GridNodeKind.Join) : null, centre, forks ? Add(GridNodeKind.Fork) : null];
        List<GridNode> chain = [.. parts.OfType<GridNode>()];
        if (chain.Count == 0)
        {
            chain.Add(Add(GridNodeKind.Passage));
        }

        foreach ((GridNode left, GridNode right) in chain.Zip(chain.Skip(1)))
        {
            Connect(left, right, null);
        }

        return (chain[0], chain[^1]);
    }

    private void Connect(GridNode left, GridNode right, int? pipe)
    {
        var edge = new GridEdge(left, right, pipe);
        left.RightEdges.Add(edge);
        right.LeftEdges.Add(edge);
        Edges.Add(edge);
    }
}

/// <summary>A stream's own figures in one period.</summary>
internal sealed record BandEnds(double Inlet, double Outlet, double? HeatCapacityFlow, double Heat, double? ApproachContribution);

using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Grid;

internal enum GridNodeKind
{
    /// <summary>A stream's supply or target.</summary>
    Terminal,

    /// <summary>One side of an exchanger.</summary>
    Unit,

    /// <summary>Where branches part, reading from left to right. On a cold stream that is a mixer.</summary>
    Fork,

    /// <summary>Where branches meet, reading from left to right.</summary>
    Join,

    /// <summary>A named junction that one pipe enters and one leaves.</summary>
    Passage,

    /// <summary>Where a pinch line crosses a stream.</summary>
    Pinch,
}

/// <summary>The room that something takes around its centre, in pixels.</summary>
internal readonly record struct Reach(double Left, double Right, double Above = 0, double Below = 0)
{
    /// <summary>The room for both.</summary>
    public Reach With(Reach other) => new(Math.Max(Left, other.Left), Math.Max(Right, other.Right), Math.Max(Above, other.Above), Math.Max(Below, other.Below));
}

/// <summary>A point on a stream. The stages of the layout fill in its column, its lane and its position, in that order.</summary>
internal sealed class GridNode(GridBand band, GridNodeKind kind, int exchanger = -1)
{
    public GridBand Band { get; } = band;

    public GridNodeKind Kind { get; } = kind;

    /// <summary>For a unit, the index of its exchanger in the network.</summary>
    public int Exchanger { get; } = exchanger;

    /// <summary>For a unit, its other side; null where that is a utility with no pipes.</summary>
    public GridNode? Partner { get; set; }

    public List<GridEdge> LeftEdges { get; } = [];

    public List<GridEdge> RightEdges { get; } = [];

    public List<GridEdge> Inlets => Band.RunsRight ? LeftEdges : RightEdges;

    public List<GridEdge> Outlets => Band.RunsRight ? RightEdges : LeftEdges;

    /// <summary>The place of its column among all columns, from the left.</summary>
    public int Rank { get; set; }

    public int Lane { get; set; }

    public int Row => Band.RowOf(Lane);

    public double X { get; set; }

    /// <summary>Whether it is the upper of two circles.</summary>
    public bool IsUpper => Partner is not null && Band.Index < Partner.Band.Index;

    /// <summary>Whether it is the lower of two circles.</summary>
    public bool IsLower => Partner is { IsUpper: true };

    /// <summary>Whether its two circles are in different columns, because the streams meet their exchangers in conflicting orders.</summary>
    public bool IsElbowed => Partner is not null && Partner.Rank != Rank;

    /// <summary>Whether nothing lies between it and its stream's target.</summary>
    public bool IsLast => Outlets is [{ Downstream.Kind: GridNodeKind.Terminal }];

    /// <summary>For a unit, whether this is the hot side of its exchanger.</summary>
    public bool IsHotSide(Exchanger unit) => unit.Hot == Band.Name;

    /// <summary>For a unit, the temperatures at which its stream enters and leaves.</summary>
    public (double? Inlet, double? Outlet) TemperaturesIn(PeriodSimulation period)
    {
        ExchangerState state = period.Exchangers[Exchanger];
        return IsHotSide(state.Exchanger) ? (state.HotInlet, state.HotOutlet) : (state.ColdInlet, state.ColdOutlet);
    }
}

/// <summary>A length of pipe between two nodes of a stream.</summary>
/// <param name="left">Its left end.</param>
/// <param name="right">Its right end.</param>
/// <param name="pipe">The index of its pipe in the network; null for the stub between a unit and its own fork or join.</param>
internal sealed class GridEdge(GridNode left, GridNode right, int? pipe)
{
    public GridNode Left { get; } = left;

    public GridNode Right { get; } = right;

    public int? Pipe { get; } = pipe;

    public GridNode Upstream => Left.Band.RunsRight ? Left : Right;

    public GridNode Downstream => Left.Band.RunsRight ? Right : Left;

    public int Lane { get; set; }

    public int Row => Left.Band.RowOf(Lane);

    /// <summary>What it carries; null where nothing flows. A stub carries what the pipes at its fork or join do.</summary>
    public double? TemperatureIn(PeriodSimulation period)
    {
        if (Pipe is { } index)
        {
            return period.Pipes[index].Temperature;
        }

        if (Upstream.Kind == GridNodeKind.Unit)
        {
            return Upstream.TemperaturesIn(period).Outlet;
        }

        return Downstream.Kind switch
        {
            GridNodeKind.Unit => Downstream.TemperaturesIn(period).Inlet,
            GridNodeKind.Terminal => Left.Band.EndsIn(period)?.Outlet,
            _ => Downstream.Outlets.Max(onward => onward.TemperatureIn(period)),
        };
    }
}

namespace HeatIntegration.Networks.Search;

/// <summary>How a layout runs in one period: its loads and shares, what follows from them, and what the last LP said they are worth.</summary>
internal sealed class Operation(PeriodCurves period, Layout layout)
{
    private double[] loads = [];
    private SideState[] sides = [];

    public PeriodCurves Period => period;

    public Layout Layout => layout;

    /// <summary>By unit, in kW.</summary>
    public Span<double> Loads => loads.AsSpan(0, layout.Units);

    /// <summary>By lane: the heat, in kW, that it exchanges.</summary>
    public double[] Placed { get; } = new double[layout.Lanes];

    /// <summary>By lane: what the objective would gain from one more kW exchanged by it.</summary>
    public double[] LaneValues { get; } = new double[layout.Lanes];

    /// <summary>The weighted heat that is not placed, however little.</summary>
    public double Shortfall { get; private set; }

    /// <summary>The shortfall, or zero where every lane is balanced but for rounding.</summary>
    public double Deficit { get; private set; }

    /// <summary>Whether no LP would lower the deficit, as far as is known.</summary>
    public bool IsSettled { get; set; }

    public ref SideState this[int side] => ref sides[side];

    public Curve CurveOf(int lane) => layout.IsPiped(lane) ? period.Piped[lane] : period.Loose[lane];

    public Curve CurveAt(int side) => CurveOf(layout[side].Lane);

    /// <summary>The most that a unit could ever pass, in kW.</summary>
    public double ScaleOf(int unit) => double.MinNative(CurveAt(2 * unit).Duty, CurveAt((2 * unit) + 1).Duty);

    public Entry EntryAt(int side) => new(CurveAt(side), sides[side].Inlet, sides[side].Share);

    /// <summary>The most that a unit can pass with its present inlets and shares.</summary>
    public double CapacityOf(int unit) => Entry.Capacity(EntryAt(2 * unit), EntryAt((2 * unit) + 1));

    /// <summary>The heat, in kW, that a side's lane exchanges before its section.</summary>
    public double UpstreamOf(int side) => sides[layout.SidesOn(layout[side].Lane)[layout[side].SectionStart]].Inlet;

    /// <summary>Makes room for the layout's units.</summary>
    public void Reserve()
    {
        if (loads.Length < layout.Units)
        {
            Array.Resize(ref loads, 2 * layout.Units);
            Array.Resize(ref sides, 4 * layout.Units);
        }
    }

    /// <summary>Copies an operation of a layout with the same units.</summary>
    public void CopyFrom(Operation other)
    {
        Reserve();
        other.loads.AsSpan(0, layout.Units).CopyTo(loads);
        other.sides.AsSpan(0, 2 * layout.Units).CopyTo(sides);
        other.Placed.CopyTo(Placed, 0);
        other.LaneValues.CopyTo(LaneValues, 0);
        (Shortfall, Deficit, IsSettled) = (other.Shortfall, other.Deficit, other.IsSettled);
    }

    /// <summary>Follows the layout when its last unit has taken the number of one that was removed.</summary>
    public void Renumber(int removed)
    {
        loads[removed] = loads[layout.Units];
        sides.AsSpan(2 * layout.Units, 2).CopyTo(sides.AsSpan(2 * removed));
    }

    /// <summary>Works out a lane's inlets and its heat from the loads and shares.</summary>
    public void Trace(int lane)
    {
        double total = 0, upstream = 0, branchStart = 0;
        bool isPiped = layout.IsPiped(lane);
        foreach (int side in layout.SidesOn(lane))
        {
            ref SideState state = ref sides[side];
            Link link = layout[side].Link;
            upstream = link == Link.NewSection && isPiped ? total : upstream;
            branchStart = link == Link.SameBranch ? branchStart : total;
            state.Inlet = total > branchStart && state.Share > 0 ? upstream + ((total - branchStart) / state.Share) : upstream;
            total += loads[side >> 1];
        }

        Placed[lane] = total;
    }

    /// <summary>Traces every lane and adds up the heat that is not placed.</summary>
    public void Tally()
    {
        (double shortfall, bool isBalanced) = (0, true);
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            Trace(lane);
            Curve curve = CurveOf(lane);
            double missing = double.MaxNative(0, curve.Required - Placed[lane]);
            shortfall += curve.Weight * missing;
            isBalanced &= missing <= curve.Slack;
        }

        (Shortfall, Deficit) = (shortfall, isBalanced ? 0 : shortfall);
    }

    /// <summary>One side of a unit in one period.</summary>
    public struct SideState
    {
        /// <summary>Its branch's share of the lane's flow.</summary>
        public double Share;

        /// <summary>Where on the lane's curve it is entered, in kW.</summary>
        public double Inlet;

        /// <summary>What the objective would lose for each kW that the inlet moved down the curve.</summary>
        public double InletPrice;

        /// <summary>What the objective would gain for each unit of share, with the inlet unchanged.</summary>
        public double SharePrice;
    }
}

namespace HeatIntegration.Networks.Search;

/// <summary>What a slot holds out to a new exchanger in one period, by the prices of the last LP.</summary>
/// <param name="Entry">The branch that would enter it.</param>
/// <param name="Value">What the objective would gain for each kW exchanged there, less the harm downstream.</param>
/// <param name="SharePrice">What each unit of share would cost the branches that it is taken from.</param>
internal readonly record struct Offer(Entry Entry, double Value, double SharePrice = 0)
{
    /// <summary>The share that a new branch may hope for.</summary>
    private const double NewShare = 0.5;

    public static Offer At(Operation operation, Slot slot)
    {
        (Layout layout, Curve curve, double value) = (operation.Layout, operation.CurveOf(slot.Lane), operation.LaneValues[slot.Lane]);
        if (slot.Neighbour < 0)
        {
            return new(new(curve, layout.IsPiped(slot.Lane) ? operation.Placed[slot.Lane] : 0, 1), value);
        }

        ReadOnlySpan<int> order = layout.SidesOn(slot.Lane);
        ref readonly Place near = ref layout[slot.Neighbour];
        double upstream = operation.UpstreamOf(slot.Neighbour);
        value -= InletPrices(operation, order[near.SectionEnd..]);
        switch (slot.Joint)
        {
            case Joint.SectionBefore:
                return new(new(curve, upstream, 1), value - InletPrices(operation, order[near.SectionStart..near.SectionEnd]));
            case Joint.SectionAfter:
                return new(new(curve, near.SectionEnd < order.Length ? operation[order[near.SectionEnd]].Inlet : operation.Placed[slot.Lane], 1), value);
            case Joint.Beside:
                return new(new(curve, upstream, NewShare), value, SectionSharePrice(operation, order[near.SectionStart..near.SectionEnd], upstream));
            default:
                (Entry entry, int skipped) = (operation.EntryAt(slot.Neighbour), slot.Joint == Joint.After ? 1 : 0);
                return entry.Share > 0
                    ? new(entry with { Inlet = entry.Inlet + (skipped * operation.Loads[slot.Neighbour >> 1] / entry.Share) }, value - (InletPrices(operation, order[(near.Position + skipped)..near.BranchEnd]) / entry.Share))
                    : new(entry with { Share = NewShare }, value, SectionSharePrice(operation, order[near.SectionStart..near.SectionEnd], upstream));
        }
    }

    /// <summary>What the objective would gain for each kW passed between two offers that can pass some.</summary>
    public static double Gain(in Offer one, in Offer other) => one.ValueFacing(other) + other.ValueFacing(one);

    private double ValueFacing(in Offer other) => SharePrice > 0 ? Value - (SharePrice / (Entry.Curve.HeatAt(-other.Entry.Level) - Entry.Inlet)) : Value;

    private static double InletPrices(Operation operation, ReadOnlySpan<int> sides)
    {
        double sum = 0;
        foreach (int side in sides)
        {
            sum += operation[side].InletPrice;
        }

        return sum;
    }

    /// <summary>The price on the branch that would miss some flow least.</summary>
    private static double SectionSharePrice(Operation operation, ReadOnlySpan<int> section, double upstream)
    {
        double least = double.PositiveInfinity, price = 0;
        foreach (int side in section)
        {
            ref Operation.SideState state = ref operation[side];
            if (state.Share > 0)
            {
                price = (operation.Layout[side].Link == Link.SameBranch ? price : 0) + state.SharePrice + (state.InletPrice * (state.Inlet - upstream) / state.Share);
                least = operation.Layout[side].Position == operation.Layout[side].BranchEnd - 1 ? Math.Min(least, price) : least;
            }
        }

        return least;
    }
}

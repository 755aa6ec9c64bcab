using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Moves;

/// <summary>What a slot holds out to a new exchanger in one period, by the prices of the last step.</summary>
/// <param name="Branch">The branch that would enter it.</param>
/// <param name="Value">What the objective would gain for each kW exchanged there, less the harm downstream.</param>
/// <param name="SharePrice">What each unit of share would cost the branches that it is taken from.</param>
internal readonly record struct Offer(Branch Branch, double Value, double SharePrice = 0)
{
    /// <summary>The share that a new branch may hope for.</summary>
    public const double NewShare = 0.5;

    public static Offer At(EditablePiping piping, OperatingPoint point, Slot slot)
    {
        Curve curve = point.CurveOf(slot.Stream);
        OperatingPoint.StreamTally tally = point.TallyOf(slot.Stream);
        if (!slot.Neighbour.Exists)
        {
            return new(new(curve, piping[slot.Stream].IsPiped ? tally.Placed : 0, 1), tally.Value);
        }

        Place near = piping.PlaceOf(slot.Neighbour);
        ReadOnlySpan<Side> section = piping.SidesOn(slot.Stream)[near.SectionStart..near.SectionEnd];
        ReadOnlySpan<Side> downstream = piping.SidesOn(slot.Stream)[near.SectionEnd..];
        double upstream = point[section[0]].Inlet;
        double value = tally.Value - InletPrices(point, downstream);
        return slot.Joint switch
        {
            Joint.SectionBefore => new(new(curve, upstream, 1), value - InletPrices(point, section)),
            Joint.SectionAfter => new(new(curve, downstream is [var next, ..] ? point[next].Inlet : tally.Placed, 1), value),
            Joint.Before or Joint.After when point[slot.Neighbour].Share > 0 => OnBranch(piping, point, slot, value),
            _ => new(new(curve, upstream, NewShare), value, LeastSharePrice(piping, point, section)),
        };
    }

    /// <summary>What the objective would gain for each kW passed between two offers that can pass some.</summary>
    public static double Gain(in Offer one, in Offer other) => one.ValueFacing(other) + other.ValueFacing(one);

    private double ValueFacing(in Offer other) =>
        SharePrice > 0 ? Value - (SharePrice / (Branch.Curve.HeatAt(-other.Branch.Level) - Branch.Inlet)) : Value;

    private static Offer OnBranch(EditablePiping piping, OperatingPoint point, Slot slot, double value)
    {
        Side neighbour = slot.Neighbour;
        Branch branch = point.BranchAt(neighbour);
        bool isAfter = slot.Joint == Joint.After;
        ReadOnlySpan<Side> rest =
            piping.SidesOn(slot.Stream)[(piping[neighbour].Position + (isAfter ? 1 : 0))..piping.RunOf(neighbour).End];
        double passed = isAfter ? point.Loads[neighbour.Exchanger] : 0;
        return new(branch with { Inlet = branch.Inlet + (passed / branch.Share) }, value - (InletPrices(point, rest) / branch.Share));
    }

    private static double InletPrices(OperatingPoint point, ReadOnlySpan<Side> sides)
    {
        double sum = 0;
        foreach (Side side in sides)
        {
            sum += point.PriceAt(side).Inlet;
        }

        return sum;
    }

    /// <summary>The price on the branch of a section that would miss some flow least.</summary>
    private static double LeastSharePrice(EditablePiping piping, OperatingPoint point, ReadOnlySpan<Side> section)
    {
        double upstream = point[section[0]].Inlet;
        double least = double.PositiveInfinity;
        double price = 0;
        for (int index = 0; index < section.Length; index++)
        {
            Side side = section[index];
            if (point[side] is { Share: > 0 } inflow)
            {
                price += point.PriceAt(side).Share + (point.PriceAt(side).Inlet * (inflow.Inlet - upstream) / inflow.Share);
                if (index + 1 == section.Length || piping.PlaceOf(section[index + 1]).Link.IsParallel)
                {
                    least = Math.Min(least, price);
                    price = 0;
                }
            }
        }

        return least;
    }
}

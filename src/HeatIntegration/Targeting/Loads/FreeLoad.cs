using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Loads;

/// <summary>An unknown of the utility LP: the load of a utility, or the heat of a stream that has a target range.</summary>
/// <param name="Index">Its place among the unknowns.</param>
/// <param name="Source">The utility or stream; null for a phantom utility, which reaches everything and so measures what the real ones cannot serve.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="Piece">Where its heat lies.</param>
/// <param name="Least">Its lower bound, in kW.</param>
/// <param name="Most">Its upper bound, in kW.</param>
/// <param name="Price">Per kW and year.</param>
internal sealed record FreeLoad(int Index, ShiftedStream? Source, bool IsHot, PlacedPiece Piece, double Least, double Most, double Price)
{
    /// <summary>Whether it is a utility whose upper bound is its capacity.</summary>
    public bool IsCapped { get; init; }

    public bool IsPhantom => Source is null;

    public bool IsUtility => Source?.IsUtility ?? true;

    private double Whole => Source?.Duty ?? Most;

    /// <summary>Puts a load that is within rounding of a bound on that bound.</summary>
    public double WithoutNoise(double load, double noise) =>
        load <= Least + noise ? Least : (IsCapped || !IsUtility) && load >= Most - noise ? Most : load;

    /// <summary>The heat of a stream's whole curve below a boundary.</summary>
    public double WholeBelow(int boundary) => Whole * (1 - Piece.ShareAbove(boundary));

    /// <summary>As <see cref="HeatAbove"/>, between two boundaries. A cold stream's bounds must keep its outlet on one side of the first.</summary>
    public (double Slope, double Constant) HeatBetween(int start, int end, double load)
    {
        if (IsUtility)
        {
            return (Piece.ShareAbove(end) - Piece.ShareAbove(start), 0);
        }

        return start > 0 && Least >= WholeBelow(start) ? (0, WholeBelow(start) - WholeBelow(end)) : HeatAbove(end, load);
    }

    /// <summary>Its heat above a boundary as a line in its load: exact at this load, and at any other no less if it is hot, no more if it is cold.</summary>
    /// <remarks>A utility's heat grows everywhere with its load. A stream's grows at its outlet only, which puts a kink in the line.</remarks>
    public (double Slope, double Constant) HeatAbove(int boundary, double load)
    {
        double share = Piece.ShareAbove(boundary);
        if (IsUtility || share is 0 or 1)
        {
            return (share, 0);
        }

        if (IsHot)
        {
            return load < Whole * share ? (1, 0) : (0, Whole * share);
        }

        double below = WholeBelow(boundary);
        return load > below ? (1, -below) : (0, 0);
    }
}

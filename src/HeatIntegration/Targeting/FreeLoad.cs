using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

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
    public bool IsPhantom => Source is null;

    public bool IsUtility => Source?.IsUtility ?? true;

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
            return load < Most * share ? (1, 0) : (0, Most * share);
        }

        double below = Most * (1 - share);
        return load > below ? (1, -below) : (0, 0);
    }
}

using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Linearises what keeps an exchanger's approach: at each inlet and each kink, the opposite branch must be at a high enough level.</summary>
internal static class ApproachLimits
{
    /// <summary>Adds the limits at the corners of one side. Each is in kelvin times the opposite branch's share, which keeps it finite for a shut branch.</summary>
    public static void AddFor(StepProgram program, Operation operation, int side)
    {
        (Entry own, Entry other, double load) = (operation.EntryAt(side), operation.EntryAt(side ^ 1), operation.Loads[side >> 1]);
        if (!InletIsSafe(operation, side, own.Curve, other.Curve))
        {
            AddCorner(program, side, own, other, load, -1);
        }

        for (int piece = 1; piece < own.Curve.Pieces; piece++)
        {
            if (own.Curve.HeatBefore(piece) > own.Inlet && (own.HeatTo(piece) < load || own.Curve.LevelBefore(piece) + other.Level > Tolerance.Touching))
            {
                AddCorner(program, side, own, other, load, piece);
            }
        }
    }

    /// <summary>Whether the limit at a side's inlet follows from the other limits and the balances.</summary>
    private static bool InletIsSafe(Operation operation, int side, Curve own, Curve other)
    {
        ref readonly Place place = ref operation.Layout[side];
        if (operation.Layout[side ^ 1].IsSplit)
        {
            return false;
        }

        bool fallsFaster = own.Pieces == 1 && other.Pieces == 1 && other.Glide == 0 && (own.Slope > other.Slope || (own.Slope == other.Slope && (side & 1) == 0 && own.Slope > 0));
        return fallsFaster || (place.Link != Link.SameBranch && (place.SectionStart == 0 || own.IsLoose ? own.Start : own.End) + other.End >= 0);
    }

    /// <summary>The corner is the start of a piece or, where that is negative, the inlet.</summary>
    private static void AddCorner(StepProgram program, int side, in Entry own, in Entry other, double load, int corner)
    {
        double level = corner < 0 ? own.Level : own.Curve.LevelBefore(corner), heat = corner < 0 ? 0 : own.HeatTo(corner);
        double approach = own.Curve.Contribution + other.Curve.Contribution;
        double fall = corner < 0 ? own.Curve.SlopeOf(own.Curve.PieceAt(own.Inlet)) : 0;
        double reach = corner < 0 ? 0 : own.Curve.HeatBefore(corner) - own.Inlet;
        if (other.Curve.IsLoose && corner >= 0)
        {
            (double glide, double lacking, double scale) = (other.Curve.Glide, other.Curve.Glide - level - other.Curve.Start, own.Curve.Duty);
            if (lacking > 0)
            {
                program.AddLimit(new(side, lacking / scale, glide * own.Share / scale, -glide * reach / scale, 0, 0), ((glide * heat) - (lacking * load)) / scale, approach);
            }

            return;
        }

        // The piece where the approach would bind, and the one where the branch is now, which may be a plateau that it must not fall off.
        int binding = other.Curve.PieceReaching(-level);
        int present = other.Share > 0 && load > heat ? Math.Min(binding, other.Curve.PieceAt(other.Inlet + ((load - heat) / other.Share) - (Tolerance.Placed * other.Curve.Duty))) : binding;
        for (int piece = present; piece <= binding; piece += Math.Max(1, binding - present))
        {
            double slope = other.Curve.SlopeOf(piece), gap = level + other.Curve.LevelOn(piece, other.Inlet) - other.Curve.Glide;
            if (slope > 0)
            {
                double onInlet = corner < 0 ? other.Share * fall : slope * own.Share;
                program.AddLimit(new(side, slope, onInlet, -slope * reach, other.Share * slope, -gap), (other.Share * gap) - (slope * (load - heat)), other.Share * approach);
            }
            else if (fall > 0)
            {
                program.AddLimit(new(side, 0, fall, 0, 0, 0), gap, approach);
            }
        }
    }
}

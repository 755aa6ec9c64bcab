using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>What the least temperature difference allows in an exchanger.</summary>
/// <remarks>
/// Both curves are straight between their corners, which are their inlets and kinks. So the approach is kept all along
/// if, at each corner of one branch, the other branch is at a high enough level.
/// </remarks>
internal static class Approach
{
    /// <summary>The most heat, in kW, that can pass.</summary>
    /// <param name="exchange">The two branches.</param>
    /// <param name="relief">The kelvin by which the approach may fall short.</param>
    public static double Capacity(in Exchange exchange, double relief = 0) => exchange.IsPossible
        ? double.MinNative(CapacityAtCorners(exchange.Hot, exchange.Cold, relief), CapacityAtCorners(exchange.Cold, exchange.Hot, relief))
        : 0;

    /// <summary>Adds the limit at one branch's inlet, which faces the other's outlet.</summary>
    public static void AddInletLimit(in Branch own, in Branch other, double load, List<Limit> limits)
    {
        double fall = own.Curve.SlopeOf(own.Curve.PieceAt(own.Inlet));
        AddLimitsFacing(new(own.Level, fall, 0, 0, 0), own, other, load, limits);
    }

    /// <summary>Adds the limits at those kinks of one branch that it passes, or could come to pass.</summary>
    public static void AddKinkLimits(in Branch own, in Branch other, double load, List<Limit> limits)
    {
        for (int piece = 1; piece < own.Curve.Pieces; piece++)
        {
            double ahead = own.Curve.HeatBefore(piece) - own.Inlet;
            var kink = new Corner(own.Curve.LevelBefore(piece), 0, own.Share * ahead, -own.Share, ahead);
            if (ahead <= 0 || (kink.Heat >= load && kink.Level + other.Level <= Tolerance.Touching))
            {
                continue;
            }

            if (other.Curve.IsMetered)
            {
                AddLimitFacingGlide(kink, own, other.Curve, load, limits);
            }
            else
            {
                AddLimitsFacing(kink, own, other, load, limits);
            }
        }
    }

    private static double CapacityAtCorners(in Branch own, in Branch other, double relief)
    {
        double capacity = LoadFacing(other, own.Level + relief, 0);
        for (int piece = 1; piece < own.Curve.Pieces && own.HeatTo(piece) < capacity; piece++)
        {
            if (own.HeatTo(piece) is > 0 and var heat)
            {
                capacity = Math.Min(capacity, LoadFacing(other, own.Curve.LevelBefore(piece) + relief, heat));
            }
        }

        return capacity;
    }

    /// <summary>The most load at which a branch clears a corner that lies this much heat from the opposite inlet.</summary>
    private static double LoadFacing(in Branch branch, double level, double heat)
    {
        Curve curve = branch.Curve;
        if (!curve.IsMetered)
        {
            return heat + (branch.Share * double.MaxNative(0, curve.HeatAt(-level) - branch.Inlet));
        }

        double room = level + curve.Start;
        return room >= curve.Glide - Tolerance.Plateau ? Curve.Endless
            : room > 0 ? heat * curve.Glide / (curve.Glide - room)
            : heat;
    }

    /// <summary>
    /// The other branch meets the corner after load - heat. On a piece of slope m, whose line leaves a gap at its inlet,
    /// <code>m x (load - heat) &lt;= other share x gap</code>
    /// Multiplying through by the share keeps that finite for a branch that is shut.
    /// </summary>
    private static void AddLimitsFacing(in Corner corner, in Branch own, in Branch other, double load, List<Limit> limits)
    {
        // The piece in which the approach would bind, and the one where the branch is now, which may be a plateau that it must stay on.
        int binding = other.Curve.PieceReaching(-corner.Level);
        if (binding > 0 && other.Share > 0 && load > corner.Heat)
        {
            double reached = other.Inlet + ((load - corner.Heat) / other.Share);
            int present = other.Curve.PieceAt(reached - (Tolerance.Placed * other.Curve.Duty));
            if (present < binding)
            {
                AddLimitOnPiece(corner, own, other, present, load, limits);
            }
        }

        AddLimitOnPiece(corner, own, other, binding, load, limits);
    }

    private static void AddLimitOnPiece(in Corner corner, in Branch own, in Branch other, int piece, double load, List<Limit> limits)
    {
        double least = own.Curve.Contribution + other.Curve.Contribution;
        double slope = other.Curve.SlopeOf(piece);
        double gap = corner.Level + other.Curve.LevelOn(piece, other.Inlet) - other.Curve.Glide;
        if (slope > 0)
        {
            Gradient gradient = Gradient.Seen(
                own.Curve.IsHot,
                load: slope,
                inlet: (other.Share * corner.Fall) - (slope * corner.HeatByInlet),
                share: -slope * corner.HeatByShare,
                otherInlet: other.Share * slope,
                otherShare: -gap);
            limits.Add(new(LimitCause.Approach, gradient, (other.Share * gap) - (slope * (load - corner.Heat)), other.Share * least));
        }
        else if (corner.Fall > 0)
        {
            limits.Add(new(LimitCause.Approach, Gradient.Seen(own.Curve.IsHot, load: 0, inlet: corner.Fall, share: 0), gap, least));
        }
    }

    /// <summary>
    /// A metered utility meets a kink after the part 1 - heat / load of its glide. Where its target lacks some kelvin to clear the kink,
    /// <code>lacking x load &lt;= glide x heat</code>
    /// </summary>
    private static void AddLimitFacingGlide(in Corner kink, in Branch own, Curve utility, double load, List<Limit> limits)
    {
        double lacking = utility.Glide - kink.Level - utility.Start;
        if (lacking > 0)
        {
            Gradient gradient = Gradient.Seen(
                own.Curve.IsHot, load: lacking, inlet: -utility.Glide * kink.HeatByInlet, share: -utility.Glide * kink.HeatByShare);
            double beyond = (own.Curve.Contribution + utility.Contribution) * own.Curve.Duty;
            limits.Add(new(LimitCause.Approach, gradient, (utility.Glide * kink.Heat) - (lacking * load), beyond));
        }
    }

    /// <summary>An inlet or a kink of a branch.</summary>
    /// <param name="Level">The branch's level there.</param>
    /// <param name="Fall">How fast that level falls as the inlet moves down the curve.</param>
    /// <param name="Heat">The heat that the branch exchanges before it.</param>
    /// <param name="HeatByInlet">The derivative of that heat by the inlet.</param>
    /// <param name="HeatByShare">Its derivative by the share.</param>
    private readonly record struct Corner(double Level, double Fall, double Heat, double HeatByInlet, double HeatByShare);
}

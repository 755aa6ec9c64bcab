using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>A branch as it enters an exchanger.</summary>
/// <param name="Curve">Its lane's curve.</param>
/// <param name="Inlet">Where on the curve it is, in kW.</param>
/// <param name="Share">Its share of the lane's flow.</param>
internal readonly record struct Entry(Curve Curve, double Inlet, double Share)
{
    public double Level => Curve.LevelAt(Inlet);

    /// <summary>The most heat that two branches can exchange while they keep the approach at both ends and at every kink.</summary>
    public static double Capacity(in Entry one, in Entry other) =>
        one.Curve.Duty > 0 && other.Curve.Duty > 0 ? double.MinNative(one.CapacityAtCorners(other), other.CapacityAtCorners(one)) : 0;

    /// <summary>Its level once it has exchanged a part of an exchanger's load.</summary>
    public double LevelAfter(double heat, double load) => Curve.IsLoose ? Curve.Start - (Curve.Glide * heat / load) : Curve.LevelAt(Inlet + (heat / Share));

    /// <summary>The heat that it exchanges before it reaches the start of a piece; negative if it is past that.</summary>
    public double HeatTo(int piece) => Share * (Curve.HeatBefore(piece) - Inlet);

    /// <summary>The limit set by this branch's inlet and kinks, each of which the other branch must face at a high enough level.</summary>
    private double CapacityAtCorners(in Entry other)
    {
        double capacity = other.LoadFacing(Level, 0);
        for (int piece = 1; piece < Curve.Pieces && HeatTo(piece) < capacity; piece++)
        {
            if (HeatTo(piece) is > 0 and var heat)
            {
                capacity = Math.Min(capacity, other.LoadFacing(Curve.LevelBefore(piece), heat));
            }
        }

        return capacity;
    }

    /// <summary>The most load at which this branch clears a corner of the other, which lies this much heat from the other's inlet.</summary>
    private double LoadFacing(double level, double heat)
    {
        if (!Curve.IsLoose)
        {
            return heat + (Share * double.MaxNative(0, Curve.HeatAt(-level) - Inlet));
        }

        double room = level + Curve.Start;
        return room >= Curve.Glide - Tolerance.Plateau ? Curve.Endless : room > 0 ? heat * Curve.Glide / (Curve.Glide - room) : heat;
    }
}

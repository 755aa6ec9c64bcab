using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>A branch of a stream as it enters an exchanger.</summary>
/// <param name="Curve">The whole stream's curve.</param>
/// <param name="Inlet">Where on that curve it is: the heat, in kW, that the whole stream would have exchanged by then.</param>
/// <param name="Share">Its share of the stream's flow.</param>
internal readonly record struct Branch(Curve Curve, double Inlet, double Share)
{
    public double Level => Curve.LevelAt(Inlet);

    /// <summary>The heat that takes it to the end of its curve.</summary>
    public double HeatToEnd => HeatUntil(Curve.Duty);

    /// <summary>The heat that takes it to a place on its curve.</summary>
    public double HeatUntil(double place) => Share * (place - Inlet);

    /// <summary>Whether a load takes it past its stream's temperature limit.</summary>
    public bool PassesLimit(double load) => load - HeatUntil(Curve.Furthest) > Tolerance.Piped * Curve.Duty * Share;

    /// <summary>Its level once it has exchanged a part of an exchanger's load.</summary>
    public double LevelAfter(double heat, double load) =>
        Curve.IsMetered ? Curve.Start - (Curve.Glide * heat / load) : Curve.LevelAt(Inlet + (heat / Share));

    /// <summary>The heat that it exchanges before it reaches the start of a piece; negative if it is past that.</summary>
    public double HeatTo(int piece) => Share * (Curve.HeatBefore(piece) - Inlet);

    /// <summary>Whether a load takes it past an end of its curve that it may not pass.</summary>
    public bool PassesEnd(double load) => Curve.HasEnd && load - HeatToEnd > Tolerance.Balance * Curve.Duty * Share;

    /// <summary>Whether it condenses or boils for more than a rounding error of a load.</summary>
    public bool ChangesPhase(double load)
    {
        double outlet = Inlet + (load / Share);
        double negligible = Math.Min(Tolerance.Rounding * Curve.Duty, (outlet - Inlet) / 2);
        for (int piece = 0; piece < Curve.Pieces; piece++)
        {
            double overlap = Math.Min(outlet, Curve.HeatBefore(piece + 1)) - Math.Max(Inlet, Curve.HeatBefore(piece));
            if (Curve.SlopeOf(piece) == 0 && overlap > negligible)
            {
                return true;
            }
        }

        return false;
    }
}

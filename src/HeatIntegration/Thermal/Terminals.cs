using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>The four terminal temperatures of a working exchanger, as the three differences on which Ft depends, in kelvin.</summary>
/// <param name="Fall">Of the hot side.</param>
/// <param name="Rise">Of the cold side.</param>
/// <param name="Span">Between the two inlets.</param>
internal readonly record struct Terminals(double Fall, double Rise, double Span)
{
    public double HotEnd => Span - Rise;

    public double ColdEnd => Span - Fall;

    /// <summary>Whether one side stays at one temperature, so that the direction of flow makes no difference.</summary>
    public bool HasLevelSide => Math.Min(Fall, Rise) < Tolerance.Isothermal;

    public static Terminals Of(in Exchange exchange, double load)
    {
        double hot = exchange.Hot.Level;
        double cold = exchange.Cold.Level;
        return new(
            hot - exchange.Hot.LevelAfter(load, load), cold - exchange.Cold.LevelAfter(load, load), exchange.LeastDifference + hot + cold);
    }

    /// <summary>Takes these for the derivatives of a quantity by the three differences, and returns its gradient.</summary>
    public Gradient Chained(in Exchange exchange, double load) => Along(exchange.Hot, Fall, load) + Along(exchange.Cold, Rise, load);

    /// <summary>A side changes by level(inlet) - level(inlet + load / share), and adds level(inlet) to the span.</summary>
    private Gradient Along(in Branch branch, double byChange, double load)
    {
        Curve curve = branch.Curve;
        double entering = curve.SlopeOf(curve.PieceAt(branch.Inlet));
        double leaving = curve.SlopeOf(curve.PieceAt(branch.Inlet + (load / branch.Share)));
        double byLoad = byChange * leaving / branch.Share;
        return Gradient.Seen(curve.IsHot, byLoad, (byChange * (leaving - entering)) - (Span * entering), -byLoad * load / branch.Share);
    }
}

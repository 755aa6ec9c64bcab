namespace HeatIntegration.Targeting;

/// <summary>A temperature that no heat crosses at the least utility cost.</summary>
/// <param name="Hot">Its temperature on a hot stream that contributes half the minimum approach.</param>
/// <param name="Cold">Its temperature on such a cold stream.</param>
public readonly record struct Pinch(double Hot, double Cold)
{
    /// <summary>Its shifted temperature. A stream with an approach contribution of its own meets the pinch that far from this.</summary>
    public double Shifted => (Hot + Cold) / 2;
}

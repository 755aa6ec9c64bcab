namespace HeatIntegration.Networks;

/// <summary>The temperatures at one place along a counter-current exchanger.</summary>
/// <param name="Heat">The heat passed between the hot end and this place, in kW.</param>
/// <param name="Hot">The temperature of the hot side.</param>
/// <param name="Cold">The temperature of the cold side.</param>
public readonly record struct ProfilePoint(double Heat, double Hot, double Cold)
{
    /// <summary>Hot less cold, in kelvin.</summary>
    public double Approach => Hot - Cold;
}

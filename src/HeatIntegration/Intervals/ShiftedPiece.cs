namespace HeatIntegration.Intervals;

/// <summary>A straight piece of a stream's curve, in shifted temperatures. Top and bottom are equal for a change of phase.</summary>
internal readonly record struct ShiftedPiece(double Top, double Bottom, double Duty)
{
    public bool IsLevel => Top == Bottom;
}

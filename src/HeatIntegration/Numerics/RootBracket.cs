namespace HeatIntegration.Numerics;

/// <summary>Closes in on the root of a rising function by Newton's method, and halves where that would leave the bracket.</summary>
/// <remarks>It calls no delegate and allocates nothing, for inner loops, and the function may be infinite above its root.</remarks>
internal struct RootBracket(double low, double high)
{
    /// <summary>The highest point seen at which the function is not above zero.</summary>
    public double Low { get; private set; } = low;

    /// <summary>The lowest point seen at which it is above zero.</summary>
    public double High { get; private set; } = high;

    public readonly double Width => High - Low;

    /// <summary>Takes the function's value and slope at a point, and returns the next point to try.</summary>
    public double Next(double point, double value, double slope)
    {
        if (value <= 0)
        {
            Low = point;
        }
        else
        {
            High = point;
        }

        double next = point - (value / slope);
        return next > Low && next < High ? next : (Low + High) / 2;
    }
}

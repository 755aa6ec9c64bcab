namespace HeatIntegration.Intervals;

/// <summary>A straight piece on a grid: it has heat from interval <paramref name="First"/> to <paramref name="Last"/>, both included.</summary>
internal readonly record struct PlacedPiece(IntervalGrid Grid, int First, int Last, double Top, double Bottom)
{
    /// <summary>The share of its heat that lies in an interval.</summary>
    public double ShareIn(int interval) =>
        interval < First || interval > Last ? 0
        : First == Last ? 1
        : (Math.Min(Top, Grid[interval]) - Math.Max(Bottom, Grid[interval + 1])) / (Top - Bottom);

    /// <summary>The share of its heat that lies in the intervals before a boundary.</summary>
    public double ShareAbove(int boundary) => boundary <= First ? 0 : boundary > Last ? 1 : (Top - Grid[boundary]) / (Top - Bottom);
}

namespace HeatIntegration.Equipment.Model;

/// <summary>
/// The heat that some hot streams have to spare over some cold ones, as a line in a period's loads. It may not be negative.
/// </summary>
internal sealed record HeatRow(double[] Slopes, double Constant)
{
    private const double SameSlope = 1e-12;

    public double At(double[] loads) => Constant + Slopes.Zip(loads, (slope, load) => slope * load).Sum();

    /// <summary>Whether it holds wherever a blend of two others does, given that no load is negative.</summary>
    public bool FollowsFrom(HeatRow first, HeatRow second, double shareOfSecond)
    {
        if (Constant < first.Constant + (shareOfSecond * (second.Constant - first.Constant)))
        {
            return false;
        }

        for (int load = 0; load < Slopes.Length; load++)
        {
            if (Slopes[load] < first.Slopes[load] + (shareOfSecond * (second.Slopes[load] - first.Slopes[load])) - SameSlope)
            {
                return false;
            }
        }

        return true;
    }

    public bool FollowsFrom(HeatRow other) => FollowsFrom(other, other, 0);
}

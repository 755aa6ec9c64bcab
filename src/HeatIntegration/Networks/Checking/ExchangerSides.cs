using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Checking;

/// <summary>The two branches that meet in an exchanger.</summary>
/// <param name="Hot">The branch that gives heat.</param>
/// <param name="Cold">The branch that takes it.</param>
/// <param name="HasUtility">Whether it is a heater or a cooler.</param>
/// <param name="Shells">The number of 1-2 shells in series; zero where it is counter-current.</param>
internal readonly record struct ExchangerSides(Passage Hot, Passage Cold, bool HasUtility, int Shells = 0)
{
    /// <summary>The log mean of two positive differences, without the loss of digits where they are nearly equal.</summary>
    public static double LogMean(double first, double second)
    {
        double skew = (first - second) / (first + second);
        return Math.Abs(skew) < 1e-4 ? (first + second) / 2 * (1 - (skew * skew / 3)) : (first - second) / Math.Log(first / second);
    }

    /// <summary>The U x A, in kW/K, that a profile needs, zone by zone; infinite where the temperatures touch or cross.</summary>
    public static double Conductance(ReadOnlySpan<ProfilePoint> profile)
    {
        double sum = 0;
        for (int zone = 1; zone < profile.Length; zone++)
        {
            (ProfilePoint start, ProfilePoint end) = (profile[zone - 1], profile[zone]);
            if (!(start.Approach > 0 && end.Approach > 0))
            {
                return double.PositiveInfinity;
            }

            sum += (end.Heat - start.Heat) / LogMean(start.Approach, end.Approach);
        }

        return sum;
    }

    /// <summary>Ft of 1-2 shells in series, from the two ends; zero where no area would do.</summary>
    /// <remarks>
    /// The differences between the shells form a geometric series, and so do the shells' loads. All have the Ft of the first, whose
    /// mean difference is Underwood's: S / ln((d1 + d2 + S) / (d1 + d2 - S)), with S the root of the sum of the squares of its two ranges.
    /// </remarks>
    public static double Correction(ProfilePoint hotEnd, ProfilePoint coldEnd, int shells)
    {
        double fall = hotEnd.Hot - coldEnd.Hot;
        double rise = hotEnd.Cold - coldEnd.Cold;
        if (shells == 0 || Math.Min(fall, rise) < Tolerance.Isothermal)
        {
            return 1;
        }

        if (!(hotEnd.Approach > 0 && coldEnd.Approach > 0))
        {
            return 0;
        }

        double ratio = Math.Pow(coldEnd.Approach / hotEnd.Approach, 1.0 / shells);
        double loads = 0;
        for (int shell = 0; shell < shells; shell++)
        {
            loads = (loads * ratio) + 1;
        }

        double range = Math.Sqrt((fall * fall) + (rise * rise)) / loads;
        double ends = hotEnd.Approach * (1 + ratio);
        return ends > range ? LogMean(ends + range, ends - range) / 2 / LogMean(hotEnd.Approach, hotEnd.Approach * ratio) : 0;
    }

    private bool IsStraight => Hot.Stream.Segments.Length == 1 && Cold.Stream.Segments.Length == 1;

    public Passage this[StreamKind side] => side == StreamKind.Hot ? Hot : Cold;

    /// <summary>Whether the utility or the liquid level sets the load, so that enough area is all that it needs.</summary>
    public bool IsTurnedDown(double load) => HasUtility || (Hot.ChangesPhase(load) && Cold.ChangesPhase(load));

    /// <summary>The sides inside a bypass of this share.</summary>
    public ExchangerSides Bypassing(StreamKind? side, double bypass) => side switch
    {
        StreamKind.Hot => this with { Hot = Hot.Through(1 - bypass) },
        StreamKind.Cold => this with { Cold = Cold.Through(1 - bypass) },
        _ => this,
    };

    public double Correction(double load) => Shells == 0 ? 1 : Correction(PointAt(0, load), PointAt(load, load), Shells);

    /// <summary>The U x A, in kW/K, that passes a load, with the correction for its shells.</summary>
    public double Conductance(double load) =>
        (IsStraight ? Conductance([PointAt(0, load), PointAt(load, load)]) : Conductance(Profile(load).AsSpan())) / Correction(load);

    /// <summary>Whether this U x A passes the load. The load is what is compared, since a close approach makes the U x A ill-conditioned.</summary>
    public bool Passes(double load, double conductance) =>
        Conductance(load * (1 - Tolerance.PassedLoad)) <= conductance && conductance <= Conductance(load * (1 + Tolerance.PassedLoad));

    /// <summary>The temperatures at both ends and at every kink, from the hot end on.</summary>
    public ImmutableArray<ProfilePoint> Profile(double load)
    {
        if (IsStraight)
        {
            return [PointAt(0, load), PointAt(load, load)];
        }

        List<double> places = [];
        Cold.AddKinks(load, places);
        for (int kink = 0; kink < places.Count; kink++)
        {
            places[kink] = load - places[kink];
        }

        Hot.AddKinks(load, places);
        ExchangerSides sides = this;
        return [.. places.Append(0).Append(load).Distinct().Order().Select(place => sides.PointAt(place, load))];
    }

    private ProfilePoint PointAt(double heat, double load) => new(heat, Hot.TemperatureAfter(heat), Cold.TemperatureAfter(load - heat));
}

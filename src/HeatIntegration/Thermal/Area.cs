using HeatIntegration.Domain;
using HeatIntegration.Numerics;

namespace HeatIntegration.Thermal;

/// <summary>The area that a load needs, and the load that an area passes.</summary>
/// <remarks>
/// With x the heat passed since the hot end, and d(x) the temperature difference there,
/// <code>area = 1/U x integral from 0 to the load of dx / d(x)</code>
/// Between kinks d is straight, so each such zone adds its heat over its log mean difference. Shells divide the sum by Ft.
/// </remarks>
internal static class Area
{
    /// <summary>Relative. How closely a load is fitted to an area.</summary>
    private const double Accuracy = 1e-13;

    private const int MostIterations = 100;

    /// <summary>Relative. Differences closer than this lose their digits in a logarithm, and get a series.</summary>
    private const double NearlyEqual = 1e-4;

    /// <summary>The area, in m2, of a zone along which the difference runs straight from one value to another.</summary>
    public static double OfZone(double heat, double resistance, double first, double second) => heat * resistance / LogMean(first, second);

    /// <summary>In m2; infinite where the temperatures touch.</summary>
    public static double Needed(in Exchange exchange, double load) =>
        exchange.Built.Shells == 0 ? Integrate(exchange, load, false, out _) : InShells(exchange, load, false, out _);

    /// <summary>The area of a working exchanger, and where that is finite its gradient.</summary>
    public static double Needed(in Exchange exchange, double load, out Gradient gradient) =>
        exchange.Built.Shells == 0 ? Integrate(exchange, load, true, out gradient) : InShells(exchange, load, true, out gradient);

    /// <summary>The load that an area passes, were there no approach to keep, starting from a guess.</summary>
    public static double LoadThrough(in Exchange exchange, double area, double guess) => Fit(exchange, area, guess, out _);

    /// <summary>Keeps a load within what an area passes.</summary>
    /// <param name="exchange">The two branches.</param>
    /// <param name="area">In m2.</param>
    /// <param name="load">The present load.</param>
    /// <param name="loadPerArea">What one more m2 would pass.</param>
    /// <remarks>
    /// The limit is load &lt;= passed, and as area(passed, inlets, shares) is constant, passed has the area's gradient over its slope.
    /// </remarks>
    public static Limit LimitOf(in Exchange exchange, double area, double load, out double loadPerArea)
    {
        double passed = Fit(exchange, area, load, out Gradient gradient);
        loadPerArea = gradient.Load > 0 ? 1 / gradient.Load : 0;
        return new(LimitCause.Area, (loadPerArea * gradient) with { Load = 1 }, passed - load);
    }

    private static double Fit(in Exchange exchange, double area, double guess, out Gradient gradient)
    {
        double least = exchange.LeastDifference;
        double widest = exchange.Hot.Level + exchange.Cold.Level + least;
        var bracket = new RootBracket(0, Math.Min(area * widest / exchange.Resistance, Approach.Capacity(exchange, least)));
        double load = guess > 0 && guess < bracket.High ? guess : bracket.High / 2;
        for (int count = 0; count < MostIterations && bracket.Width > Accuracy * bracket.High && bracket.High > 0; count++)
        {
            // The logarithm evens out an area that starts in proportion to the load and ends without bound.
            double needed = Needed(exchange, load, out gradient);
            double excess = Math.Log(needed / area);
            if (Math.Abs(excess) * needed <= Accuracy * load * gradient.Load)
            {
                return load;
            }

            load = bracket.Next(load, excess, gradient.Load / needed);
        }

        Needed(exchange, bracket.Low, out gradient);
        return bracket.Low;
    }

    private static double InShells(in Exchange exchange, double load, bool differentiates, out Gradient gradient)
    {
        double area = Integrate(exchange, load, differentiates, out gradient);
        if (area == 0 || double.IsInfinity(area))
        {
            return area;
        }

        Terminals ends = Terminals.Of(exchange, load);
        double ft = ShellCorrection.Of(ends, exchange.Built.Shells);
        gradient = differentiates && ft > 0
            ? 1 / ft * (gradient + (-area * ShellCorrection.LogSlopes(ends, exchange.Built.Shells).Chained(exchange, load)))
            : default;
        return area / ft;
    }

    private static double Integrate(in Exchange exchange, double load, bool differentiates, out Gradient gradient)
    {
        gradient = default;
        if (load <= 0)
        {
            return 0;
        }

        (Branch hot, Branch cold) = exchange;
        double sum = 0;
        double heat = 0;
        double difference = exchange.LeastDifference + hot.Level + cold.LevelAfter(load, load);
        int hotPiece = 0;
        int coldPiece = cold.Curve.Pieces - 1;
        while (heat < load)
        {
            double hotKink = hotPiece + 1 < hot.Curve.Pieces ? hot.HeatTo(hotPiece + 1) : load;
            double coldKink = coldPiece > 0 ? load - cold.HeatTo(coldPiece) : load;
            double end = double.MinNative(load, double.MinNative(hotKink, coldKink));
            if (end > heat)
            {
                double next = exchange.LeastDifference + hot.LevelAfter(end, load) + cold.LevelAfter(load - end, load);
                if (!(difference > Tolerance.Touching && next > Tolerance.Touching))
                {
                    gradient = default;
                    return double.PositiveInfinity;
                }

                var zone = new Zone(heat, end - heat, difference, next, LogMean(difference, next));
                sum += zone.Heat / zone.Mean;
                if (differentiates)
                {
                    gradient += GradientOf(zone, exchange, load, hot.Curve.SlopeOf(hotPiece), cold.Curve.SlopeOf(coldPiece));
                }

                heat = end;
                difference = next;
            }

            if (hotKink <= coldKink)
            {
                hotPiece++;
            }
            else
            {
                coldPiece--;
            }
        }

        if (differentiates)
        {
            gradient = exchange.Resistance * (gradient + new Gradient(Load: 1 / difference));
        }

        return exchange.Resistance * sum;
    }

    /// <summary>
    /// By Leibniz's rule a zone adds -integral of d' / d^2. Within it, with slopes m, glides g and shares s,
    /// <code>d = constant - mh (hot inlet + x / sh) - mc (cold inlet + (load - x) / sc) + (gc - gh) x / load</code>
    /// so every derivative d' is a constant or a multiple of x, and two integrals serve them all.
    /// </summary>
    private static Gradient GradientOf(in Zone zone, in Exchange exchange, double load, double hotSlope, double coldSlope)
    {
        (Branch hot, Branch cold) = exchange;
        double rise = zone.Second - zone.First;
        double along = Math.Abs(rise) < NearlyEqual * zone.First
            ? (0.5 - (2 * rise / (3 * zone.First))) / (zone.First * zone.First)
            : ((1 / zone.Mean) - (1 / zone.Second)) / rise;
        double ofOne = zone.Heat / (zone.First * zone.Second);
        double ofX = (zone.Start * ofOne) + (zone.Heat * zone.Heat * along);
        return new(
            Load: (coldSlope * ofOne / cold.Share) + ((cold.Curve.Glide - hot.Curve.Glide) * ofX / (load * load)),
            HotInlet: hotSlope * ofOne,
            HotShare: -hotSlope * ofX / (hot.Share * hot.Share),
            ColdInlet: coldSlope * ofOne,
            ColdShare: -coldSlope * ((load * ofOne) - ofX) / (cold.Share * cold.Share));
    }

    public static double LogMean(double first, double second)
    {
        double skew = (first - second) / (first + second);
        return Math.Abs(skew) < NearlyEqual ? (first + second) / 2 * (1 - (skew * skew / 3)) : (first - second) / Math.Log(first / second);
    }

    /// <summary>A stretch with no kink: where it starts, its heat, the differences at its two ends, and their log mean.</summary>
    private readonly record struct Zone(double Start, double Heat, double First, double Second, double Mean);
}

using HeatIntegration.Domain;
using HeatIntegration.Thermal;

namespace HeatIntegration.Tests.Thermal;

/// <summary>Working exchangers with kinks, plateaus, split flows and gliding utilities.</summary>
internal static class RandomExchanges
{
    public static IEnumerable<(Exchange Exchange, double Load)> Take(int count) =>
        Enumerable.Range(0, int.MaxValue).Select(Make).Where(made => made.Load > 1).Take(count);

    /// <summary>The same exchanger, moved along a direction in its load, inlets and shares.</summary>
    public static (Exchange Exchange, double Load) Moved(Exchange exchange, double load, Gradient by) =>
        (new(Moved(exchange.Hot, by.HotInlet, by.HotShare), Moved(exchange.Cold, by.ColdInlet, by.ColdShare)), load + by.Load);

    /// <summary>A small step in each unknown that the exchanger has.</summary>
    public static IEnumerable<Gradient> Steps(Exchange exchange)
    {
        Gradient[] hot = exchange.Hot.Curve.IsMetered ? [] : [new(HotInlet: 1e-4), new(HotShare: 1e-6)];
        Gradient[] cold = exchange.Cold.Curve.IsMetered ? [] : [new(ColdInlet: 1e-4), new(ColdShare: 1e-6)];
        return [new(Load: 1e-4), .. hot, .. cold];
    }

    public static double Dot(Gradient one, Gradient other) =>
        (one.Load * other.Load)
        + (one.HotInlet * other.HotInlet) + (one.HotShare * other.HotShare)
        + (one.ColdInlet * other.ColdInlet) + (one.ColdShare * other.ColdShare);

    private static Branch Moved(Branch branch, double inlet, double share) =>
        branch with { Inlet = branch.Inlet + inlet, Share = branch.Share + share };

    private static (Exchange Exchange, double Load) Make(int seed)
    {
        var random = new Random(seed);
        var exchange = new Exchange(BranchOf(StreamKind.Hot, seed % 5 == 0, random), BranchOf(StreamKind.Cold, seed % 5 == 1, random));
        double most = Math.Min(Approach.Capacity(exchange), Math.Min(exchange.Hot.HeatToEnd, exchange.Cold.HeatToEnd));
        return (exchange, most * (0.2 + (0.7 * random.NextDouble())));
    }

    private static Branch BranchOf(StreamKind kind, bool isUtility, Random random)
    {
        double sign = kind == StreamKind.Hot ? -1 : 1;
        double supply = 150 - (sign * 80 * random.NextDouble());
        double temperature = supply;
        List<Segment> segments = [];
        for (int count = isUtility ? 1 : 1 + random.Next(3); count > 0; count--)
        {
            temperature += random.Next(5) == 0 ? 0 : sign * (5 + (50 * random.NextDouble()));
            segments.Add(new(temperature, 100 + (500 * random.NextDouble())));
        }

        Curve curve = Curve.Of(Stream.FromSegments("S", supply, segments, kind).WithFilmCoefficient(0.2 + random.NextDouble()), 5);
        return isUtility
            ? new(curve.Metered(1e4), 0, 1)
            : new(curve, (0.01 + (0.4 * random.NextDouble())) * curve.Duty, 0.2 + random.NextDouble() / 2);
    }
}

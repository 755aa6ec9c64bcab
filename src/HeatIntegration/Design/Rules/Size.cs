using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Numerics;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Rules;

/// <summary>An exchanger as it would be bought, and what that costs in a year.</summary>
/// <remarks>
/// The largest area over the periods has a corner, at which steps in single periods would stall. So while polishing it is
/// rounded off to a norm, and so is the largest load: <code>area = (sum over the periods of area ^ sharpness) ^ (1 / sharpness)</code>
/// </remarks>
/// <param name="Area">In m2; zero where nothing depends on it.</param>
/// <param name="Shells">How many share that area.</param>
/// <param name="PassingShells">The same where they are 1-2 shells, and else zero.</param>
/// <param name="Load">The largest, in kW; zero where nothing depends on it.</param>
/// <param name="Capital">Infinite where it cannot be built.</param>
/// <param name="ByArea">The derivative of the capital by the area.</param>
/// <param name="ByLoad">Its derivative by the largest load.</param>
internal readonly record struct Size(double Area, int Shells, int PassingShells, double Load, double Capital, double ByArea, double ByLoad)
{
    private const int MostOnStack = 64;

    public static Size Impossible { get; } = new() { Capital = double.PositiveInfinity };

    /// <summary>A new exchanger of a candidate, for these points of its piping.</summary>
    public static Size Of(Candidate candidate, int exchanger, ReadOnlySpan<OperatingPoint> points, CapitalLaw law, double sharpness)
    {
        ExchangerType? type = candidate.TypeOf(exchanger);
        Demand[] trim = Trim.At(candidate, exchanger)?.Demands ?? [];
        int count = points.Length + trim.Length;
        Span<Demand> demands = count <= MostOnStack ? stackalloc Demand[count] : new Demand[count];
        trim.CopyTo(demands[points.Length..]);
        var load = new Norm(sharpness);
        for (int period = 0; period < points.Length; period++)
        {
            OperatingPoint point = points[period];
            demands[period] = type is not null ? Demand.Of(point.ExchangeOf(exchanger), point.Loads[exchanger])
                : law.PricesArea ? new(Thermal.Area.Needed(point.ExchangeOf(exchanger), point.Loads[exchanger]), default)
                : default;
            load.Add(law.PricesLoad ? point.Loads[exchanger] : 0);
        }

        Size size = Of(demands, type, law, load.Value, sharpness);
        return candidate.Problem.HasLimits && !CanBeTurnedDown(candidate, exchanger, points, size.PassingShells) ? Impossible : size;
    }

    /// <summary>In the fewest shells that its type allows, or in more where their better Ft pays for them.</summary>
    public static Size Of(
        ReadOnlySpan<Demand> demands, ExchangerType? type, CapitalLaw law, double load = 0, double sharpness = double.PositiveInfinity)
    {
        if ((type is null ? 1 : Demand.FewestShells(demands, type)) is not { } shells)
        {
            return Impossible;
        }

        Size size = In(shells, demands, type, law, load, sharpness);
        while (size.PassingShells is > 0 and < Networks.Exchanger.MostShells && law.PricesShells
            && In(size.Shells + 1, demands, type, law, load, sharpness) is var more && more.Capital < size.Capital)
        {
            size = more;
        }

        return size;
    }

    /// <summary>The derivative of the capital by what one period needs of the area.</summary>
    public double ByAreaOf(double area, double sharpness) => ByArea * Norm.Weight(area, Area, sharpness);

    public double ByLoadOf(double load, double sharpness) => ByLoad * Norm.Weight(load, Load, sharpness);

    /// <summary>Whether a bypass on one side can set every period's load without passing that side's temperature limit.</summary>
    public static bool CanBeTurnedDown(Candidate candidate, int exchanger, ReadOnlySpan<OperatingPoint> points, int shells, double area = 0)
    {
        (double hot, double cold) = (double.PositiveInfinity, double.PositiveInfinity);
        foreach (OperatingPoint point in candidate.HasUtility(exchanger) ? [] : points)
        {
            Exchange exchange = point.ExchangeOf(exchanger).InShells(shells);
            double load = point.Loads[exchanger];
            bool isLimited = Math.Min(exchange.Hot.Curve.Furthest, exchange.Cold.Curve.Furthest) < Curve.Endless;
            if (load > 0 && isLimited && !(exchange.Hot.ChangesPhase(load) && exchange.Cold.ChangesPhase(load)))
            {
                area = Math.Max(area, Thermal.Area.Needed(exchange, load));
                hot = Math.Min(hot, Bypass.MostArea(exchange, StreamKind.Hot, load));
                cold = Math.Min(cold, Bypass.MostArea(exchange, StreamKind.Cold, load));
            }
        }

        return area <= Math.Max(hot, cold) * (1 + Tolerance.Placed);
    }

    private static Size In(int shells, ReadOnlySpan<Demand> demands, ExchangerType? type, CapitalLaw law, double load, double sharpness)
    {
        int passing = Demand.PassingShells(type, shells);
        var norm = new Norm(sharpness);
        foreach (Demand demand in law.PricesArea ? demands : [])
        {
            norm.Add(demand.AreaIn(passing));
        }

        double area = norm.Value;
        (double capital, double byArea) = law.CostAndSlopeAt(area, shells, load);
        return new(area, shells, passing, load, capital, byArea, load > 0 ? law.MarginalCostOfLoad(load) : 0);
    }
}

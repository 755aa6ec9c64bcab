using HeatIntegration.Domain;

namespace HeatIntegration.Equipment.Model;

/// <summary>
/// What heat pumps and stores have in common as candidates: two temperatures to choose, and a capital that grows with size.
/// </summary>
internal sealed class Offer
{
    private readonly double kelvinOffset;

    private Offer(Problem problem, HeatPump pump)
    {
        Pump = pump;
        Place = pump.Place;
        Lows = pump.Evaporating;
        Highs = pump.Condensing;
        Gaps = new(Math.Max(pump.MinLift, EquipmentValidator.LeastLift), pump.MaxLift ?? double.PositiveInfinity);
        AnnualFixed = AnnualFactorOf(problem) * pump.Fixed;
        AnnualPerSize = AnnualFactorOf(problem) * pump.PerKw;
        kelvinOffset = EquipmentValidator.KelvinOffset(problem.TemperatureUnit);
    }

    private Offer(Problem problem, HeatStore store)
    {
        Store = store;
        Place = store.Place;
        Lows = store.Cold;
        Highs = store.Hot;
        Gaps = new(HeatStore.MinSpan, double.PositiveInfinity);
        AnnualFixed = AnnualFactorOf(problem) * store.Fixed;
        AnnualPerSize = AnnualFactorOf(problem) * store.PerKwh;
    }

    public HeatPump? Pump { get; }

    public HeatStore? Store { get; }

    public string Place { get; }

    /// <summary>The evaporating or cold temperatures.</summary>
    public ValueRange Lows { get; }

    /// <summary>The condensing or hot temperatures.</summary>
    public ValueRange Highs { get; }

    /// <summary>How far apart the two may be.</summary>
    public ValueRange Gaps { get; }

    public double AnnualFixed { get; }

    /// <summary>For each kW of condenser load, or each kWh of content.</summary>
    public double AnnualPerSize { get; }

    public bool HasChoice => Lows.Low < Lows.High || Highs.Low < Highs.High;

    /// <summary>The temperatures that lie closest together, and as hot as that allows. A heat pump has its best COP there.</summary>
    public Machine Narrowest => NearHigh(Lows.High, Lows.High + Gaps.Low);

    /// <summary>The heat pumps, then the stores, each by name, so that the order of rows decides nothing.</summary>
    public static Offer[] AllOf(Problem problem) =>
    [
        .. problem.HeatPumps.OrderBy(pump => pump.Name, StringComparer.Ordinal).Select(pump => new Offer(problem, pump)),
        .. problem.Stores.OrderBy(store => store.Name, StringComparer.Ordinal).Select(store => new Offer(problem, store)),
    ];

    public static double AnnualFactorOf(Problem problem) => problem.ExchangerCost?.AnnualFactor ?? 1;

    /// <summary>The allowed temperatures nearest to these, where the high one gives way first.</summary>
    public Machine NearLow(double low, double high)
    {
        low = Within(low, Lows, Highs.Low - Gaps.High, Highs.High - Gaps.Low);
        return new(this, low, Within(high, Highs, low + Gaps.Low, low + Gaps.High));
    }

    /// <summary>The allowed temperatures nearest to these, where the low one gives way first.</summary>
    public Machine NearHigh(double low, double high)
    {
        high = Within(high, Highs, Lows.Low + Gaps.Low, Lows.High + Gaps.High);
        return new(this, Within(low, Lows, high - Gaps.High, high - Gaps.Low), high);
    }

    /// <summary>A heat pump's work for each kW at its condenser: one over its COP. A store needs none.</summary>
    public double WorkShare(double low, double high) => Pump is null ? 0 : (high - low) / (Pump.CarnotEfficiency * (high + kelvinOffset));

    /// <summary>The range has the last word, so that a temperature that was given comes back as it was typed.</summary>
    private static double Within(double value, ValueRange range, double least, double most) =>
        Math.Min(range.High, Math.Max(range.Low, Math.Round(Math.Min(most, Math.Max(least, value)), 10)));
}

using static System.FormattableString;

namespace HeatIntegration.Domain;

/// <summary>Checks a problem's heat pumps, stores and electricity against its other parts.</summary>
internal static class EquipmentValidator
{
    /// <summary>Kelvin. With no lift at all a COP would be infinite.</summary>
    public const double LeastLift = 0.01;

    public static ValueRange Ordered(ValueRange range, string place, string what) =>
        Require.Finite(range.Low, place, what) <= Require.Finite(range.High, place, what)
            ? range
            : throw Require.Fault($"{place}: the {what} runs from {range.Low} to {range.High}. Put the lower end first.");

    /// <summary>What is added to a temperature to give kelvin.</summary>
    public static double KelvinOffset(TemperatureUnit unit) => unit == TemperatureUnit.Kelvin ? 0 : 273.15;

    /// <summary>The streams that the heat pumps and stores become if they are built.</summary>
    public static IEnumerable<(string Name, StreamKind Kind)> StreamsOf(ProblemData data) => data.HeatPumps
        .SelectMany(pump => new[] { (pump.CondenserName, StreamKind.Hot), (pump.EvaporatorName, StreamKind.Cold) })
        .Concat(data.Stores.SelectMany(store => new[] { (store.DischargeName, StreamKind.Hot), (store.ChargeName, StreamKind.Cold) }));

    public static void Validate(ProblemData data)
    {
        Require.Positive(data.CycleHours, "Problem", "number of hours in a cycle");
        IEnumerable<string> names = data.HeatPumps.Select(pump => pump.Name).Concat(data.Stores.Select(store => store.Name));
        Require.Distinct(names, "Problem", "heat pumps or stores");
        ValidateStreamNames(data);
        ValidatePeriodNames(data);
        double offset = KelvinOffset(data.TemperatureUnit);
        foreach (HeatPump pump in data.HeatPumps)
        {
            RequireAboveAbsoluteZero(pump.Place, Math.Min(pump.Evaporating.Low, pump.Condensing.Low), offset);
            ValidateLift(pump, offset);
            RequirePrice(data, pump);
        }

        foreach (HeatStore store in data.Stores)
        {
            RequireAboveAbsoluteZero(store.Place, Math.Min(store.Cold.Low, store.Hot.Low), offset);
        }
    }

    private static void ValidateStreamNames(ProblemData data)
    {
        HashSet<string> own = [.. StreamsOf(data).Select(stream => stream.Name)];
        IEnumerable<string> taken = data.Periods.SelectMany(period => period.Streams).Select(stream => stream.Name)
            .Concat(data.Utilities.Select(utility => utility.Name));
        if (own.Count > 0 && taken.FirstOrDefault(own.Contains) is { } name)
        {
            throw Require.Fault($"Problem: '{name}' names a stream or utility, and also a stream of a heat pump or store. Rename one.");
        }
    }

    private static void ValidatePeriodNames(ProblemData data)
    {
        if (data is not { AllowsUnknownNames: false, Electricity: { } electricity })
        {
            return;
        }

        IEnumerable<string> unknown = electricity.ByPeriod.Keys.Except(data.Periods.Select(period => period.Name));
        if (unknown.OrderBy(name => name, StringComparer.Ordinal).FirstOrDefault() is { } first)
        {
            throw Require.Fault($"Electricity: there is no period '{first}'. Use the name of one, such as '{data.Periods[0].Name}'.");
        }
    }

    private static void RequireAboveAbsoluteZero(string place, double temperature, double offset)
    {
        if (temperature + offset <= 0)
        {
            throw Require.Fault($"{place}: the temperature {temperature} is not above absolute zero. Correct it, or the temperature unit.");
        }
    }

    private static void ValidateLift(HeatPump pump, double offset)
    {
        double narrowest = pump.Condensing.Low - pump.Evaporating.High;
        double widest = pump.Condensing.High - pump.Evaporating.Low;
        double least = Math.Max(narrowest, Math.Max(pump.MinLift, LeastLift));
        if (least > Math.Min(widest, pump.MaxLift ?? widest) + Tolerance.SameTemperature)
        {
            string given = narrowest == widest ? Invariant($"{widest:G8} K") : Invariant($"{narrowest:G8} to {widest:G8} K");
            string allowed = pump.MaxLift is { } most ? Invariant($"from {pump.MinLift} to {most}") : Invariant($"at least {pump.MinLift}");
            throw Require.Fault(
                $"{pump.Place}: its temperatures give a lift of {given}, which must be {allowed} K. Change them, minLift or maxLift.");
        }

        double best = pump.CarnotEfficiency * (Math.Min(pump.Condensing.High, pump.Evaporating.High + least) + offset) / least;
        if (best <= 1)
        {
            throw Require.Fault(
                $"{pump.Place}: at its least lift, {least:G8} K, its COP is {best:G3}, so it pumps no heat. Raise its Carnot efficiency.");
        }
    }

    private static void RequirePrice(ProblemData data, HeatPump pump)
    {
        if (data.Periods.FirstOrDefault(period => data.Electricity?.In(period.Name).Cost is null) is { } unpriced)
        {
            string where = data.Electricity is { ByPeriod.IsEmpty: false } ? $" in period '{unpriced.Name}'" : "";
            throw Require.Fault($"{pump.Place}: there is no electricity price{where}. Give the cost of electricity, per kW and year.");
        }
    }
}

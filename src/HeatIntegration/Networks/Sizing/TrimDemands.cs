using HeatIntegration.Domain;
using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Sizing;

/// <summary>What the heater or cooler at the end of a stream with a trim must be able to do.</summary>
internal static class TrimDemands
{
    /// <summary>One for each period that has both the stream and the utility; none where the stream has no trim.</summary>
    public static IEnumerable<Demand> Of(Problem problem, string stream, string utility, Construction built = default) =>
        from period in problem.RuleFor(stream)?.Trim is null ? [] : problem.Periods
        let process = period.Flowing(stream)
        where process is not null
        from present in problem.UtilitiesIn(period)
        where present.Name == utility
        select Of(process, problem.RuleFor(stream)!.Trim!.Value * process.Duty, present, built);

    private static Demand Of(Stream stream, double load, Utility utility, Construction built)
    {
        var own = new Branch(Curve.Of(stream, 0), stream.Duty - load, 1);
        var other = new Branch(Curve.Of(utility.AsStream(load), 0).Metered(load), 0, 1);
        return Demand.Of(Exchange.Between(own, other) with { Built = built }, load) with { IsTrim = true };
    }
}

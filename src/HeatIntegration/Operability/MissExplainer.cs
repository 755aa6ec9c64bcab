using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operability;

/// <summary>Names, for each stream that a search leaves short, the nearest limit whose easing would place more heat.</summary>
internal sealed class MissExplainer
{
    private readonly StandingPeriod period;
    private readonly OperatingPoint point;
    private readonly ILookup<int, BindingLimit> binding;

    private MissExplainer(PeriodSearch search, bool hasTime)
    {
        period = search.Period;
        point = search.Best;
        IEnumerable<BindingLimit> limits = hasTime ? search.Obstacles() : Enumerable.Range(0, Piping.Exchangers).SelectMany(Reached);
        binding = limits.ToLookup(limit => limit.Exchanger);
    }

    private FixedPiping Piping => period.Piping;

    /// <summary>
    /// In the order of the streams' names. Without time for a linear program, every limit that is reached counts as binding.
    /// </summary>
    public static ImmutableArray<Miss> MissesOf(PeriodSearch search, Deadline deadline) => search.Best.IsServed
        ? []
        : Enumerable.Range(0, search.Period.Piping.Streams)
            .Where(search.Best.IsShort)
            .Select(new MissExplainer(search, !deadline.IsOver).Explain)
            .ToImmutableArray();

    private Miss Explain(int missed)
    {
        Stream stream = period.Streams[missed]!;
        double heat = point.MissingOf(missed);
        double reached = stream.RequiredDuty - (heat / point.TallyOf(missed).Flow);
        return new(
            stream.Name, Math.Abs(stream.TemperatureAfter(stream.RequiredDuty) - stream.TemperatureAfter(reached)), heat, LimitOn(missed));
    }

    private IEnumerable<BindingLimit> Reached(int exchanger)
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        double more = point.Loads[exchanger] + (Tolerance.Balance * point.ScaleOf(exchanger));
        return !exchange.IsOpen || Repair.Allowed(exchange, point.AreaOf(exchanger), more) >= more
            ? []
            : [new(exchanger, Approach.Capacity(exchange) < more ? LimitCause.Approach : LimitCause.Area, 1)];
    }

    /// <summary>Looks at the stream's own exchangers, then at those of its partners, and so on outwards.</summary>
    private OperatingLimit LimitOn(int missed)
    {
        HashSet<int> seen = [missed];
        List<int> partners = [];
        for (int[] ring = [missed]; ring.Length > 0; partners.AddRange(ring))
        {
            int[] exchangers = [.. ring.SelectMany(ExchangersOf)];
            BindingLimit[] limits = [.. exchangers.SelectMany(exchanger => binding[exchanger]).OrderByDescending(limit => limit.Worth)];
            if (limits is [var tightest, ..])
            {
                return Describe(tightest.Exchanger, tightest.Cause);
            }

            if (Array.FindIndex(exchangers, exchanger => !point.ExchangeOf(exchanger).IsOpen) is >= 0 and var shut)
            {
                return Describe(exchangers[shut], LimitCause.Approach);
            }

            ring = [.. exchangers.SelectMany(ProcessStreamsOf).Where(seen.Add)];
        }

        return partners.Count > 0 ? HeatOf(partners[0]) : ExchangersOf(missed).Any() ? HeatOf(missed) : NoExchanger(Piping.Names[missed]);
    }

    private IEnumerable<int> ExchangersOf(int stream) =>
        Piping.SidesOn(stream).ToArray().Select(side => side.Exchanger).Order().Where(exchanger => point.ExchangeOf(exchanger).IsPossible);

    private IEnumerable<int> ProcessStreamsOf(int exchanger) =>
        new[] { Side.Hot(exchanger), Side.Cold(exchanger) }.Select(Piping.StreamOf).Where(stream => !period.Network.IsUtility[stream]);

    private OperatingLimit Describe(int exchanger, LimitCause cause)
    {
        string name = period.Network.Bare.Exchangers[exchanger].Name;
        return cause switch
        {
            LimitCause.Area => new(LimitKind.Area, name, $"the area of exchanger '{name}'"),
            LimitCause.EndOfHotCurve => HeatOf(Piping.StreamOf(Side.Hot(exchanger))),
            LimitCause.EndOfColdCurve => HeatOf(Piping.StreamOf(Side.Cold(exchanger))),
            _ => new(LimitKind.Approach, name, $"the approach in exchanger '{name}'"),
        };
    }

    private OperatingLimit HeatOf(int number)
    {
        Stream stream = period.Streams[number]!;
        return new(
            LimitKind.HeatBalance, stream.Name, $"the heat that '{stream.Name}' can {(stream.Kind == StreamKind.Hot ? "give" : "take")}");
    }

    private static OperatingLimit NoExchanger(string stream) =>
        new(LimitKind.NoExchanger, stream, $"the lack of an exchanger that joins '{stream}' to a stream or utility of this period");
}

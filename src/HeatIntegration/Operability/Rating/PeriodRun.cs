using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Sizing;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;

namespace HeatIntegration.Operability;

/// <summary>The loads and shares of one period, as judged by the check and not by the search that found them.</summary>
internal sealed record PeriodRun(Period Period, Settings Settings, double Cost, ImmutableSortedDictionary<string, double> Utilities)
{
    public ImmutableArray<Miss> Misses { get; init; } = [];

    public bool IsProven { get; init; }

    /// <summary>By exchanger; empty where it is not operable.</summary>
    public BypassNeed[] Bypasses { get; private init; } = [];

    public bool IsOperable => Misses.IsEmpty;

    /// <summary>The best point of a search. One that the search takes for operable and the check does not is a fault.</summary>
    public static PeriodRun Of(PeriodSearch search, Faults faults, Deadline deadline)
    {
        Settings settings = Settings.Of(search.Period, search.Best);
        PeriodRun run = Check(search.Period, settings, MissExplainer.MissesOf(search, deadline));
        if (search.Best.IsServed && !run.IsOperable)
        {
            faults.Report($"A way to run period '{run.Period.Name}' failed the check, and was not used: {run.Misses[0].Limit}");
            return run;
        }

        return run with { IsProven = search.IsProven };
    }

    /// <summary>Simulates loads and shares, and checks them unless they are known to miss.</summary>
    public static PeriodRun Check(StandingPeriod period, Settings settings, ImmutableArray<Miss> misses)
    {
        Network network = period.Network.Bare;
        (PeriodSimulation state, List<Violation> violations) =
            NetworkChecker.CheckPeriod(period.Network.Problem, network, period.Period, settings.Loads, settings.Shares);
        var run = new PeriodRun(period.Period, settings, state.UtilityCost, state.Utilities) { Misses = misses };
        if (!misses.IsEmpty)
        {
            return run;
        }

        // Bypasses are still to be set.
        return violations.Find(violation => violation.Kind != ViolationKind.Bypass) is { } fault
            ? run with { Misses = [MissFor(fault, network)] }
            : run with { Bypasses = BypassesFor(period, settings) };
    }

    private static BypassNeed[] BypassesFor(StandingPeriod period, Settings settings)
    {
        OperatingPoint point = StartingPoints.At(period, settings);
        point.Normalise();
        point.Tally();
        BypassNeed NeedOf(double area, int exchanger) => double.IsFinite(area)
            ? BypassNeed.Of(new(point.ExchangeOf(exchanger), settings.Loads[exchanger], period.Network.HasUtility(exchanger)), area)
            : default;
        return [.. period.Network.Areas.Select(NeedOf)];
    }

    private static Miss MissFor(Violation fault, Network network)
    {
        LimitKind kind = fault.Kind switch
        {
            ViolationKind.Area => LimitKind.Area,
            ViolationKind.Approach => LimitKind.Approach,
            _ => LimitKind.HeatBalance,
        };
        string stream = network.Exchangers.FirstOrDefault(exchanger => exchanger.Name == fault.Subject)?.Hot ?? fault.Subject;
        return new(stream, 0, 0, new(kind, fault.Subject, fault.Message));
    }
}

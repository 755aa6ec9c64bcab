using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operability.Search;

namespace HeatIntegration.Operability;

/// <summary>The loads and shares of one period, as judged by the public check and not by the search that found them.</summary>
internal sealed record PeriodRun(Period Period, double[] Loads, double[] Shares, double Cost, ImmutableSortedDictionary<string, double> Utilities)
{
    /// <summary>Far below any share that is kept, and still safe to divide by.</summary>
    private const double Shut = 1e-40;

    /// <summary>Keeps a load off the very end of what its area passes, where the log mean loses its digits.</summary>
    private const double Margin = 1e-9;

    public ImmutableArray<Miss> Misses { get; init; } = [];

    public bool IsProven { get; init; }

    /// <summary>By exchanger; empty where it is not operable.</summary>
    public BypassNeed[] Bypasses { get; private init; } = [];

    public bool IsOperable => Misses.IsEmpty;

    public static PeriodRun Of(PeriodSearch search)
    {
        (double[] loads, double[] shares) = Tidy(search.Model, search.Best);
        PeriodRun run = Check(search.Model, loads, shares, [.. search.Misses()]);
        return run with { IsProven = search.IsProven && run.IsOperable == search.Best.IsOperable };
    }

    /// <summary>Simulates loads and shares, and checks them unless they are known to miss.</summary>
    public static PeriodRun Check(PeriodModel model, double[] loads, double[] shares, ImmutableArray<Miss> misses)
    {
        Network network = model.Layout.Network;
        PeriodSimulation state = new PeriodSimulator(model.Problem, network, model.Period, loads, shares).Run();
        var run = new PeriodRun(model.Period, loads, shares, state.UtilityCost, state.Utilities) { Misses = misses };
        if (!misses.IsEmpty)
        {
            return run;
        }

        // Bypasses are still to be set.
        return new PeriodChecker(network, state).Run().Find(violation => violation.Kind != ViolationKind.Bypass) is { } fault
            ? run with { Misses = [MissFor(fault, network)] }
            : run with { Bypasses = [.. state.Exchangers.Select(exchanger => exchanger.Exchanger.Area is { } area ? BypassNeed.Of(exchanger, area) : default)] };
    }

    private static Miss MissFor(Violation fault, Network network)
    {
        LimitKind kind = fault.Kind switch { ViolationKind.Area => LimitKind.Area, ViolationKind.Approach => LimitKind.Approach, _ => LimitKind.HeatBalance };
        string stream = network.Exchangers.FirstOrDefault(exchanger => exchanger.Name == fault.Subject)?.Hot ?? fault.Subject;
        return new(stream, 0, 0, new(kind, fault.Subject, fault.Message));
    }

    /// <summary>Shuts the pipes that carry only a trickle, and idles the exchangers that pass only dust.</summary>
    private static (double[] Loads, double[] Shares) Tidy(PeriodModel model, OperatingPoint best)
    {
        var sheet = new Flowsheet(model, Goal.Operable);
        OperatingPoint point = sheet.Settle(new([.. best.Loads], [.. best.Flows.Select(flow => flow > 10 * Flowsheet.Trickle ? flow : 0)]), Shut);
        sheet.Trace(point);
        double[] loads = new double[point.Loads.Length], shares = new double[point.Flows.Length];
        for (int exchanger = 0; exchanger < loads.Length; exchanger++)
        {
            if (point.Loads[exchanger] > Tolerance.Placed * model.Couplings[exchanger]?.Scale)
            {
                Capacity capacity = sheet.CapacityOf(exchanger, point);
                bool isTight = capacity.ConductanceFor(point.Loads[exchanger] * (1 + Margin)) > capacity.Conductance * (1 + (Tolerance.Area / 4));
                loads[exchanger] = point.Loads[exchanger] * (isTight ? 1 - Margin : 1);
            }
        }

        foreach (Course course in model.Layout.Courses.Where(sheet.IsPresent))
        {
            double flow = sheet.FlowOf(course, point);
            foreach (int pipe in model.Layout.Nodes[course.Supply..course.Target].SelectMany(node => node.Leaving))
            {
                shares[pipe] = point.Flows[pipe] / flow is > Tolerance.Rounding and var share ? Math.Min(1, share) : 0;
            }
        }

        return (loads, shares);
    }
}

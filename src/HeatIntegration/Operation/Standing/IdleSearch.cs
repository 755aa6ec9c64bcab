using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Standing;

/// <summary>Branches on which exchangers are idle, under a convex relaxation, to better a point or prove that nothing does.</summary>
/// <remarks>
/// Without splits, kinks or piped utilities the relaxation is the network itself, and the search is complete. Not thread-safe.
/// </remarks>
internal sealed class IdleSearch
{
    /// <summary>Where the relaxation is loose, its answers are only hints, and a few are enough.</summary>
    private const int MostHints = 3;

    private readonly Goal goal;
    private readonly Descent descent;
    private readonly WorkMeter meter;
    private readonly Deadline deadline;
    private readonly PeriodSearch search;
    private readonly long lastWork;
    private readonly int flowingStreams;
    private int hints;

    /// <param name="search">Holds the point to better, and turns relaxed points into real ones.</param>
    /// <param name="goal">What to make least.</param>
    /// <param name="program">The workspace.</param>
    /// <param name="deadline">When to give up.</param>
    public IdleSearch(PeriodSearch search, Goal goal, StepProgram program, Deadline deadline)
    {
        this.search = search;
        this.goal = goal;
        this.deadline = deadline;
        meter = program.Meter;
        descent = new(search.Period, goal, program, deadline, isRelaxed: true);
        lastWork = meter.Work + PeriodSearch.FixedEffort;
        flowingStreams = search.Period.Streams.Count(stream => stream is not null);
        OperatingPoint point = descent.NewPoint();
        for (int exchanger = 0; exchanger < Services.Length; exchanger++)
        {
            Exchange exchange = point.ExchangeOf(exchanger);
            bool neverShuts = exchange.IsStraight && exchange.Hot.Curve.End + exchange.Cold.Curve.End >= 0;
            Services[exchanger] = !exchange.IsPossible ? Service.Idle : neverShuts ? Service.Limited : Service.Unlimited;
        }
    }

    private Service[] Services => descent.Services;

    private bool IsEnough => goal == Goal.Operable && search.Best.IsServed;

    /// <summary>With a merit above this, a branch holds no cheaper point, or for a best that misses, no operable one.</summary>
    private double Cutoff => search.Best.IsServed
        ? goal.CostOf(search.Best) - Tolerance.Balance
        : StandingPeriod.MissWeight * Tolerance.Miss * flowingStreams;

    /// <summary>Returns whether the search's best is proven: the cheapest if it is operable, and if not, that nothing is.</summary>
    public bool Run()
    {
        if (IsEnough || hints >= MostHints || meter.Work > lastWork || deadline.IsOver)
        {
            return IsEnough;
        }

        OperatingPoint point = descent.Run(descent.NewPoint());
        double bound = descent.Bound;
        if (bound >= Cutoff)
        {
            return true;
        }

        if (MostOverloaded(point) is not { } exchanger)
        {
            search.Realise(point, [.. Enumerable.Range(0, Services.Length).Where(index => Services[index] == Service.Idle)]);
            bool isClosed = goal == Goal.Operable ? IsEnough : bound >= Cutoff;
            hints += isClosed ? 0 : 1;
            return isClosed;
        }

        Services[exchanger] = Service.Limited;
        bool isProven = Run();
        Services[exchanger] = Service.Idle;
        isProven &= Run();
        Services[exchanger] = Service.Unlimited;
        return isProven || IsEnough;
    }

    private int? MostOverloaded(OperatingPoint point)
    {
        int? worst = null;
        double largest = Tolerance.Placed;
        for (int exchanger = 0; exchanger < Services.Length; exchanger++)
        {
            if (Services[exchanger] != Service.Unlimited || !point.ExchangeOf(exchanger).IsStraight)
            {
                continue;
            }

            double load = point.Loads[exchanger];
            double excess = (load - Repair.Allowed(point, exchanger, load)) / point.ScaleOf(exchanger);
            if (excess > largest)
            {
                worst = exchanger;
                largest = excess;
            }
        }

        return worst;
    }
}

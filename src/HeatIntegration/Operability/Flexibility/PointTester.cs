using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Operability;

/// <summary>Tells whether a network is operable at points of one period's uncertainty, and where along a ray that ends. Not thread-safe.</summary>
internal sealed class PointTester(StandingNetwork network, UncertaintyBox box, int seed, StepProgram program, Deadline deadline)
{
    /// <summary>With uncertain flows a ray may fail and then recover, so it is walked in this many steps.</summary>
    private const int RaySteps = 12;

    private OperatingPoint? lastOperable;
    private bool isLenient;

    public UncertaintyBox Box => box;

    /// <summary>Tries the stated figures, from the loads that the network holds for them. Null where it is operable there, or time ran out.</summary>
    public Failure? TestNominal()
    {
        double[] nominal = new double[box.Quantities.Length];
        lastOperable = StartingPoints.Carried(new(network, box.Period), box.Period.Name);
        PeriodSearch search = Thorough(nominal);
        if (search.IsNearMiss)
        {
            isLenient = true;
            search = Thorough(nominal);
        }

        return search.Best.IsServed || deadline.IsOver ? null : FailureOf(search, nominal, 0, 0);
    }

    /// <summary>A descent or two. What it finds operable is so; what it does not may still be.</summary>
    public PeriodSearch Quick(double[] point)
    {
        var period = new StandingPeriod(network, box.At(point), isLenient: isLenient);

        // From no loads, a convex network keeps every exchanger open if it can, which a proof over all corners needs.
        OperatingPoint? start = period.IsConvex || lastOperable is null ? null : StartingPoints.Like(period, lastOperable);
        return Remember(new PeriodSearch(period, Goal.Operable, program, deadline).From(start));
    }

    public PeriodSearch Thorough(double[] point) => Remember(Quick(point).Deepen(seed));

    /// <summary>Finds the first failure on the way to a point at which a quick search failed; null if a thorough one finds none.</summary>
    public Failure? Locate(double[] point, PeriodSearch failed)
    {
        double seen = UncertaintyBox.Norm(point), low = 0;
        double[] direction = UncertaintyBox.Times(point, 1 / seen);
        Trial NarrowBy(Func<double[], PeriodSearch> test) => Narrow(multiple => new(multiple, test(UncertaintyBox.Times(direction, multiple))), ref low, new(seen, failed));

        // Only the edge needs a thorough search, unless that shows that the quick ones gave up too soon.
        Trial edge = NarrowBy(Quick);
        if (Remember(edge.Search.Deepen(seed)).Best.IsServed)
        {
            if (Remember(failed.Deepen(seed)).Best.IsServed)
            {
                return null;
            }

            low = edge.Multiple;
            edge = NarrowBy(Thorough);
        }

        return FailureOf(edge.Search, direction, deadline.IsOver ? edge.Multiple : low, seen);
    }

    private Trial Narrow(Func<double, Trial> test, ref double low, Trial high)
    {
        for (int step = RaySteps; box.HasFlows && step > 1 && !deadline.IsOver; step--)
        {
            Trial trial = test(low + ((high.Multiple - low) / step));
            (low, high, step) = trial.Search.Best.IsServed ? (trial.Multiple, high, step) : (low, Settled(trial, high), 0);
        }

        Trial? farther = null;
        for (int round = 1; high.Multiple - low > Tolerance.Index * Math.Max(1, low) && !deadline.IsOver; round++)
        {
            // The miss grows about linearly past the edge, so two failures point to it; halving guards against where it does not.
            double margin = Math.Min(0.9 * Tolerance.Index * Math.Max(1, low), (high.Multiple - low) / 2);
            double guess = farther is null ? high.Multiple : high.Multiple - (high.Miss * (farther.Multiple - high.Multiple) / (farther.Miss - high.Miss));
            bool halves = round % 3 == 0 || !(guess > low - margin && guess <= high.Multiple);
            Trial trial = test(halves ? (low + high.Multiple) / 2 : Math.Max(low + margin, Math.Min(guess, high.Multiple - margin)));
            (low, high, farther) = trial.Search.Best.IsServed ? (trial.Multiple, high, farther) : (low, Settled(trial, high), high);
        }

        return high;
    }

    /// <summary>A trial that the deadline cut short has not failed, and the failure before it stands.</summary>
    private Trial Settled(Trial failed, Trial before) => deadline.IsOver ? before : failed;

    private PeriodSearch Remember(PeriodSearch search)
    {
        lastOperable = search.Best.IsServed ? search.Best : lastOperable;
        return search;
    }

    private Failure FailureOf(PeriodSearch search, double[] direction, double index, double seen)
    {
        Miss worst = MissExplainer.MissesOf(search, deadline).MaxBy(miss => (miss.Kelvin, miss.Heat))!;
        return new(box, direction, index, seen, worst.Stream, worst.Limit);
    }

    private sealed record Trial(double Multiple, PeriodSearch Search)
    {
        public double Miss => Search.Best.Shortfall;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Standing;

/// <summary>The careful descent of rating: steps in a trust region, each kept only if it gains, until no small change does.</summary>
/// <remarks>Not thread-safe.</remarks>
internal sealed class Descent
{
    private const int MostSteps = 80;
    private const int QuickSteps = 3, QuickStepsIfShort = 8;
    private const int MostCorrections = 3;
    private const int MostReleases = 6;
    private const double SmallestRadius = 1e-8;

    /// <summary>Shares bend the limits more than loads do, so they move only this part of the radius.</summary>
    private const double ShareReach = 0.25;

    /// <summary>Kelvin. Gives an exchanger that has no area yet a size to grow by.</summary>
    private const double UsualDifference = 100;

    /// <summary>A gain in merit that is not worth a step, and the part of a shortfall that is not.</summary>
    private const double Negligible = Tolerance.Balance / 5, NegligibleShortfall = 1e-5;

    /// <summary>The same for a quick descent, and the radius with which that starts.</summary>
    private static readonly double QuickNegligible = 1e-4, QuickNegligibleShortfall = 0.15, QuickRadius = 0.05;

    /// <summary>The parts of its promise that a step must gain for the radius to grow, and for it not to shrink.</summary>
    private const double GoodStep = 0.5, FairStep = 0.2;

    /// <summary>Kelvin. An idle exchanger with less to spare may be holding the others back.</summary>
    private const double NearlyShut = 1e-3;

    /// <summary>The most heat, as a part of that upstream, that is taken back to keep a heater or cooler open.</summary>
    private const double MostTakenBack = 0.1;

    /// <summary>The radius within which limits count as binding.</summary>
    private const double Near = 1e-2;

    private readonly PeriodModel model;
    private readonly Piping piping;
    private readonly Restrictions restrictions;
    private readonly Goal goal;
    private readonly StepProgram program;
    private readonly Deadline deadline;
    private readonly Step reach = new();
    private readonly Step step = new();
    private OperatingPoint trial;
    private OperatingPoint corrected;

    public Descent(StandingPeriod period, Goal goal, StepProgram program, Deadline deadline, bool isRelaxed = false)
        : this(period.Model, isRelaxed ? period.Network.Relaxed : period.Piping, period.Areas, goal, program, deadline)
    {
    }

    public Descent(PeriodModel model, Piping piping, double[] areas, Goal goal, StepProgram program, Deadline deadline)
    {
        this.model = model;
        this.piping = piping;
        restrictions = new(areas);
        this.goal = goal;
        this.program = program;
        this.deadline = deadline;
        trial = NewPoint();
        corrected = NewPoint();
    }

    /// <summary>Whether it starts near the answer, and stops near it: a few steps get most of what many would.</summary>
    public bool IsQuick { get; init; }

    /// <summary>By exchanger.</summary>
    public Service[] Services => restrictions.Services;

    /// <summary>On relaxed piping, a merit that no point with the same services can beat.</summary>
    public double Bound { get; private set; }

    private bool IsRelaxed => piping is RelaxedPiping;

    public OperatingPoint NewPoint() => new(model, piping, restrictions);

    /// <summary>A repaired copy of a point of the same piping.</summary>
    public OperatingPoint Settled(OperatingPoint start)
    {
        OperatingPoint point = NewPoint().CopyFrom(start);
        point.Normalise();
        return Settle(point);
    }

    /// <summary>Descends from a copy of the start.</summary>
    public OperatingPoint Run(OperatingPoint start)
    {
        Bound = double.NegativeInfinity;
        OperatingPoint point = Converge(Settled(start));
        for (int round = 0;
            round < MostReleases && !IsRelaxed && !IsQuick && !IsDone(point) && Blocking(point) is [_, ..] blocking;
            round++)
        {
            OperatingPoint freer = Without(blocking, point);
            if (!(goal.MeritOf(freer) < goal.MeritOf(point) - Negligible))
            {
                break;
            }

            point = Converge(freer);
        }

        return point;
    }

    /// <summary>Descends with some exchangers held idle, so that the others need not keep their approaches.</summary>
    public OperatingPoint Without(int[] exchangers, OperatingPoint start)
    {
        Array.ForEach(exchangers, exchanger => Services[exchanger] = Service.Idle);
        OperatingPoint point = Converge(Settled(start));
        Array.ForEach(exchangers, exchanger => Services[exchanger] = Service.Limited);
        return point;
    }

    /// <summary>The limits that keep a repaired point from being better.</summary>
    public BindingLimit[] BindingAt(OperatingPoint point)
    {
        FindStep(point, Near, double.PositiveInfinity);
        return [.. program.Binding];
    }

    private int StepsFor(OperatingPoint point) => !IsQuick ? MostSteps : point.IsServed ? QuickSteps : QuickStepsIfShort;

    private bool IsDone(OperatingPoint point) => deadline.IsOver || (goal == Goal.Operable && point.Shortfall <= Negligible);

    private int[] Blocking(OperatingPoint point) =>
    [
        .. Enumerable.Range(0, piping.Exchangers).Where(exchanger =>
            point.Loads[exchanger] <= Tolerance.Placed * point.ScaleOf(exchanger)
            && point.ExchangeOf(exchanger) is { IsOpen: true, Headroom: < NearlyShut }),
    ];

    private OperatingPoint Converge(OperatingPoint point)
    {
        double radius = IsQuick ? QuickRadius : 1;
        for (int count = 0; count < StepsFor(point) && radius > SmallestRadius && !IsDone(point); count++)
        {
            double promised = Promise(point, radius);
            double worthwhile = !IsQuick ? Negligible + (NegligibleShortfall * point.Shortfall)
                : point.IsServed ? QuickNegligible
                : QuickNegligibleShortfall * point.Shortfall;
            if (IsRelaxed)
            {
                // Tangents overstate a convex set, and a step gains no more than in proportion to its radius.
                Bound = Math.Max(Bound, goal.MeritOf(point) - (program.CertifiedGain() / radius));
            }

            if (promised <= worthwhile)
            {
                break;
            }

            TakeStep(point, trial);
            Correct(point, promised, radius);
            double gained = Gain(point, trial);
            if (gained > 0)
            {
                point.CopyFrom(trial);
            }

            radius = gained > GoodStep * promised ? Math.Min(1, 2 * radius) : gained > FairStep * promised ? radius : radius / 4;
            if (goal.MeritOf(point) - Bound <= worthwhile)
            {
                break;
            }
        }

        return point;
    }

    /// <summary>A step along a curved limit leaves a small miss that outweighs its gain, and shorter steps put that right.</summary>
    private void Correct(OperatingPoint from, double promised, double radius)
    {
        for (int round = 0; round < MostCorrections && Gain(from, trial) <= GoodStep * promised && !deadline.IsOver; round++)
        {
            radius /= 8;
            if (Promise(trial, radius) <= Negligible || !goal.Prefers(TakeStep(trial, corrected), trial))
            {
                break;
            }

            (trial, corrected) = (corrected, trial);
        }
    }

    private double Gain(OperatingPoint from, OperatingPoint to) =>
        from.IsServed && !to.IsServed ? 0 : goal.MeritOf(from) - goal.MeritOf(to);

    private double Promise(OperatingPoint point, double radius) =>
        FindStep(point, radius, goal == Goal.Operable ? point.Shortfall - (Negligible / 100) : double.PositiveInfinity);

    /// <summary>Returns the merit that the step promises to gain. A radius of 1 leaves the loads free.</summary>
    private double FindStep(OperatingPoint point, double radius, double enough)
    {
        reach.Fill(piping, radius, ShareReach * radius);
        reach.FreeFlows(point, radius);
        for (int exchanger = 0; exchanger < piping.Exchangers; exchanger++)
        {
            if (goal.MayGrow(exchanger) && double.IsFinite(point.AreaOf(exchanger)))
            {
                double usual = point.ScaleOf(exchanger) * point.ExchangeOf(exchanger).Resistance / UsualDifference;
                reach.Areas[exchanger] = radius * (point.AreaOf(exchanger) + usual);
            }
        }

        program.Build(point, reach, new(Caution: 1, KeepsOpen: true));
        goal.Penalise(program);
        return program.Solve(step, enough);
    }

    private OperatingPoint TakeStep(OperatingPoint from, OperatingPoint into)
    {
        step.ApplyTo(into.CopyFrom(from));
        return Settle(into);
    }

    private OperatingPoint Settle(OperatingPoint point)
    {
        for (int exchanger = 0; exchanger < piping.Exchangers; exchanger++)
        {
            point.Loads[exchanger] = Services[exchanger] == Service.Idle ? 0 : Math.Max(0, point.Loads[exchanger]);
        }

        Repair.KeepBalances(point);
        for (int exchanger = 0; exchanger < piping.Exchangers; exchanger++)
        {
            if (point.Loads[exchanger] > 0 && Services[exchanger] == Service.Limited)
            {
                KeepOpen(point, exchanger);
            }
        }

        Repair.KeepLimits(point);
        return point;
    }

    /// <summary>
    /// A heater or cooler loses its whole load when it shuts, so after a slight overshoot a little is taken back upstream.
    /// </summary>
    private void KeepOpen(OperatingPoint point, int exchanger)
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        if ((exchange.Hot.Curve.IsMetered || exchange.Cold.Curve.IsMetered) && exchange is { IsPossible: true, IsOpen: false })
        {
            Side process = Side.Of(exchanger, isHot: exchange.Cold.Curve.IsMetered);
            Branch branch = point.BranchAt(process);
            double overshoot = -exchange.Headroom / (branch.Curve.Start - branch.Level);
            if (overshoot is > 0 and < MostTakenBack)
            {
                Repair.ScaleLoads(point, piping.StreamOf(process), 1 - overshoot);
            }
        }
    }
}

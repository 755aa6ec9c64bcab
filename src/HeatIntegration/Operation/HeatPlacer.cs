using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Operation;

/// <summary>The quick descent of the design searches: it moves loads and shares until all heat is placed or no more can be.</summary>
/// <remarks>It gives up early where a move is bound to be refused, and leaves the prices that choose the next. Not thread-safe.</remarks>
internal sealed class HeatPlacer(Deadline deadline)
{
    private const int MostSteps = 14;
    private const double FirstShareReach = 0.4;

    /// <summary>A step whose error is more than this part of its promise was too long.</summary>
    private const double LargeError = 0.25;

    /// <summary>What is left of the reach after such a step.</summary>
    private const double Shrink = 0.35;

    /// <summary>A gain of this part of a shortfall is always worth another step, and one of a tenth of it never is.</summary>
    private const double Negligible = 0.02;

    /// <summary>
    /// A cautious step stops short of what the next can reach, so it is hopeless only if it leaves this part of the shortfall.
    /// </summary>
    private const double HopelessIfCautious = 0.7;

    /// <summary>The part of its limit that a cautious descent leaves to an exchanger that a step put over it.</summary>
    private const double CautiousMargin = 0.95;

    /// <summary>A load may move this many times as far as the shortfall needs.</summary>
    private const double LoadReach = 1.5;

    /// <summary>A load of less than this part of what its exchanger could pass is left over from the steps.</summary>
    private const double Trace = 1e-5;

    private readonly Step reach = new();
    private readonly Step step = new();
    private OperatingPoint? spare;

    public StepProgram Program { get; } = new(deadline);

    public WorkMeter Meter => Program.Meter;

    /// <summary>A gain in deficit that is worth another step.</summary>
    public double Resolution { get; set; } = 1;

    /// <inheritdoc cref="StepPolicy.Caution"/>
    public double Caution { get; init; } = 1;

    /// <summary>Whether areas do not matter. Its steps then start from the last basis, and take approaches to their limits.</summary>
    public bool IsHasty { get; init; }

    private bool IsCautious => Caution < 1;

    /// <summary>Improves a repaired point, which stays repaired.</summary>
    /// <param name="point">The point.</param>
    /// <param name="tolerable">It gives up as soon as the deficit seems bound to stay above this.</param>
    /// <param name="pinned">An exchanger whose load may not fall.</param>
    public void Place(OperatingPoint point, double tolerable = double.PositiveInfinity, int? pinned = null)
    {
        if (!point.IsServed)
        {
            Descend(point, tolerable, pinned, Aim.Serve);
        }

        point.IsSettled = true;
    }

    /// <summary>Places the last traces of heat, which a search leaves as rounding, and where it can, none on an idle exchanger.</summary>
    public void Finish(OperatingPoint point)
    {
        OperatingPoint clean = new OperatingPoint(point.Period, point.Piping).CopyFrom(point);
        for (int exchanger = 0; exchanger < clean.Loads.Length; exchanger++)
        {
            clean.Loads[exchanger] = clean.Loads[exchanger] > Trace * clean.ScaleOf(exchanger) ? clean.Loads[exchanger] : 0;
        }

        Repair.Apply(clean);
        if (ReachesRounding(clean, Aim.RoundingWithIdleShut))
        {
            point.CopyFrom(clean);
        }
        else
        {
            ReachesRounding(point, Aim.Rounding);
        }
    }

    private bool ReachesRounding(OperatingPoint point, Aim aim)
    {
        if (point.Shortfall > Tolerance.Rounding)
        {
            Descend(point, 0, null, aim);
        }

        return point is { IsServed: true, Shortfall: <= Tolerance.Placed };
    }

    /// <summary>A step may lose ground, since the next usually more than regains it, so the steps are taken on a copy.</summary>
    private void Descend(OperatingPoint best, double tolerable, int? pinned, Aim aim)
    {
        bool toRounding = aim != Aim.Serve;
        OperatingPoint trial = SpareFor(best);
        double shareReach = toRounding ? Tolerance.Balance : FirstShareReach;
        bool isAtBest = true;
        for (int count = 0; count < MostSteps && !deadline.IsOver; count++)
        {
            double before = trial.Shortfall;
            double negligible = Math.Clamp(Resolution, Negligible / 10 * best.Shortfall, Negligible * best.Shortfall);
            double predicted = Predict(trial, shareReach, pinned, aim);
            if (count == 0 || predicted < best.Shortfall)
            {
                Program.RecordPrices(trial);
                Program.RecordPrices(best);
            }

            bool isHopeless = predicted > tolerable + Tolerance.Placed && (!IsCautious || predicted > HopelessIfCautious * before);
            if (isHopeless || predicted > best.Shortfall - negligible)
            {
                if (isAtBest || predicted > tolerable)
                {
                    return;
                }

                trial.CopyFrom(best);
                isAtBest = true;
                continue;
            }

            isAtBest = TakeStep(trial, best);
            double promise = before - predicted;
            double error = trial.Shortfall - predicted;
            bool hasLevelledOff = !IsCautious && promise < predicted && error < negligible && (count > 0 || promise < 3 * negligible);
            if (toRounding ? best.Shortfall <= Tolerance.Rounding : best.IsServed || hasLevelledOff)
            {
                return;
            }

            if (error > LargeError * promise)
            {
                shareReach = Shrink * Math.Clamp(step.LargestShareChange(), shareReach / 4, shareReach);
            }
        }
    }

    /// <summary>Finds a step, and returns the shortfall that it would leave were everything linear.</summary>
    private double Predict(OperatingPoint point, double shareReach, int? pinned, Aim aim)
    {
        // The error of a step is its change in shares times its change in loads, so loads move little further than they must.
        double needed = LoadReach * point.Shortfall * point.Period.MeanDuty;
        reach.Fill(point.Piping, 1, shareReach);
        reach.FreeFlows(point, shareReach);
        for (int exchanger = 0; exchanger < point.Piping.Exchangers; exchanger++)
        {
            bool moves = aim != Aim.RoundingWithIdleShut || point.Loads[exchanger] > 0;
            reach.Loads[exchanger] = moves ? Math.Min(1, (2 * shareReach) + (needed / point.ScaleOf(exchanger))) : 0;
        }

        Program.Build(point, reach, new(Caution, pinned, StaysNear: !IsHasty));
        return Math.Max(0, point.Shortfall - Program.Solve(step, enough: point.Shortfall * (1 - Tolerance.Placed)));
    }

    /// <summary>Returns whether the trial became the best.</summary>
    private bool TakeStep(OperatingPoint trial, OperatingPoint best)
    {
        step.ApplyTo(trial);
        Repair.Apply(trial, IsCautious ? CautiousMargin : 1);
        bool isBetter = trial.Shortfall < best.Shortfall && (trial.IsServed || !best.IsServed);
        if (isBetter)
        {
            best.CopyFrom(trial);
        }

        return isBetter;
    }

    private OperatingPoint SpareFor(OperatingPoint point)
    {
        return (spare ??= new(point.Period, point.Piping)).Become(point);
    }

    private enum Aim
    {
        Serve,
        Rounding,
        RoundingWithIdleShut,
    }
}

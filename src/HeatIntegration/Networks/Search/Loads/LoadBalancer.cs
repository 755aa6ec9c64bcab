using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Moves one period's loads and shares, by successive LPs, until all its heat is placed or no more can be. Not thread-safe.</summary>
internal sealed class LoadBalancer(Deadline deadline)
{
    private const int MostSteps = 14;
    private const double FirstShareReach = 0.4;

    /// <summary>What is left of the reach after a step whose error was large.</summary>
    private const double Shrink = 0.35;

    /// <summary>A gain of this part of a deficit is always worth another LP, and one of a tenth of it never is.</summary>
    private const double Negligible = 0.02;

    private readonly Step reach = new();
    private readonly Step step = new();
    private readonly Dictionary<Operation, Operation> spares = [];

    public StepProgram Program { get; } = new();

    /// <summary>A gain in deficit that is worth another LP.</summary>
    public double Resolution { get; set; } = 1;

    /// <summary>The largest part of any temperature difference that one step may use up.</summary>
    public double Caution { get; init; } = 1;

    /// <summary>Improves a repaired operation, which stays repaired.</summary>
    /// <param name="operation">The operation.</param>
    /// <param name="manners">By lane.</param>
    /// <param name="tolerable">It gives up as soon as the deficit seems bound to stay above this.</param>
    /// <param name="pinned">A unit whose load may not fall; negative for none.</param>
    public void Balance(Operation operation, ReadOnlySpan<Manners> manners, double tolerable = double.PositiveInfinity, int pinned = -1)
    {
        if (operation.Deficit > 0)
        {
            Descend(operation, manners, tolerable, pinned, false);
        }

        operation.IsSettled = true;
    }

    /// <summary>Reshares the lanes that were repiped, then repairs and balances every period. It stops at the first that cannot be served.</summary>
    public bool TryServe(Candidate candidate)
    {
        foreach (Operation operation in candidate.Operations)
        {
            Program.Charge(candidate.Units);
            Sharing.ApportionTouched(operation, candidate.Manners);
            Repair.Apply(operation, candidate.Manners);
            Balance(operation, candidate.Manners, 0);
            if (operation.Deficit > 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Places the last traces of heat, which a search leaves as rounding.</summary>
    public void Finish(Candidate candidate)
    {
        foreach (Operation operation in candidate.Operations.Where(operation => operation.Shortfall > Tolerance.Rounding))
        {
            Descend(operation, candidate.Manners, 0, -1, true);
        }
    }

    /// <summary>A step may lose ground, since the next usually more than regains it, so the steps are taken on a copy.</summary>
    private void Descend(Operation best, ReadOnlySpan<Manners> manners, double tolerable, int pinned, bool toRounding)
    {
        Operation trial = SpareFor(best);
        double shareReach = toRounding ? Tolerance.Balance : FirstShareReach;
        bool isAtBest = true;
        for (int count = 0; count < MostSteps && !deadline.IsOver; count++)
        {
            double before = trial.Shortfall, negligible = Math.Clamp(Resolution, Negligible / 10 * best.Shortfall, Negligible * best.Shortfall);
            SetReach(trial, shareReach);
            Program.Build(trial, manners, reach, Caution, pinned);
            double predicted = Math.Max(0, before - Program.Solve(step, before * (1 - Tolerance.Placed)));
            if (count == 0 || predicted < best.Shortfall)
            {
                Program.RecordPrices(trial);
                Program.RecordPrices(best);
            }

            // A cautious step stops short of what the next can reach.
            bool isHopeless = predicted > tolerable + Tolerance.Placed && (Caution == 1 || predicted > 0.7 * before);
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

            step.ApplyTo(trial);
            Repair.Apply(trial, manners, Caution == 1 ? 1 : 0.95);
            isAtBest = trial.Shortfall < best.Shortfall && (trial.Deficit == 0 || best.Deficit > 0);
            if (isAtBest)
            {
                best.CopyFrom(trial);
            }

            double error = trial.Shortfall - predicted;
            bool hasLevelledOff = Caution == 1 && predicted > 0.5 * before && error < negligible && (count > 0 || before - predicted < 3 * negligible);
            if (toRounding ? best.Shortfall <= Tolerance.Rounding : best.Deficit == 0 || hasLevelledOff)
            {
                return;
            }

            if (error > 0.25 * (before - predicted))
            {
                shareReach = Shrink * Math.Min(shareReach, Math.Max(Largest(step.Shares, 2 * trial.Layout.Units), shareReach / 4));
            }
        }
    }

    /// <summary>The error of a step is its change in shares times its change in loads, so loads move little further than the deficit needs.</summary>
    private void SetReach(Operation operation, double shareReach)
    {
        Layout layout = operation.Layout;
        reach.Fill(layout.Units, 1, shareReach);
        for (int unit = 0; unit < layout.Units; unit++)
        {
            reach.Loads[unit] = Math.Min(1, (2 * shareReach) + (1.5 * operation.Shortfall * operation.Period.MeanDuty / operation.ScaleOf(unit)));
        }
    }

    private static double Largest(double[] values, int count)
    {
        double largest = 0;
        foreach (double value in values.AsSpan(0, count))
        {
            largest = double.MaxNative(largest, Math.Abs(value));
        }

        return largest;
    }

    private Operation SpareFor(Operation operation)
    {
        if (!spares.TryGetValue(operation, out Operation? spare))
        {
            spares[operation] = spare = new(operation.Period, operation.Layout);
        }

        spare.CopyFrom(operation);
        return spare;
    }
}

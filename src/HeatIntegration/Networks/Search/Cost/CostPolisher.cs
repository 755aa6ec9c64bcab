using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Moves the loads and shares of a fixed piping to its least cost, by successive LPs. Every point that it keeps serves every period. Not thread-safe.</summary>
/// <remarks>Each load and share has its own move limit, which grows while it keeps its direction and shrinks when it turns.</remarks>
internal sealed class CostPolisher(Plant plant, CostModel model, Deadline deadline)
{
    private const double FirstReach = 0.12;

    /// <summary>How many times the saving that one step promises may be hoped for from all the steps to come.</summary>
    private const double Optimism = 2.5;

    /// <summary>The largest part of any temperature difference that one step may use up, since area rises steeply as it closes.</summary>
    private const double Caution = 0.65;

    /// <summary>What a typical unit's cost weighs in the LP, against about one for placing a stream's heat.</summary>
    private const double CostWeight = 1e-4;

    private readonly Step[] reaches = [.. plant.Periods.Select(_ => new Step())];
    private readonly Step[] steps = [.. plant.Periods.Select(_ => new Step())];
    private readonly Step[] lastSteps = [.. plant.Periods.Select(_ => new Step())];
    private readonly Candidate trial = new(plant);
    private readonly Candidate shorter = new(plant);
    private double[] installed = [];

    public LoadBalancer Balancer { get; } = new(deadline) { Caution = Caution };

    /// <summary>What one of the cost's units was worth in the last LPs, and so in the prices that they left.</summary>
    public double PriceScale { get; private set; }

    /// <summary>Polishes as far as it will go, with the largest area over the periods ever less rounded off.</summary>
    public void Finish(Candidate candidate)
    {
        Candidate best = candidate.Clone();
        foreach (double sharpness in (double[])[20, 100, 1000])
        {
            Polish(candidate, 1e-7, 150, sharpness);
            if (model.CostOf(candidate) < model.CostOf(best))
            {
                best.CopyFrom(candidate);
            }
        }

        candidate.CopyFrom(best).DropIdleUnits();
    }

    /// <summary>Returns the true cost of the polished candidate, which may have idle units.</summary>
    /// <param name="candidate">It must serve every period.</param>
    /// <param name="tolerance">It stops when a step promises less than this part of the cost.</param>
    /// <param name="mostSteps">Or after so many steps.</param>
    /// <param name="sharpness">The norm that stands for the largest area over the periods.</param>
    /// <param name="cutoff">It gives up as soon as the cost seems bound to stay above this.</param>
    public double Polish(Candidate candidate, double tolerance, int mostSteps, double sharpness = 20, double cutoff = double.PositiveInfinity)
    {
        double cost = model.CostOf(candidate, sharpness);
        bool isRounded = plant.Periods.Length > 1;
        PriceScale = PriceScale > 0 || !double.IsFinite(cost) ? PriceScale : CostWeight * (candidate.Units + 1) / (Math.Abs(cost) + model.PerUnit + model.PerArea);
        for (int period = 0; period < reaches.Length; period++)
        {
            reaches[period].Fill(candidate.Units, FirstReach, FirstReach);
            lastSteps[period].Fill(candidate.Units, 0, 0);
        }

        for (int count = 0; count < mostSteps && double.IsFinite(cost) && !deadline.IsOver; count++)
        {
            double promised = FindSteps(candidate, sharpness);
            if (promised < tolerance * Math.Abs(cost) || (isRounded ? model.CostOf(candidate) : cost) - (Optimism * promised) > cutoff)
            {
                break;
            }

            (Candidate taken, double part, double after) = (trial, 1, Try(trial, candidate, 1, sharpness));
            if (!(cost - after > 0.35 * promised))
            {
                double shorterPart = double.IsFinite(after) ? Math.Clamp(promised / (2 * (promised - cost + after)), 0.1, 0.8) : 0.25;
                double shorterAfter = Try(shorter, candidate, shorterPart, sharpness);
                (taken, part, after) = shorterAfter < after || after >= cost ? (shorter, shorterPart, shorterAfter) : (taken, part, after);
            }

            if (after < cost)
            {
                cost = after;
                candidate.CopyFrom(taken);
            }

            AdaptReaches(candidate.Units, after <= cost ? Math.Sqrt(part) : part);
        }

        return isRounded ? model.CostOf(candidate) : cost;
    }

    private static void Adapt(Span<double> reach, ReadOnlySpan<double> step, Span<double> last, double factor)
    {
        for (int index = 0; index < reach.Length; index++)
        {
            double turn = step[index] * last[index];
            bool isAtLimit = Math.Abs(step[index]) > 0.9 * reach[index];
            reach[index] = Math.Min(0.5, reach[index] * factor * (!isAtLimit ? 1 : turn < 0 ? 0.5 : turn > 0 ? 1.5 : 1));
            last[index] = step[index];
        }
    }

    private void AdaptReaches(int units, double factor)
    {
        for (int period = 0; period < reaches.Length; period++)
        {
            Adapt(reaches[period].Loads.AsSpan(0, units), steps[period].Loads, lastSteps[period].Loads, factor);
            Adapt(reaches[period].Shares.AsSpan(0, 2 * units), steps[period].Shares, lastSteps[period].Shares, factor);
        }
    }

    /// <summary>Solves each period's LP, and returns the saving that they promise together.</summary>
    private double FindSteps(Candidate candidate, double sharpness)
    {
        installed = installed.Length < candidate.Units ? new double[2 * candidate.Units] : installed;
        for (int unit = 0; unit < candidate.Units; unit++)
        {
            installed[unit] = model.PerArea > 0 ? CostModel.InstalledArea(candidate, unit, sharpness) : 0;
            for (int period = 0; period < reaches.Length && candidate.UseOf(unit) == 0; period++)
            {
                reaches[period].Loads[unit] = 0;
            }
        }

        (StepProgram program, double promised) = (Balancer.Program, 0);
        for (int period = 0; period < reaches.Length; period++)
        {
            Operation operation = candidate.Operations[period];
            program.Build(operation, candidate.Manners, reaches[period], Caution);
            program.Charge(5 * candidate.Units);
            for (int unit = 0; unit < candidate.Units; unit++)
            {
                if (installed[unit] > 0 && (reaches.Length == 1 ? installed[unit] : CostModel.AreaOf(operation, unit)) is > 0 and var area)
                {
                    double marginal = model.Exponent * model.CostOfArea(installed[unit]) / area * (area < installed[unit] ? Math.Pow(area / installed[unit], sharpness) : 1);
                    program.Penalise(CostModel.AreaSensitivity(operation, unit, area), PriceScale * marginal);
                }
            }

            for (int lane = 0; lane < candidate.Layout.Lanes; lane++)
            {
                if (operation.CurveOf(lane) is { Price: not 0, Required: 0 } curve)
                {
                    program.Penalise(lane, PriceScale * curve.Price);
                }
            }

            promised += Math.Max(0, program.Solve(steps[period]) - operation.Shortfall) / PriceScale;
            program.RecordPrices(operation);
        }

        return promised;
    }

    /// <summary>The cost after a part of the steps; infinite where a period can no longer be served.</summary>
    private double Try(Candidate into, Candidate from, double part, double sharpness)
    {
        into.CopyFrom(from);
        for (int period = 0; period < steps.Length; period++)
        {
            steps[period].ApplyTo(into.Operations[period], part);
        }

        return Balancer.TryServe(into) ? model.CostOf(into, sharpness) : double.PositiveInfinity;
    }
}

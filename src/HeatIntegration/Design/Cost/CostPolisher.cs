using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Cost;

/// <summary>Moves the loads and shares of a fixed piping to its least cost. Every point that it keeps serves every period.</summary>
/// <remarks>
/// Each load and share has its own reach, which grows while it keeps its direction and shrinks when it turns. Not thread-safe.
/// </remarks>
internal sealed class CostPolisher(DesignProblem problem, CostObjective objective, Deadline deadline)
{
    /// <summary>The sharpness at which a search compares networks.</summary>
    public const double Blunt = 20;

    private const double FirstReach = 0.12, MostReach = 0.5;

    /// <summary>
    /// A reach that a step used this much of is multiplied by the second if the step kept on, and by the third if it turned.
    /// </summary>
    private const double AtReach = 0.9, Widen = 1.5, Narrow = 0.5;

    /// <summary>How many times the saving that one step promises may be hoped for from all the steps to come.</summary>
    private const double Optimism = 2.5;

    /// <summary>
    /// A step that saves less than this part of its promise is tried shorter: by a parabola, within these parts, or else by the last.
    /// </summary>
    private const double FairStep = 0.35, Shortest = 0.1, Longest = 0.8, ShorterIfUnserved = 0.25;

    /// <summary>The largest part of any temperature difference that one step may use up, since area rises steeply as it closes.</summary>
    private const double Caution = 0.65;

    /// <summary>What a typical exchanger's cost weighs in a step, against about one for placing a stream's heat.</summary>
    private const double CostWeight = 1e-4;

    private const double FinePrecision = 4e-6, FineSharpness = 60;
    private const int FineSteps = 40;
    private const double FinalPrecision = 1e-7;
    private const int FinalSteps = 150;

    /// <summary>Working out an exchanger's area and its gradient is as much work as so many looks at it.</summary>
    private const int LooksPerArea = 5;

    private static readonly double[] FinalSharpnesses = [Blunt, 100, 1000];

    private readonly Step[] reaches = [.. problem.Periods.Select(_ => new Step())];
    private readonly Step[] steps = [.. problem.Periods.Select(_ => new Step())];
    private readonly Step[] lastSteps = [.. problem.Periods.Select(_ => new Step())];
    private readonly Candidate whole = new(problem);
    private readonly Candidate shorter = new(problem);
    private Size[] sizes = [];

    public HeatPlacer Placer { get; } = new(deadline) { Caution = Caution };

    /// <summary>What one of the cost's units was worth in the last steps, and so in the prices that they left.</summary>
    public double PriceScale { get; private set; }

    /// <summary>Polishes closely enough to tell which of two good networks is the better, and returns the true cost.</summary>
    public double Refine(Candidate candidate) => Polish(candidate, FinePrecision, FineSteps, FineSharpness);

    /// <summary>A refined copy, with its heat placed to rounding and no idle exchanger.</summary>
    public Candidate Refined(Candidate candidate)
    {
        Candidate copy = candidate.Clone();
        Refine(copy);
        copy.DropIdleExchangers();
        Array.ForEach(copy.Points, new HeatPlacer(deadline).Finish);
        return copy;
    }

    /// <summary>Polishes as far as it will go, with the largest area over the periods ever less rounded off.</summary>
    public void Finish(Candidate candidate)
    {
        Candidate best = candidate.Clone();
        foreach (double sharpness in FinalSharpnesses)
        {
            Polish(candidate, FinalPrecision, FinalSteps, sharpness);
            if (objective.CostOf(candidate) < objective.CostOf(best))
            {
                best.CopyFrom(candidate);
            }
        }

        candidate.CopyFrom(best).DropIdleExchangers();
    }

    /// <summary>Returns the true cost of the polished candidate, which may have idle exchangers.</summary>
    /// <param name="candidate">It must serve every period.</param>
    /// <param name="precision">It stops when a step promises less than this part of the cost.</param>
    /// <param name="mostSteps">Or after so many steps.</param>
    /// <param name="sharpness">The norm that stands for the largest area over the periods.</param>
    /// <param name="cutoff">It gives up as soon as the cost seems bound to stay above this.</param>
    public double Polish(
        Candidate candidate, double precision, int mostSteps, double sharpness = Blunt, double cutoff = double.PositiveInfinity)
    {
        double cost = objective.CostOf(candidate, sharpness);
        double TrueCost() => steps.Length > 1 ? objective.CostOf(candidate) : cost;
        if (PriceScale == 0 && double.IsFinite(cost))
        {
            PriceScale = CostWeight * (candidate.Exchangers + 1) / (Math.Abs(cost) + objective.Law.CostOf(1));
        }

        for (int period = 0; period < steps.Length; period++)
        {
            reaches[period].Fill(candidate.Piping, FirstReach, FirstReach);
            lastSteps[period].Fill(candidate.Piping, 0, 0);
        }

        for (int count = 0; count < mostSteps && double.IsFinite(cost) && !deadline.IsOver; count++)
        {
            double promised = FindSteps(candidate, sharpness);
            if (promised < precision * Math.Abs(cost) || TrueCost() - (Optimism * promised) > cutoff)
            {
                break;
            }

            Trial trial = SearchLine(candidate, cost, promised, sharpness);
            AdaptReaches(trial.Cost <= cost ? Math.Sqrt(trial.Part) : trial.Part);
            if (trial.Cost < cost)
            {
                cost = trial.Cost;
                candidate.CopyFrom(trial.Network);
            }
        }

        return TrueCost();
    }

    private static void Adapt(Span<double> reach, ReadOnlySpan<double> step, Span<double> last, double factor)
    {
        for (int index = 0; index < reach.Length; index++)
        {
            double turn = Math.Abs(step[index]) > AtReach * reach[index] ? step[index] * last[index] : 0;
            reach[index] = Math.Min(MostReach, reach[index] * factor * (turn < 0 ? Narrow : turn > 0 ? Widen : 1));
            last[index] = step[index];
        }
    }

    private void AdaptReaches(double factor)
    {
        for (int period = 0; period < steps.Length; period++)
        {
            Adapt(reaches[period].Loads, steps[period].Loads, lastSteps[period].Loads, factor);
            Adapt(reaches[period].Shares, steps[period].Shares, lastSteps[period].Shares, factor);
        }
    }

    /// <summary>Finds each period's step, and returns the saving that they promise together.</summary>
    private double FindSteps(Candidate candidate, double sharpness)
    {
        sizes = sizes.Length < candidate.Exchangers ? new Size[2 * candidate.Exchangers] : sizes;
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            sizes[exchanger] = objective.SizeOf(candidate, exchanger, candidate.Points, sharpness);

            // One that is not in use stays idle: its first kW would cost a whole exchanger.
            foreach (Step reach in candidate.IsInUse(exchanger) ? [] : reaches)
            {
                reach.Loads[exchanger] = 0;
            }
        }

        double promised = 0;
        for (int period = 0; period < steps.Length; period++)
        {
            promised += FindStep(candidate.Points[period], reaches[period], steps[period], sharpness);
        }

        return promised;
    }

    private double FindStep(OperatingPoint point, Step reach, Step step, double sharpness)
    {
        StepProgram program = Placer.Program;
        reach.FreeFlows(point, FirstReach);
        program.Build(point, reach, new(Caution));
        program.Meter.AddLooks(LooksPerArea * point.Loads.Length);
        for (int exchanger = 0; exchanger < point.Loads.Length; exchanger++)
        {
            ref readonly Size size = ref sizes[exchanger];
            double load = point.Loads[exchanger];
            if (size.ByArea > 0
                && Area.Needed(point.ExchangeOf(exchanger).InShells(size.PassingShells), load, out Gradient gradient) is > 0 and var area)
            {
                program.Penalise(exchanger, gradient, PriceScale * size.ByAreaOf(area, sharpness));
            }

            if (size.ByLoad > 0 && load > 0)
            {
                program.Penalise(exchanger, new(Load: 1), PriceScale * size.ByLoadOf(load, sharpness));
            }
        }

        program.PenaliseUtilities(PriceScale);
        double gain = program.Solve(step);
        program.RecordPrices(point);
        return Math.Max(0, gain - point.Shortfall) / PriceScale;
    }

    private Trial SearchLine(Candidate from, double cost, double promised, double sharpness)
    {
        Trial full = Try(whole, from, 1, sharpness);
        if (cost - full.Cost > FairStep * promised)
        {
            return full;
        }

        double vertex = promised / (2 * (promised - cost + full.Cost));
        Trial part = Try(shorter, from, double.IsFinite(full.Cost) ? Math.Clamp(vertex, Shortest, Longest) : ShorterIfUnserved, sharpness);
        return part.Cost < full.Cost || full.Cost >= cost ? part : full;
    }

    private Trial Try(Candidate into, Candidate from, double part, double sharpness)
    {
        into.CopyFrom(from);
        for (int period = 0; period < steps.Length; period++)
        {
            steps[period].ApplyTo(into.Points[period], part);
        }

        return new(into, part, Sharing.TryServe(into, Placer) ? objective.CostOf(into, sharpness) : double.PositiveInfinity);
    }

    /// <summary>A network after a part of the steps. Its cost is infinite where a period can no longer be served.</summary>
    private readonly record struct Trial(Candidate Network, double Part, double Cost);
}

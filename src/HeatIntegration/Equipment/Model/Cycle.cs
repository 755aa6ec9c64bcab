using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Equipment.Model;

/// <summary>Periods that follow each other and repeat.</summary>
internal sealed class Cycle
{
    /// <summary>How many periods stand for a longer cycle while temperatures are tried.</summary>
    private const int SampleSize = 96;

    /// <summary>A store needs periods in a row: in a year of hours, these are a day.</summary>
    private const int RunForStores = 24;

    /// <summary>Steps of this share of a stretch fall into no rhythm of days or weeks.</summary>
    private const double GoldenSection = 0.6180339887498949;

    private Cycle(Problem problem, MatchRules rules, CyclePeriod[] periods)
    {
        Problem = problem;
        Rules = rules;
        Periods = periods;
        double heat = periods.Max(period => period.Streams.Where(stream => !stream.IsUtility).Sum(stream => stream.Duty));
        HeatScale = heat > 0 ? heat : 1;
        double[] sizes = [.. Prices.Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(1).OrderBy(size => size)];
        PriceScale = sizes[sizes.Length / 2];
        LargestPrice = sizes[^1];
        PlainCost = periods.Sum(period => period.Weight * period.PlainCost ?? double.PositiveInfinity);
    }

    public Problem Problem { get; }

    public MatchRules Rules { get; }

    public CyclePeriod[] Periods { get; }

    /// <summary>The most heat, in kW, that the process streams of any period have.</summary>
    public double HeatScale { get; }

    /// <summary>The size of a usual price.</summary>
    public double PriceScale { get; }

    public double LargestPrice { get; }

    /// <summary>The annual cost without any machine; infinite where a period then has no target.</summary>
    public double PlainCost { get; }

    public bool HasCredits => Prices.Any(price => price < 0);

    private IEnumerable<double> Prices =>
        Periods.SelectMany(period => period.Utilities.Select(utility => utility.Cost).Append(period.PowerPrice));

    /// <param name="problem">The problem, with its candidates.</param>
    /// <param name="plain">Its targets without them.</param>
    public static Cycle Of(Problem problem, UtilityTargets plain)
    {
        double whole = problem.Periods.Sum(period => period.Duration);
        return new(problem, new(problem), [.. plain.Periods.Select(PeriodOf)]);

        CyclePeriod PeriodOf(PeriodTarget target)
        {
            Period period = target.Period;
            Electricity? power = problem.HeatPumps.IsEmpty ? null : problem.Electricity?.In(period.Name);
            double tonnes = (power?.Emissions ?? 0) * problem.HoursPerYear * Problem.TonnesPerKilowattHour;
            double weight = period.Duration / whole;
            double hours = weight * (problem.CycleHours ?? problem.HoursPerYear);
            return new(ShiftedStream.AllIn(problem, period), [.. problem.UtilitiesIn(period)], weight, hours)
            {
                PowerPrice = (power?.Cost ?? 0) + (tonnes * problem.CarbonPrice),
                PowerEmissions = tonnes,
                PlainCost = target.IsFeasible ? target.Cost : null,
            };
        }
    }

    /// <summary>The same with one price for electricity in every period, to which its carbon is added.</summary>
    public Cycle WithPowerAt(double price)
    {
        CyclePeriod Repriced(CyclePeriod period) => period with { PowerPrice = price + (period.PowerEmissions * Problem.CarbonPrice) };
        return new(Problem, Rules, Array.ConvertAll(Periods, Repriced));
    }

    /// <summary>Runs of periods from all through the cycle, joined into a short one; this one if it is short itself.</summary>
    public Cycle Sample()
    {
        if (Periods.Length <= SampleSize)
        {
            return this;
        }

        int run = Problem.Stores.IsEmpty ? 1 : RunForStores;
        double stretch = (double)Periods.Length * run / SampleSize;
        int StartOf(int number) => (int)((number * stretch) + ((number + 1) * GoldenSection % 1 * (stretch - run)));
        CyclePeriod[] taken = [.. Enumerable.Range(0, SampleSize / run).SelectMany(number => Periods.Skip(StartOf(number)).Take(run))];
        double weight = taken.Sum(period => period.Weight);
        return weight > 0 ? new(Problem, Rules, Array.ConvertAll(taken, period => period with { Weight = period.Weight / weight })) : this;
    }
}

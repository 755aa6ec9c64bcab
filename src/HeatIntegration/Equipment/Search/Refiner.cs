using HeatIntegration.Equipment.Model;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace HeatIntegration.Equipment.Search;

/// <summary>
/// Improves the temperatures of a set of machines: one at a time from corner to corner, then all together between corners.
/// </summary>
/// <param name="trials">Prices them.</param>
/// <param name="corners">The corners.</param>
/// <param name="effort">How many corners it tries, and how often it may do both.</param>
internal sealed class Refiner(Trials trials, Corners corners, Effort effort)
{
    private const int TrialsPerTemperature = 40;

    /// <summary>Temperatures between corners are chosen to a hundredth of a kelvin.</summary>
    private const int Decimals = 2;

    /// <summary>The first simplex spans this share of each range.</summary>
    private const double FirstStep = 0.08;

    /// <summary>Relative. A smaller gain is worth no further round.</summary>
    private const double LeastGain = 1e-6;

    private static readonly bool[] LowThenHigh = [false, true];

    public Machine[] Refine(Machine[] start)
    {
        Machine[] best = AlongCorners(start);
        for (int round = 0; round < effort.Rounds; round++)
        {
            double before = trials.CostOf(best);
            best = AlongCorners(BetweenCorners(best, round % 2 == 0 ? FirstStep : -FirstStep / 2));
            if (!(before - trials.CostOf(best) > LeastGain * Math.Abs(before)) && round > 0)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The temperatures that may be chosen.</summary>
    private static (int Machine, bool IsHigh, double Width)[] ChoicesOf(Machine[] machines) =>
    [
        .. from index in Enumerable.Range(0, machines.Length)
           from isHigh in LowThenHigh
           let range = isHigh ? machines[index].Offer.Highs : machines[index].Offer.Lows
           where range.High > range.Low
           select (index, isHigh, range.High - range.Low),
    ];

    private Machine[] AlongCorners(Machine[] start)
    {
        Machine[] best = start;
        foreach ((int index, bool isHigh, _) in ChoicesOf(start))
        {
            Machine[] current = best;
            Machine moving = current[index];
            Machine[] At(double temperature) =>
            [
                .. current.Select(machine => machine != moving ? machine
                    : isHigh ? moving.Offer.NearHigh(moving.Low, temperature) : moving.Offer.NearLow(temperature, moving.High)),
            ];
            double[] line = corners.For(moving.Offer, isHigh, current.Where(machine => machine != moving), effort.LineCorners);
            best = trials.Cheapest(line.Select(At).Prepend(current));
        }

        return best;
    }

    /// <summary>The cost has creases that run across the axes, which a simplex can follow and single moves cannot.</summary>
    private Machine[] BetweenCorners(Machine[] start, double step)
    {
        var choices = ChoicesOf(start);
        if (choices.Length == 0 || double.IsInfinity(trials.CostOf(start)))
        {
            return start;
        }

        Machine[] best = start;
        double CostAt(Vector<double> moves)
        {
            double[] ends = [.. start.SelectMany(machine => new[] { machine.Low, machine.High })];
            foreach (((int machine, bool isHigh, _), double move) in choices.Zip(moves).Where(pair => pair.Second != 0))
            {
                int end = (2 * machine) + (isHigh ? 1 : 0);
                ends[end] = Math.Round(ends[end] + move, Decimals);
            }

            Machine[] tried = [.. start.Select((machine, index) => machine.Offer.NearHigh(ends[2 * index], ends[(2 * index) + 1]))];
            best = trials.Cheapest([best, tried]);
            return Math.Min(trials.CostOf(tried), float.MaxValue);
        }

        try
        {
            Vector<double> origin = Vector<double>.Build.Dense(choices.Length);
            Vector<double> steps = Vector<double>.Build.DenseOfEnumerable(choices.Select(choice => step * choice.Width));
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(CostAt), origin, steps, LeastGain / 10, TrialsPerTemperature * choices.Length);
        }
        catch (MaximumIterationsException)
        {
            // That is how it says that its trials are spent.
        }

        return best;
    }
}

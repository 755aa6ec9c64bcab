using System.Numerics;
using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Starts;

/// <summary>Parts a large plant's streams into small groups that need little more utility apart than together.</summary>
/// <remarks>
/// A stream's cascade is its surplus above each of a few temperatures, and a group's is the sum of its members'. The heating that a
/// group needs is the lowest point of that, so swapping two streams is priced in a few vector operations.
/// </remarks>
internal sealed class StreamGrouper
{
    private const int Levels = 128;
    private const int MostPeriods = 4;
    private const int SwapsPerStream = 10_000;
    private const int SwapsBetweenLooks = 4096;

    /// <summary>As parts of a typical stream's heat.</summary>
    private const double FirstTemperature = 0.02, LastTemperature = 2e-4;

    private readonly int[] streams;
    private readonly int[] groupOf;
    private readonly float[][] ownCascades;
    private readonly float[][] cascades;
    private readonly float[] heating;

    /// <param name="problem">The problem.</param>
    /// <param name="size">About how many streams a group has.</param>
    public StreamGrouper(DesignProblem problem, int size)
    {
        streams = [.. Enumerable.Range(0, problem.Streams.Length).Where(stream => !problem.Streams[stream].IsUtility)];
        int groups = Math.Max(1, streams.Length / size);
        groupOf = [.. Enumerable.Range(0, streams.Length).Select(index => index % groups)];
        (double Low, double High) range = ShiftedRangeOf(problem);
        ownCascades = Array.ConvertAll(streams, stream => CascadeOf(problem, stream, range));
        cascades = [.. Enumerable.Range(0, groups).Select(_ => new float[ownCascades[0].Length])];
        float[] none = new float[ownCascades[0].Length];
        foreach ((int group, float[] own) in groupOf.Zip(ownCascades))
        {
            Exchange(cascades[group], none, own);
        }

        heating = Array.ConvertAll(cascades, cascade => HeatingAfter(cascade, none, none));
    }

    /// <summary>Anneals the groups by swaps, and returns their streams.</summary>
    public int[][] Run(RandomSource random, Deadline deadline)
    {
        long swaps = (long)Math.Min(SwapsPerStream, streams.Length * streams.Length / 4) * streams.Length;
        for (long done = 0; done < swaps && !deadline.IsOver; done += SwapsBetweenLooks)
        {
            double temperature = FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, (double)done / swaps);
            for (int count = 0; count < SwapsBetweenLooks; count++)
            {
                TrySwap(random.Next(streams.Length), random.Next(streams.Length), temperature * random.Uphill());
            }
        }

        return [.. streams.Zip(groupOf).GroupBy(entry => entry.Second, entry => entry.First).Select(group => group.ToArray())];
    }

    private static (double Low, double High) ShiftedRangeOf(DesignProblem problem)
    {
        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int stream = 0; stream < problem.Streams.Length; stream++)
        {
            if (!problem.Streams[stream].IsUtility && problem.Periods[0].Piped[stream].Curve is { Duty: > 0 } curve)
            {
                low = Math.Min(low, curve.IsHot ? curve.End : -curve.Start);
                high = Math.Max(high, curve.IsHot ? curve.Start : -curve.End);
            }
        }

        return low <= high ? (low - 1, high) : (0, 1);
    }

    private static float[] CascadeOf(DesignProblem problem, int stream, (double Low, double High) range) =>
    [
        .. from period in problem.Periods.Take(MostPeriods)
           from level in Enumerable.Range(0, Levels)
           let temperature = range.Low + ((range.High - range.Low) * level / Levels)
           select (float)(SurplusAbove(period.Piped[stream].Curve, temperature) / period.MeanDuty),
    ];

    private static double SurplusAbove(Curve curve, double temperature) => curve.IsHot
        ? Math.Min(curve.Duty, curve.HeatAt(temperature))
        : Math.Min(curve.Duty, curve.HeatAt(-temperature)) - curve.Duty;

    /// <summary>Over all periods, were one member exchanged for another.</summary>
    private static float HeatingAfter(float[] cascade, float[] leaving, float[] joining)
    {
        float sum = 0;
        for (int start = 0; start < cascade.Length; start += Levels)
        {
            Vector<float> lowest = Vector<float>.Zero;
            for (int level = start; level < start + Levels; level += Vector<float>.Count)
            {
                lowest = Vector.MinNative(
                    lowest, new Vector<float>(cascade, level) - new Vector<float>(leaving, level) + new Vector<float>(joining, level));
            }

            float least = 0;
            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                least = float.MinNative(least, lowest[lane]);
            }

            sum -= least;
        }

        return sum;
    }

    private static void Exchange(float[] cascade, float[] leaving, float[] joining)
    {
        for (int level = 0; level < cascade.Length; level++)
        {
            cascade[level] += joining[level] - leaving[level];
        }
    }

    private void TrySwap(int one, int other, double uphill)
    {
        int first = groupOf[one];
        int second = groupOf[other];
        double allowed = heating[first] + heating[second] + uphill;
        if (first != second
            && HeatingAfter(cascades[first], ownCascades[one], ownCascades[other]) is var firstHeating && firstHeating <= allowed
            && HeatingAfter(cascades[second], ownCascades[other], ownCascades[one]) is var secondHeating
                && firstHeating + secondHeating <= allowed)
        {
            Exchange(cascades[first], ownCascades[one], ownCascades[other]);
            Exchange(cascades[second], ownCascades[other], ownCascades[one]);
            heating[first] = firstHeating;
            heating[second] = secondHeating;
            (groupOf[one], groupOf[other]) = (second, first);
        }
    }
}

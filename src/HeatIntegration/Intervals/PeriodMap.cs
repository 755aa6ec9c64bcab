using HeatIntegration.Domain;

namespace HeatIntegration.Intervals;

/// <summary>Places periods so that like ones lie close, to find the few that can stand for many. Safe to share between threads.</summary>
/// <remarks>Each stream gives three coordinates, its duty and its two ends, and each utility its price and its supply.</remarks>
internal sealed class PeriodMap
{
    private const int StreamCoordinates = 3, UtilityCoordinates = 2;
    private const int MostRounds = 8;

    /// <summary>Kelvin. A shift of this size counts like a stream's whole duty.</summary>
    private const double Span = 60;

    private readonly float[][] places;
    private readonly double[] durations;

    public PeriodMap(Problem problem, IReadOnlyList<Period> periods)
    {
        Dictionary<string, (int Offset, Stream Largest)> streams = periods.SelectMany(period => period.FlowingStreams)
            .AggregateBy(stream => stream.Name, (Stream?)null, (largest, stream) => largest?.Duty >= stream.Duty ? largest : stream)
            .Index()
            .ToDictionary(entry => entry.Item.Key, entry => (StreamCoordinates * entry.Index, entry.Item.Value!));
        Utility[] utilities = [.. problem.Utilities.OrderBy(utility => utility.Name, StringComparer.Ordinal)];
        places = [.. periods.Select(period => PlaceOf(period, problem.UtilitiesIn(period), streams, utilities))];
        durations = [.. periods.Select(period => period.Duration)];
    }

    public int Count => places.Length;

    /// <summary>The square of the distance between two periods.</summary>
    public float Distance(int one, int other) => Distance(places[one], places[other]);

    /// <summary>The place, in a list of periods, of the one nearest to this.</summary>
    public int Nearest(int period, IReadOnlyList<int> among) => Nearest(places[period], among.Count, index => places[among[index]]);

    /// <summary>By listed period: the sum of a figure over the periods to which it is the nearest.</summary>
    public double[] SumsAround(IReadOnlyList<int> listed, Func<int, double> figure)
    {
        double[] sums = new double[listed.Count];
        for (int period = 0; period < Count; period++)
        {
            sums[Nearest(period, listed)] += figure(period);
        }

        return sums;
    }

    /// <summary>Up to so many periods, each nearest to the mean of a cluster. The means are weighted by duration.</summary>
    public int[] Typical(int count)
    {
        int[] all = [.. Enumerable.Range(0, Count)];
        float[][] means =
        [
            .. Apart(all.OrderByDescending(period => durations[period]).Take(1), all, count).Select(period => places[period]),
        ];
        for (int round = 0; round < MostRounds; round++)
        {
            float[][] last = means;
            means = [.. all.GroupBy(period => Nearest(places[period], last.Length, index => last[index])).Select(MeanOf)];
        }

        return [.. means.Select(mean => Nearest(mean, Count, period => places[period])).Distinct()];
    }

    /// <summary>The first periods, and then up to so many in all of some others, each as far as can be from those before it.</summary>
    public List<int> Apart(IEnumerable<int> first, IReadOnlyList<int> others, int count)
    {
        List<int> chosen = [.. first];
        float[] gaps = [.. others.Select(other => Distance(other, chosen[Nearest(other, chosen)]))];
        while (chosen.Count < count && gaps.Length > 0 && gaps.Max() is > 0 and var widest)
        {
            chosen.Add(others[Array.IndexOf(gaps, widest)]);
            for (int index = 0; index < gaps.Length; index++)
            {
                gaps[index] = Math.Min(gaps[index], Distance(others[index], chosen[^1]));
            }
        }

        return chosen;
    }

    private static float[] PlaceOf(
        Period period, IEnumerable<Utility> present, Dictionary<string, (int Offset, Stream Largest)> streams, Utility[] utilities)
    {
        float[] place = new float[(StreamCoordinates * streams.Count) + (UtilityCoordinates * utilities.Length)];
        foreach (Stream stream in period.FlowingStreams)
        {
            (int offset, Stream largest) = streams[stream.Name];
            place[offset] = (float)(stream.Duty / largest.Duty);
            place[offset + 1] = (float)((stream.Supply - largest.Supply) / Span);
            place[offset + 2] = (float)((stream.Target - largest.Target) / Span);
        }

        foreach (Utility utility in present)
        {
            int index = Array.FindIndex(utilities, listed => listed.Name == utility.Name);
            int offset = (StreamCoordinates * streams.Count) + (UtilityCoordinates * index);
            double scale = Math.Abs(utility.Cost) + Math.Abs(utilities[index].Cost);
            place[offset] = (float)(2 + (scale > 0 ? 2 * utility.Cost / scale : 0));
            place[offset + 1] = (float)((utility.Supply - utilities[index].Supply) / Span);
        }

        return place;
    }

    private static float Distance(float[] one, float[] other)
    {
        float sum = 0;
        for (int axis = 0; axis < one.Length; axis++)
        {
            sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
        }

        return sum;
    }

    private static int Nearest(float[] place, int count, Func<int, float[]> placeOf)
    {
        (int Index, float Distance) nearest = (0, float.PositiveInfinity);
        for (int index = 0; index < count; index++)
        {
            float distance = Distance(place, placeOf(index));
            nearest = distance < nearest.Distance ? (index, distance) : nearest;
        }

        return nearest.Index;
    }

    private float[] MeanOf(IEnumerable<int> cluster)
    {
        double[] sum = new double[places[0].Length];
        double total = 0;
        foreach (int period in cluster)
        {
            double weight = durations[period] + Tolerance.Rounding;
            total += weight;
            for (int axis = 0; axis < sum.Length; axis++)
            {
                sum[axis] += weight * places[period][axis];
            }
        }

        return Array.ConvertAll(sum, part => (float)(part / total));
    }
}

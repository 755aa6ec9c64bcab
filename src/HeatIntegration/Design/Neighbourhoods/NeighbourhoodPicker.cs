using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Neighbourhoods;

/// <summary>Picks neighbourhoods of a network: the exchangers around one stream, and around others like it, to trade partners.</summary>
internal sealed class NeighbourhoodPicker(Candidate whole, RandomSource random)
{
    /// <summary>The least and the most of a neighbourhood that lies around any one stream.</summary>
    private const double LeastPart = 0.3, MostPart = 0.7;

    private const int MostPartners = 8;

    /// <summary>A partner is the most alike of a random number of streams, up to this many.</summary>
    private const int MostDrawn = 1000;

    /// <summary>The piped streams of this round's other neighbourhoods.</summary>
    private readonly HashSet<int> taken = [];

    private HashSet<int> exchangers = [];
    private HashSet<int> streams = [];

    private EditablePiping Piping => whole.Piping;

    /// <summary>Up to so many neighbourhoods that share no piped stream, each of about this many exchangers.</summary>
    public List<Neighbourhood> Pick(int count, int size)
    {
        taken.Clear();
        List<Neighbourhood> picked = [];
        while (picked.Count < count && DrawBest(1, _ => 0) is { } seed)
        {
            Gather(seed, size);
            picked.Add(new(whole, exchangers, streams, count));
            taken.UnionWith(streams);
            streams = [];
        }

        return picked;
    }

    private void Gather(int seed, int size)
    {
        exchangers = [];
        OperatingPoint point = whole.Points[random.Next(whole.Points.Length)];
        int? next = seed;
        for (int count = 0; count < MostPartners && exchangers.Count < size && next is { } stream; count++)
        {
            Spread(stream, Math.Min(size, exchangers.Count + (int)(size * random.Between(LeastPart, MostPart))));
            next = PartnerOf(random.Chance(0.5) ? seed : streams.ElementAt(random.Next(streams.Count)), point);
        }
    }

    /// <summary>Takes a stream's exchangers, then those of the streams that they lead to, until there are so many in all.</summary>
    private void Spread(int seed, int most)
    {
        streams.Add(seed);
        Queue<(int Stream, int Entry)> open = new([(seed, random.Next(Math.Max(1, Piping.SidesOn(seed).Length)))]);
        while (exchangers.Count < most && open.TryDequeue(out (int Stream, int Entry) next))
        {
            Side[] nearest = [.. Piping.SidesOn(next.Stream).ToArray().OrderBy(side => Math.Abs(Piping[side].Position - next.Entry))];
            foreach (Side side in nearest.Take(most))
            {
                Seat other = Piping[side.Opposite];
                if (!taken.Contains(other.Stream)
                    && exchangers.Add(side.Exchanger)
                    && Piping[other.Stream].IsPiped
                    && streams.Add(other.Stream))
                {
                    open.Enqueue((other.Stream, other.Position));
                }
            }
        }
    }

    private int? PartnerOf(int stream, OperatingPoint point) =>
        DrawBest(1 + random.Next(Math.Min(MostDrawn, Piping.Streams)), other => Unlikeness(point.CurveOf(stream), point.CurveOf(other)));

    /// <summary>Of some random streams that are free, the one with the lowest score; null if none is found.</summary>
    private int? DrawBest(int draws, Func<int, double> scoreOf)
    {
        (int? Stream, double Score) best = (null, double.PositiveInfinity);
        for (int attempt = 0; attempt < draws || (best.Stream is null && attempt < Piping.Streams); attempt++)
        {
            int stream = random.Next(Piping.Streams);
            if (!whole.Problem.Streams[stream].IsUtility && !taken.Contains(stream) && !streams.Contains(stream))
            {
                double score = scoreOf(stream);
                best = score < best.Score ? (stream, score) : best;
            }
        }

        return best.Stream;
    }

    /// <summary>How far two streams of any kinds differ in their ends and in their duties, in kelvin.</summary>
    private static double Unlikeness(Curve one, Curve other)
    {
        if (one.Duty == 0 || other.Duty == 0)
        {
            return Curve.Endless;
        }

        (double start, double end) = one.IsHot == other.IsHot ? (other.Start, other.End) : (-other.End, -other.Start);
        return Math.Abs(one.Start - start) + Math.Abs(one.End - end) + ((one.Start - one.End) * Math.Abs(Math.Log(one.Duty / other.Duty)));
    }
}

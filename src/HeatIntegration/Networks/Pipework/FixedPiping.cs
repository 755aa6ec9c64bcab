using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Pipework;

/// <summary>
/// Any well-formed network as piping, cross-pipes included. Its exchangers keep their order. Safe to share between threads.
/// </summary>
internal sealed class FixedPiping : Piping
{
    private readonly Dictionary<string, int> numbers;

    /// <summary>By slot: the pipes whose shares add up to its flow.</summary>
    private readonly int[][] feeds;

    /// <summary>By pipe.</summary>
    private readonly (int Stream, int Slot)[] placeOfPipe;

    private FixedPiping(Problem problem, Network network, string[] names)
        : base(names.Length)
    {
        Network = network;
        Names = names;
        numbers = names.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);
        Exchangers = network.Exchangers.Length;
        Seats = new Seat[Sides];
        Fittings =
        [
            .. network.Exchangers.Select(
                unit => new Fitting(unit, Fitting.ConstructionOf(unit, problem), unit.Area ?? double.PositiveInfinity)),
        ];
        placeOfPipe = new (int, int)[network.Pipes.Length];
        List<int[]> found = [.. Enumerable.Repeat(Array.Empty<int>(), Sides)];
        for (int stream = 0; stream < names.Length; stream++)
        {
            this[stream].IsPiped = network.Graphs.Streams.TryGetValue(names[stream], out StreamGraph? graph);
            Lay(stream, graph, found);
            SeatSides(stream);
        }

        feeds = [.. found];
        BareRuns = feeds.Length - Sides;
    }

    /// <summary>With whatever loads and shares it came with.</summary>
    public Network Network { get; }

    /// <summary>By stream.</summary>
    public string[] Names { get; }

    /// <summary>Numbers the network's streams and utilities, and any others that are named, in the order of their names.</summary>
    public static FixedPiping Of(Problem problem, Network network, IEnumerable<string> otherStreams)
    {
        HashSet<string> names = [.. otherStreams, .. network.Graphs.Streams.Keys, .. network.Graphs.ExchangersOf.Select(side => side.Key)];
        return new(problem, network, [.. names.Order(StringComparer.Ordinal)]);
    }

    /// <summary>Null for a name that it does not know.</summary>
    public int? NumberOf(string stream) => numbers.TryGetValue(stream, out int number) ? number : null;

    /// <summary>Gives each side and each bare run the flow in its pipes.</summary>
    public void ReadShares(ReadOnlySpan<double> pipeShares, Span<Inflow> inflows)
    {
        for (int slot = 0; slot < feeds.Length; slot++)
        {
            inflows[slot].Share = 0;
            foreach (int pipe in feeds[slot])
            {
                inflows[slot].Share += Math.Max(0, pipeShares[pipe]);
            }
        }
    }

    /// <summary>A pipe's stream, and the index of the <see cref="Inflow"/> that holds its flow.</summary>
    public (int Stream, int Slot) PlaceOfPipe(int pipe) => placeOfPipe[pipe];

    private void Lay(int stream, StreamGraph? graph, List<int[]> found)
    {
        StreamPipes laid = this[stream];
        if (graph is null)
        {
            foreach (int exchanger in Network.Graphs.ExchangersOf[Names[stream]])
            {
                Append(laid, SideOf(exchanger, stream));
            }

            return;
        }

        foreach (RunFinder.Found run in new RunFinder(graph).Find())
        {
            int start = laid.Sides.Length;
            int slot = run.Exchangers.Count > 0 ? SideOf(run.Exchangers[0], stream).Index : found.Count;
            if (run.Exchangers.Count == 0)
            {
                found.Add(run.Feeds);
            }

            foreach (int exchanger in run.Exchangers)
            {
                Side side = SideOf(exchanger, stream);
                Append(laid, side);
                found[side.Index] = run.Feeds;
            }

            run.Pipes.ForEach(pipe => placeOfPipe[pipe] = (stream, slot));
            laid.AddRun(run.From, run.To, start, laid.Sides.Length, slot);
        }
    }

    private Side SideOf(int exchanger, int stream) => Side.Of(exchanger, Network.Exchangers[exchanger].Hot == Names[stream]);

    private static void Append(StreamPipes laid, Side side)
    {
        laid.Resize(laid.Sides.Length + 1);
        laid.Sides[^1] = side;
    }
}

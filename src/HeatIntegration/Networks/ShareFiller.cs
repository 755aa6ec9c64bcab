using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Gives a share to each pipe that has none in a period with loads. The network must be well formed.</summary>
internal sealed class ShareFiller
{
    private readonly Network network;
    private readonly Dictionary<string, double>[] shares;
    private readonly Dictionary<int, HashSet<int>> reached = [];
    private readonly SortedSet<string> guessed = new(StringComparer.Ordinal);

    public ShareFiller(Problem problem, Network network)
    {
        this.network = network;
        shares = [.. network.Pipes.Select(pipe => pipe.Shares.ToDictionary(StringComparer.Ordinal))];
        foreach (Period period in problem.Periods.Where(period => network.HasLoadsIn(period.Name)))
        {
            foreach (StreamGraph graph in network.Graphs.Streams.Values.Where(graph => Flows(problem, period, graph.Stream)))
            {
                Fill(graph, period.Name);
            }
        }

        Filled = new(network.Exchangers, network.Pipes.Select((pipe, index) => new Pipe(pipe.Stream, pipe.From, pipe.To, shares[index])));
    }

    public Network Filled { get; }

    /// <summary>The streams with a split whose shares had to be assumed.</summary>
    public IReadOnlyCollection<string> Guessed => guessed;

    private static bool Flows(Problem problem, Period period, string name) =>
        period.Flowing(name) is not null || problem.Utilities.Any(utility => utility.Name == name && utility.IsAvailableIn(period.Name));

    private void Fill(StreamGraph graph, string period)
    {
        foreach (StreamGraph.Node node in graph.Nodes)
        {
            int[] open = Array.FindAll(node.Leaving, pipe => !shares[pipe].ContainsKey(period));
            double entering = node.Name == Pipe.Supply ? 1 : node.Entering.Sum(pipe => shares[pipe][period]);
            double left = Math.Max(0, entering - node.Leaving.Sum(pipe => shares[pipe].GetValueOrDefault(period)));
            bool isChoice = open.Length > 1 && left > Tolerance.Share;
            double[] weights = Array.ConvertAll(open, pipe => isChoice ? BranchLoad(graph, node, pipe, period) : 0);
            double total = weights.Sum();
            foreach ((int place, int pipe) in open.Index())
            {
                shares[pipe][period] = left * (total > 0 ? weights[place] / total : 1.0 / open.Length);
            }

            if (isChoice && weights.Count(weight => weight > 0) > 1)
            {
                guessed.Add(graph.Stream);
            }
        }
    }

    /// <summary>The heat exchanged before the branches meet again. Shares in that proportion let them mix at one temperature.</summary>
    private double BranchLoad(StreamGraph graph, StreamGraph.Node split, int branch, string period) => Reached(graph, branch)
        .Select(exchanger => (Exchanger: exchanger, Feeders: split.Leaving.Count(pipe => Reached(graph, pipe).Contains(exchanger))))
        .Where(each => each.Feeders < split.Leaving.Length)
        .Sum(each => Math.Max(0, network.Exchangers[each.Exchanger].LoadIn(period)) / each.Feeders);

    private HashSet<int> Reached(StreamGraph graph, int pipe)
    {
        if (!reached.TryGetValue(pipe, out HashSet<int>? exchangers))
        {
            exchangers = reached[pipe] = [.. graph.ExchangersAfter([pipe])];
        }

        return exchangers;
    }
}

namespace HeatIntegration.Networks.Pipework;

/// <summary>Joins the pipes and exchangers of one well-formed stream into runs.</summary>
/// <remarks>Pipes may meet before an exchanger and part after it, so each node has two junctions: its entry and its exit.</remarks>
internal sealed class RunFinder(StreamGraph graph)
{
    private readonly Dictionary<int, int> nodeAfterPipe = graph.Nodes.Index()
        .SelectMany(node => node.Item.Entering, (node, pipe) => (pipe, node.Index))
        .ToDictionary();

    /// <summary>In the order of the junctions that they leave.</summary>
    public IEnumerable<Found> Find()
    {
        foreach ((int index, StreamGraph.Node node) in graph.Nodes.Index())
        {
            bool joins = node.Entering.Length != 1;
            if (node.Exchanger >= 0 && joins)
            {
                yield return Follow(new(EntryOf(index), node.Entering), index);
            }

            if (node.Leaving.Length > 1 || (node.Exchanger < 0 && joins))
            {
                foreach (int pipe in node.Leaving)
                {
                    yield return FollowPipe(new(ExitOf(index), [pipe]), pipe);
                }
            }
        }
    }

    private static int EntryOf(int node) => 2 * node;

    private int ExitOf(int node) => EntryOf(node) + (graph.Nodes[node].Exchanger >= 0 ? 1 : 0);

    private Found FollowPipe(Found run, int pipe)
    {
        run.Pipes.Add(pipe);
        int node = nodeAfterPipe[pipe];
        return graph.Nodes[node].Entering.Length > 1 ? run with { To = EntryOf(node) } : Follow(run, node);
    }

    private Found Follow(Found run, int node)
    {
        StreamGraph.Node at = graph.Nodes[node];
        if (at.Exchanger >= 0)
        {
            run.Exchangers.Add(at.Exchanger);
        }

        return at.Leaving is [var onward] ? FollowPipe(run, onward) : run with { To = ExitOf(node) };
    }

    /// <summary>A run.</summary>
    /// <param name="From">The junction that it leaves.</param>
    /// <param name="Feeds">The pipes whose shares add up to its flow.</param>
    internal sealed record Found(int From, int[] Feeds)
    {
        public int To { get; init; }

        public List<int> Exchangers { get; } = [];

        public List<int> Pipes { get; } = [];
    }
}

using System.Collections.Immutable;

namespace HeatIntegration.Networks;

/// <summary>The pipes of one stream as a graph whose nodes are listed in the order of flow.</summary>
internal sealed class StreamGraph
{
    public StreamGraph(string stream, int[] ownPipes, ImmutableArray<Pipe> pipes, Dictionary<string, int> exchangerIndex)
    {
        Stream = stream;
        int[] sorted = [.. ownPipes.OrderBy(pipe => pipes[pipe].From, StringComparer.Ordinal).ThenBy(pipe => pipes[pipe].To, StringComparer.Ordinal)];
        ILookup<string, int> entering = sorted.ToLookup(pipe => pipes[pipe].To, StringComparer.Ordinal);
        ILookup<string, int> leaving = sorted.ToLookup(pipe => pipes[pipe].From, StringComparer.Ordinal);
        Dictionary<string, Node> nodes = sorted.SelectMany(pipe => new[] { pipes[pipe].From, pipes[pipe].To })
            .Prepend(Pipe.Supply).Append(Pipe.Target).Distinct()
            .ToDictionary(name => name, name => new Node(name, exchangerIndex.GetValueOrDefault(name, -1), [.. entering[name]], [.. leaving[name]]), StringComparer.Ordinal);
        Nodes = InOrderOfFlow(nodes, pipes);
        Unordered = [.. nodes.Values.Except(Nodes)];
    }

    public string Stream { get; }

    /// <summary>Each node comes after all that feed it.</summary>
    public ImmutableArray<Node> Nodes { get; }

    /// <summary>The nodes on or after a cycle, which have no place in <see cref="Nodes"/>.</summary>
    public ImmutableArray<Node> Unordered { get; }

    /// <summary>The exchangers that what flows in these pipes can reach, in the order of flow.</summary>
    public IEnumerable<int> ExchangersAfter(IEnumerable<int> pipes)
    {
        HashSet<int> wet = [.. pipes];
        foreach (Node node in Nodes.Where(node => node.Entering.Any(wet.Contains)))
        {
            wet.UnionWith(node.Leaving);
            if (node.Exchanger >= 0)
            {
                yield return node.Exchanger;
            }
        }
    }

    private static ImmutableArray<Node> InOrderOfFlow(Dictionary<string, Node> nodes, ImmutableArray<Pipe> pipes)
    {
        Dictionary<string, int> waiting = nodes.Values.ToDictionary(node => node.Name, node => node.Entering.Length, StringComparer.Ordinal);
        List<Node> order = [.. nodes.Values.Where(node => node.Entering.Length == 0)];
        for (int next = 0; next < order.Count; next++)
        {
            foreach (int pipe in order[next].Leaving)
            {
                if (--waiting[pipes[pipe].To] == 0)
                {
                    order.Add(nodes[pipes[pipe].To]);
                }
            }
        }

        return [.. order];
    }

    /// <summary>An end of the stream, a junction or an exchanger (else -1). Exchangers and pipes are given by their places in the network.</summary>
    internal sealed record Node(string Name, int Exchanger, int[] Entering, int[] Leaving);
}

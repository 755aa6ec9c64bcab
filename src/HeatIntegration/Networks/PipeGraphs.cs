using System.Collections.Immutable;

namespace HeatIntegration.Networks;

/// <summary>A network's pipes, sorted into a graph for each stream.</summary>
internal sealed class PipeGraphs
{
    public PipeGraphs(ImmutableArray<Exchanger> exchangers, ImmutableArray<Pipe> pipes)
    {
        Dictionary<string, int> exchangerIndex = exchangers.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index, StringComparer.Ordinal);
        Streams = pipes.Index()
            .GroupBy(entry => entry.Item.Stream, entry => entry.Index, StringComparer.Ordinal)
            .ToDictionary(group => group.Key, group => new StreamGraph(group.Key, [.. group], pipes, exchangerIndex), StringComparer.Ordinal);
        ExchangersOf = exchangers
            .SelectMany((exchanger, index) => new[] { (Side: exchanger.Hot, Index: index), (Side: exchanger.Cold, Index: index) })
            .ToLookup(entry => entry.Side, entry => entry.Index, StringComparer.Ordinal);
        Faults =
        [
            .. Streams.Values
                .OrderBy(graph => graph.Stream, StringComparer.Ordinal)
                .SelectMany(graph => PipingInspector.Inspect(graph, pipes, ExchangersOf[graph.Stream].Select(index => exchangers[index]))),
        ];
    }

    /// <summary>The graph of each stream or utility that has pipes.</summary>
    public IReadOnlyDictionary<string, StreamGraph> Streams { get; }

    /// <summary>The places in the network of the exchangers that serve a stream or utility.</summary>
    public ILookup<string, int> ExchangersOf { get; }

    public ImmutableArray<Violation> Faults { get; }
}

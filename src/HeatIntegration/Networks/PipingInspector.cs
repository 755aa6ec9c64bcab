using System.Collections.Immutable;

namespace HeatIntegration.Networks;

/// <summary>Finds what is malformed in the piping of one stream.</summary>
internal static class PipingInspector
{
    public static IEnumerable<Violation> Inspect(StreamGraph graph, ImmutableArray<Pipe> pipes, IEnumerable<Exchanger> served)
    {
        HashSet<string> unvisited = [.. served.Select(exchanger => exchanger.Name)];
        foreach (StreamGraph.Node node in graph.Nodes.Concat(graph.Unordered))
        {
            if (FaultAt(node, unvisited.Remove(node.Name), pipes) is { } fault)
            {
                yield return new(ViolationKind.Piping, null, graph.Stream, fault);
            }
        }

        foreach (string exchanger in unvisited.Order(StringComparer.Ordinal))
        {
            yield return new(ViolationKind.Piping, null, graph.Stream, $"No pipe of '{graph.Stream}' leads to its exchanger '{exchanger}'. Add a pipe to it and one from it.");
        }

        if (!graph.Unordered.IsEmpty)
        {
            yield return new(ViolationKind.Cycle, null, graph.Stream, $"{PipeOnCycle(graph, pipes).Place} closes a cycle. A stream meets its exchangers in one order in all periods, so remove a pipe of that cycle.");
        }
    }

    private static string? FaultAt(StreamGraph.Node node, bool servesStream, ImmutableArray<Pipe> pipes)
    {
        Pipe? entering = node.Entering.Length > 0 ? pipes[node.Entering[0]] : null;
        Pipe? leaving = node.Leaving.Length > 0 ? pipes[node.Leaving[0]] : null;
        return (node.Name, entering, leaving) switch
        {
            (Pipe.Supply, { } pipe, _) => $"{pipe.Place} runs into the supply. Swap its ends or remove it.",
            (Pipe.Target, _, { } pipe) => $"{pipe.Place} runs out of the target. Swap its ends or remove it.",
            (Pipe.Supply or Pipe.Target, _, _) => null,
            _ when node.Exchanger >= 0 && !servesStream => $"{(entering ?? leaving)!.Place} joins exchanger '{node.Name}', which does not serve that stream. Correct the pipe or the exchanger's sides.",
            (_, null, { } pipe) => $"{pipe.Place} is fed by nothing. Check the spelling of '{node.Name}', or add a pipe to it; a stream starts at '{Pipe.Supply}'.",
            (_, { } pipe, null) => $"{pipe.Place} is a dead end. Check the spelling of '{node.Name}', or add a pipe from it; a stream ends at '{Pipe.Target}'.",
            _ => null,
        };
    }

    /// <summary>Every unordered node is fed by another, so walking upstream among them must come round.</summary>
    private static Pipe PipeOnCycle(StreamGraph graph, ImmutableArray<Pipe> pipes)
    {
        Dictionary<string, StreamGraph.Node> unordered = graph.Unordered.ToDictionary(node => node.Name, StringComparer.Ordinal);
        HashSet<string> seen = [];
        StreamGraph.Node at = graph.Unordered[0];
        while (true)
        {
            Pipe feed = at.Entering.Select(pipe => pipes[pipe]).First(pipe => unordered.ContainsKey(pipe.From));
            if (!seen.Add(at.Name))
            {
                return feed;
            }

            at = unordered[feed.From];
        }
    }
}

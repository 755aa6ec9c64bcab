using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>A well-formed network's piping as flat arrays. The nodes of all streams are numbered together, in the order of flow. Safe to share between threads.</summary>
internal sealed class Layout
{
    private readonly Lazy<int[][]> surelyUpstream;

    public Layout(Network network)
    {
        Given = network;
        Network = new(network.Exchangers.Select(exchanger => new Exchanger(exchanger.Name, exchanger.Hot, exchanger.Cold, null, exchanger.Area, exchanger.BypassSide)), network.Pipes);
        List<Course> courses = [];
        List<StreamGraph.Node> nodes = [];
        foreach (StreamGraph graph in Network.Piping.Streams.Values.OrderBy(graph => graph.Stream, StringComparer.Ordinal))
        {
            int[] exchangers = [.. Network.Piping.ExchangersOf[graph.Stream]];
            courses.Add(new(courses.Count, graph.Stream, nodes.Count, nodes.Count + graph.Nodes.Length - 1, exchangers, graph.Nodes.Any(node => node.Leaving.Length > 1)));
            nodes.AddRange(graph.Nodes);
        }

        (Courses, Nodes) = ([.. courses], [.. nodes]);
        CourseByName = courses.ToDictionary(course => course.Name, StringComparer.Ordinal);
        (From, To, BranchOf) = (new int[network.Pipes.Length], new int[network.Pipes.Length], new int[network.Pipes.Length]);
        for (int node = 0; node < Nodes.Length; node++)
        {
            foreach (int pipe in Nodes[node].Entering)
            {
                To[pipe] = node;
            }

            foreach (int pipe in Nodes[node].Leaving)
            {
                (From[pipe], BranchOf[pipe]) = (node, pipe == Nodes[node].Leaving[0] ? -1 : Branches++);
            }
        }

        surelyUpstream = new(() => [.. Courses.SelectMany(FindSurelyUpstream)]);
    }

    /// <summary>The network with whatever loads and shares it came with.</summary>
    public Network Given { get; }

    /// <summary>The network without loads or bypass shares.</summary>
    public Network Network { get; }

    public Course[] Courses { get; }

    public Dictionary<string, Course> CourseByName { get; }

    public StreamGraph.Node[] Nodes { get; }

    /// <summary>The node at which each pipe starts.</summary>
    public int[] From { get; }

    /// <summary>The node at which each pipe ends.</summary>
    public int[] To { get; }

    /// <summary>Numbers the pipes whose flow can be chosen. The first pipe out of a node takes what is left, and has -1.</summary>
    public int[] BranchOf { get; }

    public int Branches { get; }

    /// <summary>For each node, the exchangers whose whole load has gone into the flow that reaches it, however the splits are set.</summary>
    public int[][] SurelyUpstream => surelyUpstream.Value;

    public int NodeOf(Course course, int exchanger) => Array.FindIndex(Nodes, course.Supply, node => node.Exchanger == exchanger);

    private IEnumerable<int[]> FindSurelyUpstream(Course course)
    {
        int[] own = [.. Enumerable.Range(course.Supply, course.Target - course.Supply + 1)];
        Dictionary<int, HashSet<int>> before = OnEveryPath(own, node => Nodes[node].Entering.Select(pipe => From[pipe]));
        Dictionary<int, HashSet<int>> after = OnEveryPath(own.AsEnumerable().Reverse(), node => Nodes[node].Leaving.Select(pipe => To[pipe]));
        return own.Select(node => own
            .Where(other => other < node && Nodes[other].Exchanger >= 0 && after[other].Overlaps(before[node]))
            .Select(other => Nodes[other].Exchanger).ToArray());
    }

    /// <summary>For each node, those that every path between it and the first passes, itself included.</summary>
    private static Dictionary<int, HashSet<int>> OnEveryPath(IEnumerable<int> order, Func<int, IEnumerable<int>> neighbours)
    {
        Dictionary<int, HashSet<int>> passed = [];
        foreach (int node in order)
        {
            IEnumerable<int>[] paths = [.. neighbours(node).Select(neighbour => passed[neighbour])];
            passed[node] = paths.Length == 0 ? [node] : [node, .. paths.Aggregate(Enumerable.Intersect)];
        }

        return passed;
    }
}

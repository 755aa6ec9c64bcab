using System.Runtime.InteropServices;
using HeatIntegration.Execution;

namespace HeatIntegration.Numerics;

/// <summary>A maximum flow by Dinic's method. It only adds and subtracts and needs no tolerance, so tiny flows survive beside huge ones.</summary>
/// <remarks>The links of a chain have no length. Otherwise each phase would carry heat just one interval further.</remarks>
internal sealed class FlowNetwork(int nodes)
{
    private const int None = -1;
    private readonly List<int> firstArc = [.. Enumerable.Repeat(None, nodes)];

    // Arcs come in pairs: the reverse of arc a is a ^ 1.
    private readonly List<Arc> arcs = [];

    // For each node, the link to it from the node before, which has the next lower number.
    private readonly List<int> linkTo = [.. Enumerable.Repeat(None, nodes)];
    private int[] distance = [];

    /// <summary>Adds a node. One that continues a chain can take any flow from the node added before it.</summary>
    public int AddNode(bool continuesChain = false)
    {
        int node = firstArc.Count;
        firstArc.Add(None);
        linkTo.Add(continuesChain ? AddArc(node - 1, node, double.PositiveInfinity, length: 0) : None);
        return node;
    }

    public int AddArc(int from, int to, double capacity, int length = 1)
    {
        arcs.Add(new(to, firstArc[from], length, capacity));
        arcs.Add(new(from, firstArc[to], length, 0));
        (firstArc[from], firstArc[to]) = (arcs.Count - 2, arcs.Count - 1);
        return arcs.Count - 2;
    }

    public double FlowOn(int arc) => arcs[arc ^ 1].Room;

    /// <summary>Whether more could still be sent from the source to this node.</summary>
    public bool IsReached(int node) => distance[node] != None;

    public void Maximise(int source, int sink, Deadline deadline)
    {
        distance = new int[firstArc.Count];
        var scratch = new int[firstArc.Count];
        for (MeasureDistances(source, sink, scratch); IsReached(sink) && !deadline.IsOver; MeasureDistances(source, sink, scratch))
        {
            firstArc.CopyTo(scratch);
            FillShortestPaths(source, sink, scratch);
        }
    }

    private void MeasureDistances(int source, int sink, int[] queue)
    {
        Span<Arc> all = CollectionsMarshal.AsSpan(arcs);
        Array.Fill(distance, None);
        (distance[source], queue[0]) = (0, source);
        for (int taken = 0, queued = 1; taken < queued && !IsReached(sink); taken++)
        {
            for (int arc = firstArc[queue[taken]]; arc != None; arc = all[arc].Next)
            {
                if (all[arc].Room > 0 && !IsReached(all[arc].Head))
                {
                    queued = ReachAlongChain(all[arc].Head, distance[queue[taken]] + 1, queue, queued);
                }
            }
        }
    }

    /// <summary>Queues a node and all that its chain leads to, and returns the new length of the queue.</summary>
    private int ReachAlongChain(int node, int length, int[] queue, int queued)
    {
        while (linkTo[node] != None && FlowOn(linkTo[node]) > 0 && !IsReached(node - 1))
        {
            node--;
        }

        do
        {
            (distance[node], queue[queued++]) = (length, node);
        }
        while (++node < linkTo.Count && linkTo[node] != None && !IsReached(node));
        return queued;
    }

    private void FillShortestPaths(int source, int sink, int[] untried)
    {
        Span<Arc> all = CollectionsMarshal.AsSpan(arcs);
        var path = new int[untried.Length];
        for (int steps = 0; untried[source] != None;)
        {
            int node = steps == 0 ? source : all[path[steps - 1]].Head;
            int arc = untried[node];
            if (node == sink)
            {
                steps = Fill(all, path.AsSpan(0, steps));
            }
            else if (arc == None)
            {
                distance[node] = None;
                steps--;
            }
            else if (all[arc].Room > 0 && distance[all[arc].Head] == distance[node] + all[arc].Length && (steps == 0 || arc != (path[steps - 1] ^ 1)))
            {
                path[steps++] = arc;
            }
            else
            {
                untried[node] = all[arc].Next;
            }
        }
    }

    /// <summary>Sends all that a path can take, and returns the number of its arcs before the first that is then full.</summary>
    private static int Fill(Span<Arc> all, ReadOnlySpan<int> path)
    {
        int tightest = 0;
        for (int step = 1; step < path.Length; step++)
        {
            tightest = all[path[step]].Room < all[path[tightest]].Room ? step : tightest;
        }

        double amount = all[path[tightest]].Room;
        foreach (int arc in path)
        {
            all[arc].Room -= amount;
            all[arc ^ 1].Room += amount;
        }

        return tightest;
    }

    private record struct Arc(int Head, int Next, int Length, double Room);
}

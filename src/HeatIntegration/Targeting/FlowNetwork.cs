using HeatIntegration.Execution;

namespace HeatIntegration.Targeting;

/// <summary>A maximum flow by Dinic's method. It only adds and subtracts and needs no tolerance, so tiny flows survive beside huge ones.</summary>
internal sealed class FlowNetwork(int nodes)
{
    private const int None = -1;
    private readonly List<int> firstArc = [.. Enumerable.Repeat(None, nodes)];

    // Arcs come in pairs: the reverse of arc a is a ^ 1.
    private readonly List<int> nextArc = [];
    private readonly List<int> head = [];
    private readonly List<double> room = [];
    private int[] distance = [];

    public int AddNode()
    {
        firstArc.Add(None);
        return firstArc.Count - 1;
    }

    public int AddArc(int from, int to, double capacity)
    {
        Link(from, to, capacity);
        Link(to, from, 0);
        return head.Count - 2;
    }

    public double FlowOn(int arc) => room[arc ^ 1];

    /// <summary>Whether more could still be sent from the source to this node.</summary>
    public bool IsReached(int node) => distance[node] != None;

    public void Maximise(int source, int sink, Deadline? deadline)
    {
        distance = new int[firstArc.Count];
        var scratch = new int[firstArc.Count];
        for (MeasureDistances(source, scratch); IsReached(sink) && deadline?.IsOver != true; MeasureDistances(source, scratch))
        {
            firstArc.CopyTo(scratch);
            FillShortestPaths(source, sink, scratch);
        }
    }

    private void Link(int from, int to, double capacity)
    {
        nextArc.Add(firstArc[from]);
        firstArc[from] = head.Count;
        head.Add(to);
        room.Add(capacity);
    }

    private void MeasureDistances(int source, int[] queue)
    {
        Array.Fill(distance, None);
        (distance[source], queue[0]) = (0, source);
        for (int taken = 0, queued = 1; taken < queued; taken++)
        {
            for (int arc = firstArc[queue[taken]]; arc != None; arc = nextArc[arc])
            {
                if (room[arc] > 0 && distance[head[arc]] == None)
                {
                    distance[head[arc]] = distance[queue[taken]] + 1;
                    queue[queued++] = head[arc];
                }
            }
        }
    }

    private void FillShortestPaths(int source, int sink, int[] untried)
    {
        var path = new List<int>();
        while (untried[source] != None)
        {
            int node = path.Count == 0 ? source : head[path[^1]];
            int arc = untried[node];
            if (node == sink)
            {
                Fill(path);
            }
            else if (arc == None)
            {
                distance[node] = None;
                path.RemoveAt(path.Count - 1);
            }
            else if (room[arc] > 0 && distance[head[arc]] == distance[node] + 1)
            {
                path.Add(arc);
            }
            else
            {
                untried[node] = nextArc[arc];
            }
        }
    }

    private void Fill(List<int> path)
    {
        double amount = double.PositiveInfinity;
        foreach (int arc in path)
        {
            amount = Math.Min(amount, room[arc]);
        }

        foreach (int arc in path)
        {
            room[arc] -= amount;
            room[arc ^ 1] += amount;
        }

        path.Clear();
    }
}

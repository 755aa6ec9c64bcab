using HeatIntegration.Execution;
using HeatIntegration.Numerics;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Places as much heat as possible. It may run down its own hot side, and across to a cold side within an interval where that is allowed.</summary>
internal sealed class HeatRouter
{
    private const int Source = 0;
    private const int Sink = 1;
    private readonly FlowNetwork network = new(nodes: 2);
    private readonly List<(int Hot, int Cold, int Interval, int Arc)> crossings = [];
    private readonly int[][] hotNodes;

    /// <summary>Takes each side's heat by interval, and whether a hot side may serve a cold one in an interval.</summary>
    public HeatRouter(double[][] hot, double[][] cold, Func<int, int, int, bool> isAllowed)
    {
        hotNodes = Array.ConvertAll(hot, AddChain);
        int[] firstHeat = Array.ConvertAll(hot, heat => heat.TakeWhile(part => part == 0).Count());
        for (int taker = 0; taker < cold.Length; taker++)
        {
            for (int interval = 0; interval < cold[taker].Length; interval++)
            {
                if (cold[taker][interval] > 0)
                {
                    AddNeed(taker, interval);
                }
            }
        }

        void AddNeed(int taker, int interval)
        {
            int node = network.AddNode();
            network.AddArc(node, Sink, cold[taker][interval]);
            for (int giver = 0; giver < hot.Length; giver++)
            {
                if (interval >= firstHeat[giver] && isAllowed(giver, taker, interval))
                {
                    crossings.Add((giver, taker, interval, network.AddArc(hotNodes[giver][interval], node, double.PositiveInfinity)));
                }
            }
        }
    }

    /// <summary>The heat that passes, with the interval in which it is taken.</summary>
    public IEnumerable<(int Hot, int Cold, int Interval, double Heat)> Flows =>
        crossings.Where(crossing => network.FlowOn(crossing.Arc) > 0).Select(crossing => (crossing.Hot, crossing.Cold, crossing.Interval, network.FlowOn(crossing.Arc)));

    /// <summary>Places the heat; only part of it if the deadline passes.</summary>
    public void Route(Deadline deadline) => network.Maximise(Source, Sink, deadline);

    /// <summary>The number of intervals, from the top, in which a hot side has no heat to spare however the rest is placed.</summary>
    public int ExhaustedIntervals(int hot) => hotNodes[hot].TakeWhile(node => !network.IsReached(node)).Count();

    private int[] AddChain(double[] heat)
    {
        var nodes = new int[heat.Length];
        for (int interval = 0; interval < heat.Length; interval++)
        {
            nodes[interval] = network.AddNode(continuesChain: interval > 0);
            if (heat[interval] > 0)
            {
                network.AddArc(Source, nodes[interval], heat[interval]);
            }
        }

        return nodes;
    }
}

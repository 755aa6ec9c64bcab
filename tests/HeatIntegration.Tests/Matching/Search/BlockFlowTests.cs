using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Numerics;

namespace HeatIntegration.Tests.Matching.Search;

public class BlockFlowTests
{
    [Test]
    public void After_any_switching_and_undoing_it_is_a_maximum_flow() => (RandomProblems.Everything with { Streams = (4, 14) }).Check(15, problem =>
    {
        var random = new Random(1);
        foreach (var block in problem.Graph().Blocks)
        {
            var flow = new BlockFlow(block);
            for (int step = 0; step < 60; step++)
            {
                int edge = random.Next(block.Edges.Length);
                (flow.IsOn(edge) ? (Action<int>)flow.Remove : flow.Add)(edge);
                (random.Next(3) == 0 ? (Action)flow.Undo : flow.Commit)();

                Assert.That(flow.Unplaced, Is.EqualTo(block.Placeable - MaximumFlow(block, flow)).Within(block.Slack));
            }
        }
    });

    private static double MaximumFlow(Block block, BlockFlow flow)
    {
        int Node(int member, int interval) => 2 + (member * (block.Intervals + 1)) + interval;
        var network = new FlowNetwork(Node(block.Members.Length, 0));
        var sources = new List<int>();
        for (int interval = 0; interval < block.Intervals; interval++)
        {
            for (int member = 0; member < block.Members.Length; member++)
            {
                long heat = block.Above(member, interval + 1) - block.Above(member, interval);
                if (member < block.HotCount)
                {
                    sources.Add(network.AddArc(0, Node(member, interval), heat));
                    network.AddArc(Node(member, interval), Node(member, interval + 1), block.Duty(member));
                }
                else
                {
                    network.AddArc(Node(member, interval), 1, heat);
                }
            }

            foreach (var edge in block.Edges.Where((_, index) => flow.IsOn(index)))
            {
                network.AddArc(Node(edge.Hot, interval), Node(edge.Cold, interval), block.Duty(edge.Hot));
            }
        }

        network.Maximise(0, 1, new(TimeSpan.MaxValue));
        return sources.Sum(network.FlowOn);
    }
}

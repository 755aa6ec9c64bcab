using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Bounds;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Solvers;

namespace HeatIntegration.Tests.Matching.Bounds;

/// <summary>No bound exceeds the true optimum, which the plain model supplies.</summary>
public class BoundTests
{
    private static readonly Deadline Never = new(TimeSpan.MaxValue);
    private static readonly RandomProblems Problems = RandomProblems.Everything with { Streams = (4, 7), Periods = (1, 2) };

    [Test]
    public void The_partition_bound_holds_for_every_subnetwork_and_is_mostly_met()
    {
        int blocks = 0, met = 0;
        Problems.Check(20, problem =>
        {
            var graph = problem.Graph();
            for (int block = 0; block < graph.Blocks.Length; block++, blocks++)
            {
                double optimum = Optimum(graph.Only(block, block + 1)), bound = Learnt(graph)[block].LeastWeight;
                Assert.That(bound, Is.AtMost(optimum));
                met += bound == optimum ? 1 : 0;
            }
        });

        Assert.That(met, Is.GreaterThan(blocks / 2));
    }

    [Test]
    public void The_groups_are_those_that_trying_every_subset_finds() => (RandomProblems.Plain with { Streams = (6, 12), Periods = (1, 1) }).Check(40, problem =>
    {
        foreach (var block in problem.Graph().Blocks)
        {
            long Surplus(ulong set, int boundary) => Enumerable.Range(0, block.Members.Length).Where(member => (set >> member & 1) == 1).Sum(member => block.SurplusAbove(member, boundary));
            bool Cascades(ulong set) => Enumerable.Range(0, block.Intervals + 1).Reverse().All(boundary => Surplus(set, boundary) >= -block.Leeway);
            var finder = new GroupFinder(block);

            Assert.That(finder.Run(long.MaxValue, Never), Is.True);
            Assert.That(finder.Groups, Is.EquivalentTo(Enumerable.Range(1, (1 << block.Members.Length) - 1).Select(set => (ulong)set).Where(set => Cascades(set) && Cascades(~set))));
        }
    });

    [Test]
    public void Tighter_limits_on_matches_keep_the_optimum() => Problems.Check(15, problem =>
        Assert.That(Optimum(problem.Graph(), new() { IsTight = true }), Is.EqualTo(Optimum(problem.Graph()))));

    [Test]
    public void The_sum_over_a_periods_subnetworks_and_the_cuts_stay_below_the_optimum([Values] CountRule rule) => Problems.Check(15, problem =>
    {
        var graph = problem.Weighted(1, 1, 2).Graph(rule);
        BlockFacts[] facts = Learnt(graph);
        var part = new Part(graph, facts, Everything(graph));
        for (int block = 0; block < graph.Blocks.Length; block++)
        {
            facts[block].Raise(Optimum(graph.Only(block, block + 1)));
        }

        part.RaiseFromBlocks();
        var master = new MasterProblem(part);
        master.LearnFromBlocks();
        master.Tighten(double.MaxValue, isRoot: true, long.MaxValue, Never);

        Assert.That(new[] { part.Bound, master.Bound * graph.Scale.Lightest }, Is.All.InRange(1, Optimum(graph) + 1e-9));
    });

    [Test]
    public void Branch_and_cut_alone_finds_and_proves_the_optimum([Values] CountRule rule) => (RandomProblems.Plain with { Streams = (5, 8), Periods = (1, 2) }).Check(15, problem =>
    {
        var graph = problem.Graph(rule);
        var prover = new Prover(new(graph, Learnt(graph), Everything(graph)));
        prover.Run(long.MaxValue / 2, Never);

        Assert.That(new[] { prover.Bound, (prover.Found ?? prover.Part.Best).Weight }, Is.All.EqualTo(Optimum(graph)));
    });

    [Test]
    public void No_cut_rules_out_a_known_optimum([Values] CountRule rule)
    {
        int cuts = 0;
        (Problems with { Streams = (5, 8) }).Check(20, problem =>
        {
            MatchGraph graph = problem.Graph(rule);
            var model = new MatchModel(graph, new());
            int[][] optimum = Completion.Of(graph, model.EdgesOn(new HighsSolver().Solve(model.Builder.Build()).Values), Never)!.Edges;
            var prover = new Prover(new(graph, Learnt(graph), Everything(graph)));
            for (int round = 0; round < 200; round++)
            {
                prover.Run(2000, Never);
                double[] values = ValuesOf(optimum, graph, prover.Master);
                Assert.That(prover.Master.Cuts.All(cut => cut.Sum(values) >= cut.Least - 1e-6));
            }

            cuts += prover.Master.Cuts.Count;
        });

        Assert.That(cuts, Is.GreaterThan(200));
    }

    [Test]
    public void A_bound_on_some_of_the_pairs_says_nothing_of_the_whole()
    {
        MatchGraph graph = Matched.Example(1).Graph().Only(0, 1);
        BlockFacts[] facts = Learnt(graph);
        double before = facts[0].LeastWeight;
        new Part(graph, facts, Everything(graph)).Raise(before + 1);

        Assert.That(facts[0].LeastWeight, Is.EqualTo(before));
    }

    private static double[] ValuesOf(int[][] edges, MatchGraph graph, MasterProblem master)
    {
        double[] values = new double[master.Count];
        foreach ((int block, int[] on) in edges.Index())
        {
            Array.ForEach(on, edge => values[master.VariableOf[block][edge]] = 1);
        }

        Array.ConvertAll(graph.UnitsFor(edges), units => (double)units).CopyTo(values, 0);
        return values;
    }

    private static Selection Everything(MatchGraph graph) => graph.Select([.. graph.Blocks.Select(block => Enumerable.Range(0, block.Edges.Length).ToArray())]);

    private static double Optimum(MatchGraph graph, ModelForm? form = null) => Math.Round(new HighsSolver().Solve(new MatchModel(graph, form ?? new()).Builder.Build()).Objective);

    private static BlockFacts[] Learnt(MatchGraph graph)
    {
        BlockFacts[] all = [.. Enumerable.Range(0, graph.Blocks.Length).Select(block => new BlockFacts(graph, block))];
        foreach (var facts in all)
        {
            while (!facts.IsSettled)
            {
                facts.Learn(Never);
                facts.Publish();
            }
        }

        return all;
    }
}

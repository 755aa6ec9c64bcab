using HeatIntegration.Design;
using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Operation;

namespace HeatIntegration.Tests.Design;

public class NetworkImportTests
{
    private static readonly Deadline Never = new(TimeSpan.MaxValue);

    private static readonly Problem OneFeed = new ProblemBuilder(10)
        .Hot("H1", 200, 100, 1, 1).Hot("H2", 190, 100, 1, 1).Hot("H3", 180, 100, 1, 1).Hot("H4", 170, 100, 1, 1).Cold("C", 20, 150, 4, 1)
        .HotUtility("Steam", 250, 250, 80, 1).ColdUtility("Water", 10, 20, 10, 1).Build();

    private static IEnumerable<Route> Nestings =>
    [
        Route.Parallel("A", Route.Series("B", Route.Parallel("C", "D"))),
        Route.Parallel(Route.Series(Route.Parallel("A", "B"), "C"), "D"),
        Route.Series(Route.Parallel("A", "B"), Route.Parallel("C", "D")),
    ];

    [Test]
    public void A_designed_network_comes_back_with_the_same_pipes() => RandomProblems.Everything.Check(25, problem =>
    {
        Network network = Designs.DesignOf(problem, Designs.Brief).Valid();
        Assert.That(PipesOf(NetworkExport.From(Import(problem, network)!)), Is.EquivalentTo(PipesOf(network)));
    });

    [Test]
    public void Placing_a_trace_of_heat_does_not_go_by_the_last_basis_which_would_close_approaches() =>
        RandomProblems.Everything.Check(25, problem =>
        {
            Candidate design = Import(problem, Designs.DesignOf(problem, Designs.Brief).Valid())!;
            double[] LoadsAfter(bool wereTight)
            {
                OperatingPoint point = design.Clone().Points[0];
                point.Basis.Marks.Fill(wereTight);
                for (int exchanger = 0; exchanger < point.Loads.Length; exchanger++)
                {
                    point.Loads[exchanger] *= 1 - 1e-4;
                }

                Repair.Apply(point);
                new HeatPlacer(Never).Place(point);
                return point.Loads.ToArray();
            }

            Assert.That(LoadsAfter(wereTight: true), Is.EqualTo(LoadsAfter(wereTight: false)));
        });

    [TestCaseSource(nameof(Nestings))]
    public void Nested_splits_without_loads_are_run_within_their_areas_and_keep_their_pipes(Route feed)
    {
        Network standing = Standing(feed);
        Candidate start = Import(OneFeed, standing)!;
        Network exported = NetworkExport.From(start);
        Network withAreas = new(exported.Exchangers.Select(found => found.WithArea(Named(standing, found.Name).Area)), exported.Pipes);

        Assert.That(PipesOf(exported), Is.EquivalentTo(PipesOf(standing)));
        Assert.That(NetworkChecker.Check(OneFeed, withAreas).Violations.Where(found => found.Kind != ViolationKind.Bypass), Is.Empty);
        Assert.That(start.Points[0].UtilityCost, Is.EqualTo(NetworkRater.Rate(OneFeed, standing).AnnualUtilityCost).Within(0.1).Percent);
    }

    [TestCaseSource(nameof(Nestings))]
    public void A_search_from_a_standing_network_gains_and_its_exchangers_keep_their_identities(Route feed)
    {
        Network standing = Standing(feed);
        Candidate start = Import(OneFeed, standing)!;
        var objective = new CostObjective(new(new(500, 100, 1)));
        var chain = new CostChain([start], objective, CostSchedule.Thorough, new(0, 0), Never);
        Rounds.Advance(chain, WorkMeter.Second / 50, Never);

        Assert.That(chain.BestScore, Is.LessThan(objective.CostOf(start)));
        Assert.That(NetworkChecker.Check(OneFeed, NetworkExport.From(chain.Best!)).Violations, Is.Empty);
        Assert.That(Enumerable.Range(0, chain.Best!.Exchangers).Select(chain.Best.Piping.IdOf), Is.Unique);
    }

    [Test]
    public void An_exchanger_keeps_its_name_and_area_when_others_go_and_come()
    {
        Network standing = Standing(Route.Series("A", "B", "C", "D"));
        Candidate candidate = Import(OneFeed, standing)!;
        ExchangerId last = candidate.Piping.IdOf(candidate.Exchangers - 1);
        candidate.Remove(0);
        int added = candidate.Add(Slot.EndOf(0), Slot.EndOf(candidate.Problem.HotStreams));

        Assert.That(candidate.OriginOf(candidate.Piping.NumberOf(last)), Is.SameAs(standing.Exchangers[^1]));
        Assert.That(candidate.OriginOf(added), Is.Null);
    }

    [Test]
    public void A_cross_pipe_is_kept()
    {
        Network standing = Standing(Route.Parallel(Route.Series("A", "B"), Route.Series("C", "D")));
        Network exported = NetworkExport.From(Import(OneFeed, new(standing.Exchangers, [.. standing.Pipes, new("C", "A", "D")]))!);

        Assert.That(exported.Splits, Is.EqualTo(standing.Splits + 1));
        Assert.That(exported.Pipes.Select(pipe => pipe.ToString()), Does.Contain("C: A -> Pipe 1").And.Contain("C: Pipe 1 -> D"));
    }

    private static Exchanger Named(Network network, string name) => network.Exchangers.Single(exchanger => exchanger.Name == name);

    private static IEnumerable<string> PipesOf(Network network) => network.Pipes.Select(pipe => pipe.ToString());

    private static Network Standing(Route feed)
    {
        NetworkBuilder builder = new NetworkBuilder().Exchanger("Heater", "Steam", "C", 50).Route("C", feed, "Heater");
        foreach ((string name, string hot) in new[] { ("A", "H1"), ("B", "H2"), ("C", "H3"), ("D", "H4") })
        {
            builder.Exchanger(name, hot, "C", 1).Exchanger($"K{name}", hot, "Water", 50).Route(hot, name, $"K{name}");
        }

        return builder.Build();
    }

    private static Candidate? Import(Problem problem, Network network)
    {
        DesignBrief brief = DesignBrief.From(Designs.Match(problem), [], Designs.Brief, Never)!;
        return NetworkImport.To(network, brief.Table, brief.Table.For(brief.Goals.Select(goal => goal with { IsFree = true })), Never);
    }
}

using HeatIntegration.Design;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Neighbourhoods;
using HeatIntegration.Design.Starts;
using HeatIntegration.Design.Units;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

/// <summary>The search of a large network, a part at a time.</summary>
public class NeighbourhoodTests
{
    private static readonly Deadline Never = new(TimeSpan.MaxValue);
    private static readonly RandomProblems Plants = RandomProblems.Everything with { Streams = (8, 12), Periods = (1, 2) };
    private static readonly DesignOptions ForCost = Brief with { Objective = DesignObjective.Cost, Threads = 2 };

    [Test]
    public void Splicing_a_neighbourhood_back_unchanged_changes_nothing() => Plants.Check(15, problem =>
    {
        (Candidate whole, MatchResult matches) = Staged(problem);
        (int, int) before = (whole.Exchangers, NetworkExport.From(whole).Splits);
        new NeighbourhoodSearch(whole, Never).Pass(size: 6, (start, _) => start.Clone());
        Network after = NetworkExport.From(whole);

        Assert.That((whole.Exchangers, after.Splits), Is.EqualTo(before));
        Assert.That(NetworkChecker.Check(problem, after, matches.Targets) is { IsValid: true, MeetsTargets: true });
    });

    [Test]
    public void Shedding_exchangers_by_neighbourhoods_keeps_the_targets()
    {
        int shed = 0;
        Plants.Check(4, problem =>
        {
            (Candidate whole, MatchResult matches) = Staged(problem);
            shed += whole.Exchangers;
            new LargeUnitsSearch(new(new PriceList(problem).Exchangers!), null, Never).Run(whole);
            shed -= whole.Exchangers;

            Assert.That(NetworkChecker.Check(problem, NetworkExport.From(whole), matches.Targets) is { IsValid: true, MeetsTargets: true });
        });

        Assert.That(shed, Is.Positive);
    }

    [Test]
    public void A_large_design_for_cost_is_valid_repeatable_and_far_cheaper_than_heaters_and_coolers()
    {
        Problem problem = (RandomProblems.Everything with { Streams = (64, 64), Periods = (1, 1) }).Make(1);
        MatchResult none = MatchResult.NotSought(UtilityTargeter.Target(problem));
        double CostWith(DesignOptions options)
        {
            NetworkDesign design = NetworkDesigner.Design(none, options);
            design.Valid();
            return SynthesisResult.From(design).Cost!.TotalAnnualCost;
        }

        DesignOptions brief = ForCost with { Effort = 1e-4 };
        double first = CostWith(brief);
        Assert.That(CostWith(brief), Is.EqualTo(first).And.LessThan(0.8 * CostWith(brief with { TimeLimit = TimeSpan.Zero })));
    }

    [TestCase(4)]
    [TestCase(4.6)]
    public void A_chain_has_cooled_after_its_moves_whether_or_not_their_number_is_whole(double moves)
    {
        DesignBrief brief = DesignBrief.WithoutMatches(UtilityTargeter.Target(Plants.Make(0)), ForCost);
        Candidate bare = BareNetwork.Build(brief.Table.For(brief.Goals.Select(goal => goal with { IsFree = true })))!;
        var chain = new CostChain([bare], CostObjective.Of(brief.Table.Prices), new(0.05, moves, moves), new(0, 0), Never);
        int made = 0;
        for (; !chain.HasCooled && made < 1000; made++)
        {
            chain.Advance();
        }

        Assert.That(made, Is.EqualTo(1 + (int)(moves * bare.Piping.Streams)));
    }

    [Test]
    public void A_plant_too_large_to_match_in_time_gets_a_network_that_says_what_it_misses()
    {
        Problem problem = (RandomProblems.Plain with { Streams = (400, 400), Periods = (1, 1) }).Make(1);
        NetworkDesign design =
            NetworkDesigner.Design(MatchResult.NotSought(UtilityTargeter.Target(problem)), Brief with { TimeLimit = TimeSpan.Zero });
        design.Valid();

        Assert.That(design.Message, Does.Contain("more than the targeted utilities").And.Contain("Allow more time"));
    }

    private static (Candidate Whole, MatchResult Matches) Staged(Problem problem)
    {
        MatchResult matches = Match(problem);
        DesignBrief brief = DesignBrief.From(matches, [], Brief with { Threads = 2, Effort = 0 }, Never)!;
        return (StagedNetwork.Build(brief.Table.For(brief.Goals), brief.HeatOf(brief.Goals), Never), matches);
    }
}

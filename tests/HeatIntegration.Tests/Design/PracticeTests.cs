using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

/// <summary>Designs with real utilities, types of exchanger and an engineer's rules.</summary>
public class PracticeTests
{
    private static readonly DesignOptions ForCost = Brief with { Objective = DesignObjective.Cost };

    private static ProblemBuilder NeedsASplit => new ProblemBuilder(10)
        .HotUtility("Steam", 250, 250, 100, filmCoefficient: 5).ColdUtility("Water", 20, 30, 10, filmCoefficient: 1)
        .Period("P1").Hot("H1", 200, 100, 10, filmCoefficient: 1).Hot("H2", 200, 100, 10, filmCoefficient: 1)
        .Cold("C1", 90, 200, 21, filmCoefficient: 1);

    [Test]
    public void There_is_a_checked_and_sized_network_or_a_message_that_names_a_rule([Values] DesignObjective objective)
    {
        int designed = 0;
        RandomProblems.Engineered.Check(60, problem =>
        {
            NetworkDesign design = DesignOf(problem, Brief with { Objective = objective });
            if (!design.HasNetwork)
            {
                Assert.That(design.Message, Does.Match("minLoad|[Rr]equired match|trim"));
                return;
            }

            design.Valid();
            Assert.That(design.UnsizedReason, Is.Null.Or.Contains("change of phase"));
            designed++;
        });

        Assert.That(designed, Is.AtLeast(50));
    }

    [Test]
    public void A_design_with_shells_rates_no_dearer_than_it_was_designed() =>
        (RandomProblems.Everything with { ExchangerTypes = true, RealUtilities = true }).Check(20, problem =>
        {
            NetworkDesign design = DesignOf(problem, ForCost);
            Rating rating = NetworkRater.Rate(problem, design.Valid());

            Assert.That(rating.IsOperable && rating.Check!.IsValid);
            Assert.That(rating.AnnualUtilityCost, Is.AtMost(SynthesisResult.From(design).Cost!.AnnualUtilityCost + 1e-3));
        });

    [Test]
    public void A_large_plant_keeps_its_rules_through_the_neighbourhoods()
    {
        RandomProblems plants = RandomProblems.Engineered with { Streams = (56, 56), Periods = (1, 2), Glides = false };
        Problem problem = Enumerable.Range(0, 50).Select(plants.Make).First(made => made.MinLoad > 0 && !RuleConflicts.In(made).Any());
        NetworkDesign design =
            NetworkDesigner.Design(HeatIntegration.Matching.MatchResult.NotSought(UtilityTargeter.Target(problem)), ForCost);

        Assert.That(design.Valid().Exchangers.Count(unit => unit.Hot.StartsWith('H') && unit.Cold.StartsWith('C')), Is.GreaterThan(5));
    }

    [Test]
    public void Where_a_rule_puts_the_targets_out_of_reach_it_stops_and_says_what_that_costs([Values] bool hasCostLaw)
    {
        Problem problem = NeedsASplit.Build().WithExchangerCost(hasCostLaw ? new(8000, 500, 0.8, 0.2) : null);
        NetworkDesign design = DesignOf(problem, Repeatable with { MaxBranches = 1 });

        Assert.That(design.Valid().Exchangers, Has.Length.AtMost(hasCostLaw ? 10 : 12));
        Assert.That(design.Message, Does.Match(@"costs [\d,.]+ a year").And.Contain("limit of 1 on branches"));
        Assert.That(design.Message, Does.Contain(hasCostLaw ? "cost law" : "3.33% of the targeted utility cost"));
    }

    [Test]
    public void A_dear_split_is_not_built()
    {
        int SplitsAt(double cost) =>
            DesignOf(NeedsASplit.SplitCost(cost).Build().WithExchangerCost(new(8000, 500, 0.8, 0.2)), ForCost with { Effort = 1 })
                .Valid()
                .Splits;

        Assert.That((SplitsAt(0), SplitsAt(1e6)), Is.EqualTo((1, 0)));
    }

    [Test]
    public void The_other_designs_have_ever_fewer_exchangers_and_cost_more()
    {
        Problem problem = Read(Path.Combine(CasePaths.Repository, "samples", "costed", "example1-costed.json"));
        NetworkDesign design = DesignOf(problem, ForCost with { Designs = 2, Effort = 0.1 });
        SynthesisResult[] all = [.. design.Designs.Select(SynthesisResult.From), SynthesisResult.From(design)];

        Assert.That(all.Select(result => result.Network!.Exchangers.Length), Is.Ordered.And.Unique.And.Exactly(3).Items);
        Assert.That(all.Select(result => result.Cost!.TotalAnnualCost), Is.Ordered.Descending);
        Assert.That(design.Designs.All(check => NetworkChecker.Check(problem, check.Simulation.Network).IsValid));
    }
}

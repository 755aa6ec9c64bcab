using HeatIntegration.Design.Revamp;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Networks;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

/// <summary>The search of a retrofit, on networks with splits, cross-pipes, plain pipes and piped utilities that no search made.</summary>
public class RevampTests
{
    private static readonly RandomProblems Plants = RandomProblems.Everything with { Streams = (4, 7), Periods = (1, 2) };

    [Test]
    public void It_keeps_what_stands_and_never_costs_more_utility()
    {
        int gains = 0;
        for (int seed = 0; seed < 24; seed++)
        {
            Problem problem = Plants.Make(seed);
            Network sized = NetworkSizer.Size(problem, RandomNetworks.For(problem, seed)).Network;
            if (!sized.IsSized)
            {
                continue;
            }

            var existing = new Network(sized.Exchangers.Select((unit, index) => unit.WithLock(index % 3 == 0)), sized.Pipes);
            RevampOutcome outcome =
                RevampRun.Run(UtilityTargeter.Target(problem), existing, 1, Brief with { Effort = 0.02 }, null, new(TimeSpan.MaxValue));
            double before = UtilityCostOf(NetworkChecker.Check(problem, existing));

            Assert.That(outcome.Options, Has.Length.EqualTo(2), $"seed {seed}");
            foreach (Revamp option in outcome.Options)
            {
                AssertKeeps(existing, option, seed);
                Assert.That(UtilityCostOf(option.Check), Is.AtMost(before + 1e-2), $"seed {seed}");
            }

            gains += UtilityCostOf(outcome.Options[1].Check) < before - 1 ? 1 : 0;
        }

        Assert.That(gains, Is.GreaterThan(10));
    }

    [Test]
    public void An_exchanger_on_a_stream_that_never_flows_is_moved_to_one_that_does()
    {
        Problem problem = new ProblemBuilder(10).ExchangerCost(5000, 500, 1)
            .HotUtility("Steam", 250, 250, 100, 1).ColdUtility("Water", 10, 20, 10, 1)
            .Hot("Shut", 200, 100, 0, 1).Hot("Product", 200, 100, 10, 1).Cold("Feed", 50, 150, 10, 1)
            .Build();
        Network existing = new NetworkBuilder()
            .Exchanger("E1", "Shut", "Feed", 30).Exchanger("Heater", "Steam", "Feed", 30).Exchanger("Cooler", "Product", "Water", 30)
            .Route("Shut", "E1").Route("Feed", "E1", "Heater").Route("Product", "Cooler")
            .Build();
        RevampOutcome outcome = RevampRun.Run(UtilityTargeter.Target(problem), existing, 1, Repeatable, null, new(TimeSpan.MaxValue));

        Assert.That(outcome.Options[^1].Relocated, Has.Count.EqualTo(1));
        Assert.That(UtilityCostOf(outcome.Options[^1].Check), Is.LessThan(0.4 * UtilityCostOf(outcome.Options[0].Check)));
    }

    private static void AssertKeeps(Network existing, Revamp option, int seed)
    {
        Network changed = option.Check.Simulation.Network;
        Dictionary<string, Exchanger> now = changed.Exchangers.ToDictionary(unit => unit.Name);
        foreach (Exchanger old in existing.Exchangers.Where(unit => unit.IsLocked))
        {
            Assert.That(
                (now[old.Name].Hot, now[old.Name].Cold, now[old.Name].Area), Is.EqualTo((old.Hot, old.Cold, old.Area)), $"seed {seed}");
        }

        string[] kept = [.. existing.Exchangers.Select(unit => unit.Name).Where(now.ContainsKey).Except(option.Relocated)];
        Assert.That(OrderOf(changed, kept), Is.EquivalentTo(OrderOf(existing, kept)), $"seed {seed}");
        Assert.That(existing.Exchangers.Length + now.Count - (2 * kept.Length) - option.Relocated.Count, Is.AtMost(1), $"seed {seed}");
    }

    private static HashSet<(string Stream, string First, string Second)> OrderOf(Network network, string[] names)
    {
        ILookup<(string, string), string> next = network.Pipes.ToLookup(pipe => (pipe.Stream, pipe.From), pipe => pipe.To);
        IEnumerable<string> After(string stream, string node) => next[(stream, node)].SelectMany(to => After(stream, to).Append(to));
        return
        [
            .. from pipe in network.Pipes
               where names.Contains(pipe.From)
               from later in After(pipe.Stream, pipe.From).Intersect(names)
               select (pipe.Stream, pipe.From, later),
        ];
    }

    private static double UtilityCostOf(NetworkCheck check) =>
        HeatIntegration.Economics.NetworkCosting.Price(check.Simulation)!.AnnualUtilityCost;
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Tests.Operability;

public class DiagnosisTests
{
    private static readonly SynthesisOptions OneThread = new() { Threads = 1 };

    [Test]
    public void CheckAccountsForTheSteamOverTheTarget()
    {
        SynthesisResult result = Synthesis.Check(Plant().Build(), AsRun(), OneThread);
        PeriodDiagnosis period = result.Diagnosis!.Periods.Single();
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.Answered));
            Assert.That(result.Network!.IsSized);
            Assert.That(period.AsTyped!.Utilities["Steam"], Is.EqualTo(560));
            Assert.That(period.Target.Utilities["Steam"], Is.EqualTo(240).Within(1e-6));
            Assert.That(period.ExcessCost, Is.EqualTo(320 * 110).Within(1e-3));
            Assert.That(period.CrossPinch.Select(part => (part.Kind, part.Exchanger)), Is.EqualTo([(CrossingKind.Heater, "H1")]));
            Assert.That(period.CrossPinch[0].Heat, Is.EqualTo(320).Within(1e-3));
        }
    }

    [Test]
    public void WhatIsAccountedForAddsUpToTheExcessOnRandomNetworks()
    {
        var problems = RandomProblems.Plain with
        {
            Segments = true,
            Isothermal = true,
            SoftTargets = true,
            OwnApproaches = true,
            ForbiddenPairs = true,
        };
        HashSet<CrossingKind> seen = [];
        for (int seed = 0; seed < 60; seed++)
        {
            Problem problem = problems.Make(seed);
            SynthesisResult result = Synthesis.Check(problem, RandomNetwork(problem, new(seed)), OneThread);
            foreach (PeriodDiagnosis period in result.Diagnosis!.Periods)
            {
                string heating = problem.Utilities.Single(utility => utility.Kind == StreamKind.Hot).Name;
                double excess = period.AsTyped!.Utilities[heating] - period.Target.Utilities[heating];
                double scale = period.Period.Streams.Sum(stream => stream.Duty);
                Assert.That(period.CrossPinch.Sum(part => part.Heat), Is.EqualTo(excess).Within(1e-5 * scale), $"seed {seed}");
                seen.UnionWith(period.CrossPinch.Select(part => part.Kind));
            }
        }

        Assert.That(seen, Is.SupersetOf(Enum.GetValues<CrossingKind>().Except([CrossingKind.Unavoidable])));
    }

    [Test]
    public void CheckListsWhatIsBrokenAndStillCompares()
    {
        SynthesisResult result = Synthesis.Check(Plant().Build(), AsRun(area: 5), OneThread);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.NoAnswer));
            Assert.That(result.Check!.Violations.Select(fault => (fault.Kind, fault.Subject)), Is.EqualTo([(ViolationKind.Area, "E1")]));
            Assert.That(result.Diagnosis!.Periods, Has.Length.EqualTo(1));
        }
    }

    [Test]
    public void CheckSaysThatAnOversizedExchangerIsBypassed()
    {
        SynthesisResult result = Synthesis.Check(Plant().ExchangerCost(1000, 100, 1).Build(), AsRun(area: 40), OneThread);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Check!.IsValid);
            Assert.That(result.Warnings, Has.Some.Contains("'E1' would pass more than the typed duty"));
            Assert.That(result.Cost!.Exchangers[0].AnnualCost, Is.EqualTo(5000));
            Assert.That(result.Diagnosis!.Best!.AnnualCost, Is.LessThan(result.Diagnosis.AsTyped!.AnnualCost));
        }
    }

    [Test]
    public void CheckWithoutLoadsPointsToRate()
    {
        Network bare = new(AsRun().Exchangers.Select(unit => new Exchanger(unit.Name, unit.Hot, unit.Cold, area: 20)), AsRun().Pipes);
        SynthesisResult result = Synthesis.Check(Plant().ExchangerCost(1000, 100, 1).Build(), bare, OneThread);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Check!.Violations.Single().Message, Does.Contain("no loads for period 'P1'").And.Contain("use rate"));
            Assert.That(result.Cost, Is.Null);
        }
    }

    [Test]
    public void RateSaysThatItReplacedTheLoadsAndThatTheApproachThrottles()
    {
        SynthesisResult result = Synthesis.Rate(Plant().Build(), AsRun(area: 500), OneThread);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Warnings, Has.Some.Contains("typed loads were replaced"));
            Assert.That(result.Warnings, Has.Some.Contains("design approach, and not the installed area, that holds back 'E1'"));
            Assert.That(result.Diagnosis!.AsTyped!.AnnualCost, Is.EqualTo(64_000).Within(1e-6));
            Assert.That(result.Diagnosis.Periods[0].ExcessHeating, Is.Zero.Within(1e-3));
        }
    }

    [Test]
    public void RateKeepsTheLoadsOfAPeriodThatMisses()
    {
        Network small = new(AsRun().Exchangers.Select(unit => unit.WithArea(3)), AsRun().Pipes);
        SynthesisResult result = Synthesis.Rate(Plant().Build(), small, OneThread);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Rating!.IsOperable, Is.False);
            Assert.That(result.Network!.Exchangers[1].LoadIn("P1"), Is.Positive.And.EqualTo(result.Rating.Periods[0].Utilities["Steam"]));
        }
    }

    private static ProblemBuilder Plant() => new ProblemBuilder(10).Hot("Product", 160, 40, 10, 1).Cold("Feed", 60, 180, 8, 1)
        .HotUtility("Steam", 200, 200, 100, 5).ColdUtility("CW", 20, 30, 10, 1);

    private static Network AsRun(double? area = null) => new NetworkBuilder()
        .Exchanger("E1", "Product", "Feed", area, [("P1", 400)])
        .Exchanger("H1", "Steam", "Feed", loads: [("P1", 560)])
        .Exchanger("C1", "Product", "CW", loads: [("P1", 800)])
        .Route("Product", "E1", "C1").Route("Feed", "E1", "H1").Build();

    /// <summary>Random matches, in series or on uneven branches, and a heater or cooler for the rest. It need keep no approach.</summary>
    private static Network RandomNetwork(Problem problem, Random random)
    {
        var streams = problem.Periods[0].Streams.ToLookup(stream => stream.Kind, stream => stream.Name);
        var left = problem.Periods.SelectMany(period => period.Streams, (period, stream) => (period, stream))
            .ToDictionary(each => (each.period.Name, each.stream.Name), each => each.stream.RequiredDuty);
        var steps = streams.SelectMany(names => names).ToDictionary(name => name, _ => new List<Route>());
        var builder = new NetworkBuilder();
        foreach (var (hot, cold) in streams[StreamKind.Hot].SelectMany(_ => streams[StreamKind.Cold], (hot, cold) => (hot, cold)))
        {
            double part = 0.6 * random.NextDouble();
            (string Period, double Load)[] loads =
                [.. problem.Periods.Select(period => (period.Name, part * Math.Min(left[(period.Name, hot)], left[(period.Name, cold)])))];
            builder.Exchanger(hot + cold, hot, cold, loads: loads);
            foreach (string side in new[] { hot, cold })
            {
                Array.ForEach(loads, load => left[(load.Period, side)] -= load.Load);
                Route step = random.Next(3) == 0 ? Route.Parallel(Route.Through(hot + cold).WithShare(0.7), Route.Series()) : hot + cold;
                steps[side].Insert(random.Next(steps[side].Count + 1), step);
            }
        }

        foreach (Stream stream in problem.Periods[0].Streams)
        {
            string utility = problem.Utilities.Single(utility => utility.Kind != stream.Kind).Name;
            (string hot, string cold) = stream.Kind == StreamKind.Hot ? (stream.Name, utility) : (utility, stream.Name);
            builder.Exchanger(
                hot + cold, hot, cold, loads: problem.Periods.Select(period => (period.Name, left[(period.Name, stream.Name)])))
                .Route(stream.Name, [.. steps[stream.Name], hot + cold]);
        }

        return builder.Build();
    }
}

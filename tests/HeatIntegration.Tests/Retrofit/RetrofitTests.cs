using HeatIntegration.Benchmarks.Retrofit;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Tests.Retrofit;

public class RetrofitTests
{
    private static readonly SynthesisOptions OneChange = new SynthesisOptions { Threads = 1 }.WithMaxChanges(1);

    [Test]
    public void OptionsGainOnTheBaselineAndOnEachOther()
    {
        SynthesisResult result = Synthesis.Retrofit(Plant().RetrofitCost(new(maxAddedArea: 0.2, removal: 500)).Build(), AsRun(), OneChange);
        RetrofitStudy study = result.Retrofit!;
        RetrofitOption best = study.Best!;
        double steam = best.Check.Simulation.Periods[0].Utilities["Steam"];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(study.BaselineUtilityCost, Is.EqualTo(64_000).Within(1));
            Assert.That(study.Options.Select(option => option.StructuralChanges), Is.EqualTo([0, 1]));
            Assert.That(study.Options.Select(option => option.NetAnnualBenefit), Is.Ordered.And.All.GreaterThan(-1));
            Assert.That(best.NetAnnualBenefit, Is.EqualTo((110 * (560 - steam)) - (0.2 * best.Capital)).Within(1));
            Assert.That(best.PaybackYears, Is.EqualTo(best.Capital / (110 * (560 - steam))).Within(1e-3));
            Assert.That(best.EmissionsSaved, Is.EqualTo((560 - steam) * 8760 * 200e-6).Within(0.1));
            Assert.That(study.PricesLeftOut, Is.EquivalentTo(["retrofitCost.relocation", "retrofitCost.bypass", "splitCost"]));
            Assert.That(result.Warnings, Has.Some.Contains("sized from their duties"));
        }
    }

    [Test]
    public void AMissIsPricedAtTheCheapestUtilityThatReachesAndIsMended()
    {
        Problem problem = Plant().HotUtility("Too cool", 150, 150, 10, 5).HotUtility("Dear", 300, 300, 900, 5).Build();
        Network small = new(AsRun().Exchangers.Zip([14.0, 5, 60], (unit, area) => unit.WithArea(area)), AsRun().Pipes);
        SynthesisResult result = Synthesis.Retrofit(problem, small, OneChange.WithMaxChanges(0));
        RetrofitStudy study = result.Retrofit!;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(study.MissingHeatCost, Is.Positive.And.EqualTo(100 * study.Existing.Periods[0].Misses.Single().Heat).Within(1e-6));
            Assert.That(study.BaselineUtilityCost, Is.EqualTo(study.Existing.AnnualUtilityCost + study.MissingHeatCost).Within(1e-6));
            Assert.That(study.Best!.Check.Violations, Is.Empty);
            Assert.That(result.Warnings, Has.Some.Contains("misses its targets"));
        }
    }

    [Test]
    public void AMissThatNothingMayMendIsNoAnswer()
    {
        Network locked = new(AsRun().Exchangers.Select(unit => unit.WithArea(3).WithLock(true)), AsRun().Pipes);
        SynthesisResult result = Synthesis.Retrofit(Plant().Build(), locked, OneChange.WithMaxChanges(0));
        Assert.That((result.Outcome, result.Retrofit!.Options.Length), Is.EqualTo((SynthesisOutcome.NoAnswer, 0)));
    }

    [Test]
    public void AnExchangerWithNeitherAreaNorDutyIsRefused()
    {
        Network bare = new(AsRun().Exchangers.Select(unit => new Exchanger(unit.Name, unit.Hot, unit.Cold)), AsRun().Pipes);
        Assert.That(() =>
            Synthesis.Retrofit(Plant().Build(), bare), Throws.TypeOf<ProblemException>().With.Message.Contains("area of 'E1'"));
    }

    [Test]
    public void ARetrofitGainsWhatPuttingAnExchangerBackWould()
    {
        Problem problem = Plant().Hot("Bottoms", 190, 110, 6, 1).Build();
        var planted = PlantedRetrofit.From(Synthesis.Design(problem, OneChange), 1, new(1))!;
        RetrofitStudy study = Synthesis.Retrofit(problem, planted.Plant, OneChange).Retrofit!;
        double putBack = study.BaselineUtilityCost - planted.CostPutBack;
        Assert.That(putBack, Is.Positive.And.AtMost(study.Best!.NetAnnualBenefit / 0.99));
    }

    private static ProblemBuilder Plant() => new ProblemBuilder(10).Hot("Product", 160, 40, 10, 1).Cold("Feed", 60, 180, 8, 1)
        .Add(new Utility("Steam", StreamKind.Hot, 200, 200, 100, 5).WithEmissions(200))
        .ColdUtility("CW", 20, 30, 10, 1).ExchangerCost(8000, 500, 0.8, 0.2);

    private static Network AsRun() => new NetworkBuilder()
        .Exchanger("E1", "Product", "Feed", loads: [("P1", 400)])
        .Exchanger("H1", "Steam", "Feed", loads: [("P1", 560)])
        .Exchanger("C1", "Product", "CW", loads: [("P1", 800)])
        .Route("Product", "E1", "C1").Route("Feed", "E1", "H1").Build();
}

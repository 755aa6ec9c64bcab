using HeatIntegration.Domain;
using HeatIntegration.Networks;
using static HeatIntegration.Tests.Equipment.Plants;

namespace HeatIntegration.Tests.Equipment;

public class EquipmentSynthesisTests
{
    private static readonly SynthesisOptions ForCost =
        new() { Objective = DesignObjective.Cost, Threads = 1, TimeLimit = TimeSpan.FromSeconds(4) };

    [Test]
    public void The_matches_include_the_machines() => Assert.That(
        Synthesis.Match(Batch().Add(Tank).Build()).Matches!.Units.Select(unit => (unit.Hot, unit.Cold)),
        Is.EquivalentTo([("Vapour", "Tank charge"), ("Tank discharge", "Rinse")]));

    [Test]
    public void The_total_includes_electricity_and_machines()
    {
        SynthesisResult result = Synthesis.Design(Column().Electricity(new(100)).Add(Pump.WithCapital(500, 10)).Build());
        Assert.That(result.Check!.IsValid);
        Assert.That(result.Problem, Is.SameAs(result.Equipment!.Expanded));
        Assert.That(result.TotalAnnualCost, Is.EqualTo(result.Cost!.AnnualExchangerCost + 250 + 2500 + 1500).Within(1e-6));
    }

    [TestCase(1000, true)]
    [TestCase(8200, false)]
    public void A_design_for_cost_drops_machines_whose_exchangers_eat_the_gain(double capital, bool isKept)
    {
        Problem problem = Column().Electricity(new(100)).Add(Pump.WithCapital(capital, 0)).Build();
        Assert.That(Synthesis.Target(problem).Equipment!.BuildsAnything);
        SynthesisResult result = Synthesis.Design(problem, ForCost);
        Assert.That(result.Check!.IsValid);
        Assert.That(result.Equipment!.BuildsAnything, Is.EqualTo(isKept));
        Assert.That(result.Problem.Periods[0].Streams, Has.Length.EqualTo(isKept ? 4 : 2));
        Assert.That(result.Warnings, isKept ? Is.Empty : Has.One.Contains("with their exchangers"));
        Assert.That(result.TotalAnnualCostWithoutEquipment, isKept ? Is.GreaterThan(result.TotalAnnualCost!) : Is.Null);
        Assert.That(result.Equipment.BreakEvenElectricityCost, isKept ? Is.Null : Is.InRange(50, 100));
    }

    [Test]
    public void A_design_for_cost_asks_for_the_film_coefficient_of_a_candidate() => Assert.That(
        () => Synthesis.Design(Batch().Add(Tank.WithFilmCoefficient(null)).Build(), ForCost),
        Throws.TypeOf<ProblemException>().With.Message.Contains("'Tank'"));

    [Test]
    public void No_caution_asks_for_control_of_a_machine_s_own_streams()
    {
        Problem problem = Plants.Column().Add(Plants.Pump).Electricity(new(100)).Build();
        SynthesisResult result = Synthesis.Design(problem, new() { Threads = 1 });
        Assert.That(
            result.Check!.Cautions.Where(caution => caution.Kind == CautionKind.UncontrolledOutlet).Select(caution => caution.Subject),
            Is.EqualTo(["Bottom"]));
    }

    [Test]
    public void Too_many_machines_for_so_many_periods_are_refused()
    {
        ProblemBuilder plant = Plants.Utilities();
        Enumerable.Range(0, 101).ToList().ForEach(period => plant.Period($"P{period}").Hot("H", 90, 40, 1));
        Enumerable.Range(0, 100).ToList().ForEach(store => plant.Add(new HeatStore($"Tank {store}", 50, 80)));
        Assert.That(Assert.Throws<ProblemException>(() => Synthesis.Target(plant.Build()))!.Message, Does.Contain("too large to plan"));
    }
}

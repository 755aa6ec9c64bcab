using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Equipment.Plants;

namespace HeatIntegration.Tests.Equipment;

public class EquipmentRefusalTests
{
    private static IEnumerable<TestCaseData> Faults =>
    [
        Fault("'P': the Carnot efficiency is 55", () => new HeatPump("P", 20, 60, 55)),
        Fault("'P': the Carnot efficiency is 0", () => new HeatPump("P", 20, 60, 0)),
        Fault(
            "'P': the condensing temperature runs from 90 to 60",
            () => new HeatPump("P", new ValueRange(1, 2), new ValueRange(90, 60), 0.5)),
        Fault("'P': its temperatures give a lift of 5 K", () => Offer(new HeatPump("P", 55, 60, 0.5))),
        Fault("'Pump': its temperatures give a lift of 40 K, which must be from 10 to 30", () => Offer(Pump.WithLift(10, 30))),
        Fault("'P': at its least lift, 80 K, its COP is", () => Offer(new HeatPump("P", 20, 100, 0.1))),
        Fault("'Pump': there is no electricity price.", () => Column().Add(Pump).Build()),
        Fault("price in period 'Wash'", () => Batch().Electricity(new Electricity(null).WithFiguresIn("Cook", 1)).Add(Pump).Build()),
        Fault("there is no period 'Winter'", () => Column().Electricity(new Electricity(1).WithFiguresIn("Winter", 2)).Build()),
        Fault("'T': it is hot at 55 at most", () => new HeatStore("T", 50, 55)),
        Fault("'Tank': the loss is 1", () => Tank.WithLoss(1)),
        Fault("named 'Tank'", () => Batch().Add(Tank).Add(Tank).Build()),
        Fault("'Tank charge' names a stream", () => Batch().Cold("Tank charge", 1, 2, 3).Add(Tank).Build()),
        Fault("hours in a cycle is 0", () => Batch().CycleHours(0).Build()),
        Fault(
            "'Pump': in period 'P1', with electricity at -11",
            () => EquipmentPlanner.Plan(Column().Electricity(new(-11)).Add(Pump).Build())),
        Fault("'Pump': at these prices it would earn money without limit", () => EquipmentPlanner.Plan(Reseller(null))),
    ];

    [TestCaseSource(nameof(Faults))]
    public void A_fault_is_named(string words, Func<object> make) =>
        Assert.That(() => make(), Throws.TypeOf<ProblemException>().With.Message.Contains(words));

    [Test]
    public void A_sale_of_heat_is_allowed_up_to_its_capacity() =>
        Assert.That(EquipmentPlanner.Plan(Reseller(500)).HeatPumps.Single().Capacity, Is.EqualTo(600).Within(1e-6));

    [Test]
    public void Work_that_does_not_choose_them_refuses_them()
    {
        Problem problem = Batch().Add(Tank).Build();
        Network network = Synthesis.Design(Batch().Build()).Network!;
        Func<object>[] calls =
        [
            () => UtilityTargeter.Target(problem), () => TargetModelBuilder.Build(problem), () => Synthesis.Sweep(problem),
            () => Synthesis.Rate(problem, network), () => Synthesis.Flexibility(problem, network),
            () => NetworkChecker.Check(problem, network),
        ];
        foreach (Func<object> call in calls)
        {
            Assert.That(
                () => call(), Throws.TypeOf<ProblemException>().With.Message.Contains("has stores").And.Message.Contains("--expanded"));
        }
    }

    private static Problem Offer(HeatPump pump) => Column().Electricity(new(100)).Add(pump).Build();

    /// <summary>A heat pump can lift cheap heat into a network that pays more for it.</summary>
    private static Problem Reseller(double? capacity) => Column().HotUtility("Waste", 75, 75, 1).Electricity(new(100)).Add(Pump)
        .Add(new Utility("District", StreamKind.Cold, 80, 85, -50).WithCapacity(capacity)).Build();

    private static TestCaseData Fault(string words, Func<object> make) => new TestCaseData(words, make).SetArgDisplayNames(words);
}

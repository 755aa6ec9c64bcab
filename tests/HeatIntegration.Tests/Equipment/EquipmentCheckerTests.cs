using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Equipment.Checking;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Equipment;

public class EquipmentCheckerTests
{
    private static readonly Lazy<EquipmentPlan> Tariff = new(() => EquipmentPlanner.Plan(Plants.Case("tariff")));

    private static IEnumerable<TestCaseData> Forgeries =>
    [
        Pump("its COP", pump => pump with { Cop = pump.Cop * 1.001 }),
        Pump("its work", pump => pump with { Work = [.. pump.Work.Select(work => work * 0.99)] }),
        Pump("condenses outside", pump => pump with { Condensing = 84 }),
        Pump("largest load", pump => pump with { Capacity = pump.Capacity - 1 }),
        Pump("another load", pump => pump with { Heat = pump.Heat.SetItem(0, pump.Heat[0] + 1) }),
        Store("does not follow", store => store with { Content = store.Content.SetItem(23, store.Content[23] + 1) }),
        Store("does not follow", store => store with { Discharge = store.Discharge.SetItem(23, store.Discharge[23] + 1) }),
        Store("does not hold", store => store with { Content = [.. store.Content.Select(content => content - 1)] }),
        Store("largest content", store => store with { Capacity = 1 }),
        Forgery("not that of the work", plan => plan with { AnnualElectricityCost = 1 }),
    ];

    [Test]
    public void A_true_plan_passes() => Assert.That(EquipmentChecker.Breaches(Tariff.Value), Is.Empty);

    [TestCaseSource(nameof(Forgeries))]
    public void A_forged_one_does_not(string words, Func<EquipmentPlan, EquipmentPlan> forge) =>
        Assert.That(EquipmentChecker.Breaches(forge(Tariff.Value)), Has.Some.Contains(words));

    [TestCase(100, 100, null)]
    [TestCase(99, 99, "uphill")]
    [TestCase(100, 99, "nowhere to go")]
    public void Heat_must_run_downhill_and_balance(double steam, double water, string? words)
    {
        Problem problem = Plants.Column().Build();
        var target =
            new PeriodTarget(problem, problem.Periods[0]) { Utilities = PeriodTarget.NoFigures.Add("Steam", steam).Add("Water", water) };
        Assert.That(CascadeCheck.BreachOf(problem, target), words is null ? Is.Null : Does.Contain(words));
    }

    private static TestCaseData Forgery(string words, Func<EquipmentPlan, EquipmentPlan> forge) =>
        new TestCaseData(words, forge).SetArgDisplayNames(words);

    private static TestCaseData Pump(string words, Func<BuiltHeatPump, BuiltHeatPump> forge) =>
        Forgery(words, plan => plan with { HeatPumps = [forge(plan.HeatPumps[0])] });

    private static TestCaseData Store(string words, Func<BuiltStore, BuiltStore> forge) =>
        Forgery(words, plan => plan with { Stores = [forge(plan.Stores[0])] });
}

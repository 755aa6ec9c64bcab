using System.Globalization;
using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Equipment.Plants;

namespace HeatIntegration.Tests.Equipment;

public class EquipmentPlannerTests
{
    private static IEnumerable<string> ReferenceRows => File.ReadLines(CasePaths.Own("electrify/reference.csv")).Skip(1);

    [TestCaseSource(nameof(ReferenceRows))]
    public void A_reference_cost_is_met(string row)
    {
        string[] cells = row.Split(',');
        double expected = double.Parse(cells[2], CultureInfo.InvariantCulture);
        EquipmentPlan plan = EquipmentPlanner.Plan(Case(cells[0]));
        Assert.That(plan.AnnualCostWithout, Is.EqualTo(double.Parse(cells[1], CultureInfo.InvariantCulture)).Within(1e-3));
        Assert.That(plan.AnnualCost, cells[3] == "optimal" ? Is.EqualTo(expected).Within(1e-3) : Is.LessThan(expected + 1e-3));
        Assert.That(plan.IsProven, Is.EqualTo(cells[3] == "optimal"));
        Assert.That(plan.Expanded.HasEquipment, Is.False);
    }

    [Test]
    public void A_heat_pump_is_priced_with_its_carbon_and_pays_back()
    {
        Utility steam = new Utility("Steam", StreamKind.Hot, 200, 200, 100).WithEmissions(200);
        ProblemBuilder utilities = new ProblemBuilder(10).Add(steam).ColdUtility("Water", 10, 20, 10).ExchangerCost(0, 1, 1, 0.1);
        Problem problem =
            Column(utilities).HoursPerYear(5000).CarbonPrice(50).Electricity(new(200, 100)).Add(Pump.WithCapital(1000, 90)).Build();
        EquipmentPlan plan = EquipmentPlanner.Plan(problem);
        Assert.That(plan.HeatPumps.Single().Work, Is.EqualTo([25.0]).Within(1e-9));
        Assert.That(plan.AnnualCostWithout, Is.EqualTo(16000).Within(1e-6));
        Assert.That(plan.AnnualCost, Is.EqualTo((25 * 225) + (25 * 10) + 1000).Within(1e-6));
        Assert.That(new[] { plan.Emissions, plan.EmissionsWithout }, Is.EqualTo([12.5, 100]).Within(1e-9));
        Assert.That(plan.PaybackYears, Is.EqualTo(10000 / (16000 - 5875.0)).Within(1e-9));
    }

    [Test]
    public void Kelvin_gives_the_same_COP()
    {
        ProblemBuilder utilities =
            new ProblemBuilder(10, TemperatureUnit.Kelvin).HotUtility("S", 500, 500, 100).ColdUtility("W", 280, 290, 10);
        Problem problem = utilities.Condensing("Top", 370, 100).Boiling("Bottom", 390, 100)
            .Electricity(new(100)).Add(new HeatPump("Pump", 360, 400, 0.5)).Build();
        Assert.That(EquipmentPlanner.Plan(problem).HeatPumps.Single().Cop, Is.EqualTo(5).Within(1e-12));
    }

    [TestCase(1, true)]
    [TestCase(13, false)]
    public void A_store_is_built_if_it_pays_for_its_content(double perKwh, bool isBuilt)
    {
        EquipmentPlan plan = EquipmentPlanner.Plan(Batch().Add(Tank.WithCapital(400, perKwh)).Build());
        Assert.That(plan.AnnualCost, Is.EqualTo(isBuilt ? 800 : 5500).Within(1e-6));
        Assert.That(plan.Stores.SelectMany(store => store.Content), Is.EqualTo(isBuilt ? new[] { 400.0, 0 } : []).Within(1e-6));
        Assert.That(plan.IsProven);
    }

    [Test]
    public void A_period_of_no_length_draws_nothing_from_a_store()
    {
        Problem problem = Batch().Period("Peak", 0).Cold("Rinse", 20, 40, 50).Add(Tank).Build();
        Assert.That(EquipmentPlanner.Plan(problem).Stores.Single().Discharge, Is.EqualTo([0, 100.0, 0]).Within(1e-6));
    }

    [Test]
    public void A_stream_that_only_a_short_period_has_is_warned_of()
    {
        Problem plant = Batch().Add(Tank).Build();
        plant = plant.WithPeriods([plant.Periods[0], new("Wash", plant.Periods[1].Streams, isShort: true)]);
        Assert.That(EquipmentPlanner.Plan(plant).Warnings, Has.One.Contains("'Tank discharge' flows only in short periods"));
    }

    [Test]
    public void A_forbidden_match_holds_for_a_machine_and_goes_with_it()
    {
        EquipmentPlan plan = EquipmentPlanner.Plan(Batch().Add(Tank.WithCapital(1, 1)).Forbid("Tank discharge", "Rinse").Build());
        Assert.That(plan.BuildsAnything, Is.False);
        Assert.That(plan.Expanded.ForbiddenMatches, Is.Empty);
    }

    [Test]
    public void A_store_serves_a_peak_that_the_boiler_cannot()
    {
        ProblemBuilder utilities = new ProblemBuilder(10).Add(new Utility("Steam", StreamKind.Hot, 200, 200, 100).WithCapacity(60));
        utilities.CycleHours(2).Period("Idle").Period("Peak").Cold("Rinse", 20, 40, 5).ExchangerCost(0, 1, 1);
        EquipmentPlan plan = EquipmentPlanner.Plan(utilities.Add(Tank.WithCapital(1e7, 1)).Build());
        Assert.That(plan.AnnualCostWithout, Is.Null);
        Assert.That(plan.AnnualCost, Is.EqualTo(5000 + 1e7 + 40).Within(1e-4));
        Assert.That(plan.IsProven);
    }

    [Test]
    public void A_plant_that_no_machine_can_serve_says_what_it_lacks()
    {
        Problem problem = Column().Boiling("Furnace", 500, 10).Electricity(new(100)).Add(Pump).Build();
        SynthesisResult result = Synthesis.Target(problem);
        Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.NoAnswer));
        Assert.That(result.Message, Does.Contain("Furnace"));
        Assert.That(result.Equipment, Has.Property("AnnualCost").Null.And.Property("IsProven").False);
    }

    [Test]
    public void Machines_that_pay_only_together_are_found_within_their_ranges()
    {
        ProblemBuilder plant = Utilities().CycleHours(2).Electricity(new(100))
            .Period("Night").Condensing("Waste", 45, 100)
            .Period("Day").Boiling("Still", 70, 100)
            .Add(new HeatPump("Pump", new ValueRange(30, 60), new ValueRange(60, 140), 0.6).WithCapital(100, 5))
            .Add(new HeatStore("Tank", new ValueRange(40, 120), new ValueRange(50, 130)).WithCapital(100, 1));
        EquipmentPlan plan = EquipmentPlanner.Plan(plant.Build());
        Assert.That(plan.HeatPumps.Single().Evaporating, Is.EqualTo(35));
        Assert.That(plan.HeatPumps.Single().Condensing, Is.EqualTo(100).Within(0.2));
        Assert.That(plan.Stores.Single().Cold, Is.EqualTo(80).Within(0.2));
    }

    [TestCase(0.999, true)]
    [TestCase(1.001, false)]
    public void A_heat_pump_pays_just_below_the_price_that_is_named(double factor, bool isBuilt)
    {
        Problem At(double price) => Column().Electricity(new(price)).Add(Pump.WithCapital(500, 10)).Build();
        double? price = EquipmentPlanner.Plan(At(1000)).BreakEvenElectricityCost;
        Assert.That(price, Is.EqualTo((11000 - 250 - 1500) / 25.0).Within(1e-6));
        Assert.That(EquipmentPlanner.Plan(At(factor * price.Value)).BuildsAnything, Is.EqualTo(isBuilt));
    }

    [Test]
    public void A_heat_pump_that_never_pays_breaks_even_at_nothing() => Assert.That(
        EquipmentPlanner.Plan(Column().Electricity(new(100)).Add(Pump.WithCapital(1e6, 0)).Build()).BreakEvenElectricityCost, Is.Zero);

    [Test]
    public void Offering_a_candidate_never_raises_the_cost([Values] bool hasRanges)
    {
        int gains = 0;
        int seeds = hasRanges ? 2 : 60;
        for (int seed = 0; seed < seeds; seed++)
        {
            RandomProblems kind = hasRanges ? RandomProblems.Plain : seed % 2 == 0 ? RandomProblems.Everything : RandomProblems.Engineered;
            Problem plant = kind.Make(seed);
            double before = UtilityTargeter.Target(plant).AnnualCost;
            for (int count = 1; count <= (hasRanges ? 2 : 4); count++)
            {
                EquipmentPlan plan = EquipmentPlanner.Plan(plant.Offering(count, seed, hasRanges));
                Assert.That(plan.AnnualCost, Is.LessThanOrEqualTo(before + 1e-3), $"Seed {seed}");
                Assert.That(plan.IsProven, Is.EqualTo(!hasRanges), $"Seed {seed}");
                gains += plan.AnnualCost < before - 1 ? 1 : 0;
                before = plan.AnnualCost.Value;
            }
        }

        Assert.That(gains, Is.GreaterThanOrEqualTo(seeds / 2));
    }

    [Test]
    public void No_load_of_a_heat_pump_beats_the_one_that_is_chosen([Range(0, 38, 2)] int seed)
    {
        Problem plant = (RandomProblems.Everything with { Periods = (1, 1) }).Make(seed);
        Problem problem = plant.Offering(1, seed);
        HeatPump pump = problem.HeatPumps[0];
        double cop = pump.CarnotEfficiency * (pump.Condensing.Low + 273.15) / (pump.Condensing.Low - pump.Evaporating.Low);
        double CostAt(double heat)
        {
            ProblemBuilder builder = plant.ToBuilder().Condensing("M0 condenser", pump.Condensing.Low, heat)
                .Boiling("M0 evaporator", pump.Evaporating.Low, heat - (heat / cop));
            problem.ForbiddenMatches.ToList().ForEach(pair => builder.Forbid(pair.Hot, pair.Cold));
            UtilityTargets targets = UtilityTargeter.Target(builder.Build());
            double capital = plant.ExchangerCost!.AnnualFactor * (pump.Fixed + (pump.PerKw * heat));
            return targets.IsFeasible
                ? targets.AnnualCost + capital + (heat / cop * problem.Electricity!.In("P1").Cost!.Value)
                : double.MaxValue;
        }

        double least = Enumerable.Range(1, 60).Min(step => CostAt(step * step / 2.0));
        Assert.That(EquipmentPlanner.Plan(problem).AnnualCost, Is.LessThanOrEqualTo(least + 1e-3));
    }

    [Test]
    public void A_long_cycle_has_the_optimum_of_the_day_that_it_repeats()
    {
        Problem day = Case("tariff");
        ProblemBuilder week = new ProblemBuilder(day.MinApproach).CycleHours(168).ExchangerCost(0, 1, 1, 0.15);
        var power = new Electricity(null);
        foreach ((Period period, int hour) in Enumerable.Range(0, 168).Select(hour => (day.Periods[hour % 24], hour)))
        {
            week.Add(new Period($"T{hour}", period.Streams));
            power = power.WithFiguresIn($"T{hour}", day.Electricity!.In(period.Name).Cost);
        }

        week.Add(day.Utilities[0]).Add(day.Utilities[1]).Add(day.HeatPumps[0]).Add(day.Stores[0]).Electricity(power);
        Assert.That(EquipmentPlanner.Plan(week.Build()).AnnualCost, Is.EqualTo(EquipmentPlanner.Plan(day).AnnualCost).Within(1e-3));
    }

    [Test]
    public void A_cancelled_run_proves_nothing()
    {
        using var source = new CancellationTokenSource();
        source.Cancel();
        SynthesisResult result = Synthesis.Target(Case("column"), cancellationToken: source.Token);
        Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.Unfinished));
        Assert.That(result.Equipment, Has.Property("IsProven").False.And.Property("StopReason").EqualTo(StopReason.Cancelled));
    }
}

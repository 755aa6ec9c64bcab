using System.Text;
using HeatIntegration.Domain;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class MachineTableTests
{
    private const string Plant = """
        Period,Duration [h],Name,Supply [C],Target [C],CP [kW/K],Forbidden
        Night,8,Effluent,42,24,30,
        Day,16,Wash,35,72,20,Pump condenser

        Heat pump,Evaporating [C],Condensing temperature [F],Carnot efficiency [%],Max lift [F],Fixed cost [k$],Cost per kW,h [W/m2K]
        Pump,15 to 35,185,55,126,50,400,3000
        Store,Cold [C],Hot [C],Loss [%/h],Fixed cost,Cost per kWh
        Tank,41,60-79,0.2,15000,10

        Electricity,Price [$/MWh],CO2 [kg/MWh]
        all,50,150
        Day,100
        """;

    [Test]
    public void Machines_are_read_in_their_units()
    {
        Problem problem = Read(Plant).Problem;
        HeatPump pump = problem.HeatPumps.Single();
        HeatStore tank = problem.Stores.Single();
        Assert.That((pump.Evaporating, pump.Condensing), Is.EqualTo((new ValueRange(15, 35), new ValueRange(85, 85))));
        Assert.That(
            new[] { pump.CarnotEfficiency, pump.MinLift, pump.MaxLift, pump.Fixed, pump.PerKw, pump.FilmCoefficient },
            Is.EqualTo([0.55, 10, 70, 50000, 400, 3]).Within(1e-9));
        Assert.That(new[] { tank.Cold.Low, tank.Hot.High, tank.Loss, tank.Fixed, tank.PerKwh }, Is.EqualTo([41, 79, 0.002, 15000, 10]));
        Assert.That(problem.Periods.Select(period => problem.Electricity!.In(period.Name).Cost), Is.EqualTo([438, 876]));
        Assert.That(problem.Electricity!.In("Day").Emissions, Is.EqualTo(150));
        Assert.That(problem.ForbiddenMatches, Is.EqualTo([new StreamPair("Pump condenser", "Wash")]));
        Assert.That(problem.CycleHours, Is.EqualTo(24));
    }

    [Test]
    public void The_names_need_not_come_first() => Assert.That(
        Read("Stream,Tin,Tout,CP\nH,90,40,1\n\nFixed cost,Hot,Cold,Store\n500,80,30,Tank").Problem.Stores.Single(),
        Has.Property("Name").EqualTo("Tank").And.Property("Fixed").EqualTo(500));

    [Test]
    public void Electricity_and_the_cycle_may_be_settings()
    {
        string settings = "Electricity price [$/kW year],700\nElectricity CO2 [g/kWh],80\nCycle time [h],168";
        Problem problem = Read(Plant[..Plant.IndexOf("Electricity", StringComparison.Ordinal)] + settings).Problem;
        Assert.That(new[] { problem.Electricity!.Cost, problem.Electricity.Emissions, problem.CycleHours }, Is.EqualTo([700, 80, 168]));
    }

    [TestCase("185,55,", "185,155,", "Row 6: Heat pump 'Pump': the Carnot efficiency is 1.55")]
    [TestCase("15 to 35", "", "'Pump' has no evaporating temperature")]
    [TestCase("Day,100", "Noon,100", "period 'Noon'")]
    [TestCase("Day,100", "Day,100\nDay,90", "given twice")]
    [TestCase("all,50,150", "", "no electricity price")]
    [TestCase("[%/h]", "[%/day]", "lost in an hour")]
    [TestCase("Cost per kWh", "Cost per kWh [$/MWh]", "not converted")]
    public void A_fault_is_named(string right, string wrong, string words) =>
        Assert.That(Refusal(Plant.Replace(right, wrong, StringComparison.Ordinal)).Message, Does.Contain(words));

    [Test]
    public void A_column_that_is_not_known_is_not_passed_over_in_silence() => Assert.That(
        Read(Plant.Replace("Cost per kWh", "Cost per m3", StringComparison.Ordinal)).Warnings,
        Has.One.Contains("'Cost per m3' was ignored"));

    [Test]
    public void The_template_offers_machines_once_their_marks_are_removed()
    {
        string template = Encoding.UTF8.GetString(Written(StreamTableTemplate.WriteCsv));
        Assert.That(Read(template, null).Problem.HasEquipment, Is.False);
        Problem problem = Read(template.Replace("\n# ", "\n", StringComparison.Ordinal), null).Problem;
        Assert.That((problem.HeatPumps.Length, problem.Stores.Length, problem.Electricity!.ByPeriod.Count), Is.EqualTo((1, 1, 1)));
        Assert.That(Synthesis.Target(problem).Outcome, Is.EqualTo(SynthesisOutcome.Answered));
    }
}

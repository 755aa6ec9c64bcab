using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class PracticeTableTests
{
    private const string Streams = "Name,Supply [C],Target [C],CP [kW/K]\nH,180,60,10\nC,40,150,9\n";

    [Test]
    public void A_limit_on_a_utility_is_kept() =>
        Assert.That(Target("utility-limit.csv").Periods[0].Utilities, Is.SupersetOf(Loads(("LP steam", 40), ("Fired oil", 95))));

    [Test]
    public void Fouling_a_capacity_and_emissions_are_read()
    {
        UtilityTargets targets = Target("fouling-cap-carbon.csv");

        Assert.That(targets.Periods[0].Utilities, Is.SupersetOf(Loads(("LP steam", 200), ("HP steam", 1060))));
        Assert.That(targets.AnnualCost, Is.EqualTo(411_720).Within(1e-6));
        Assert.That(targets.Problem.Periods[0].Streams.Select(stream => stream.Fouling), Is.EqualTo([0.5, 0.9]));
        Assert.That(targets.Problem.Utilities.Select(utility => utility.Emissions), Is.EqualTo(new double?[] { 200, 240, null }));
    }

    [Test]
    public void Figures_that_differ_by_period_give_one_utility()
    {
        Problem problem = Target("seasonal-price.csv").Problem;

        Assert.That(problem.Utilities.Select(utility => utility.Name), Is.EqualTo(["Steam", "Cooling water"]));
        Assert.That(problem.Utilities[0].In("Winter").Cost, Is.EqualTo(45 * 8.76).Within(1e-9));
        Assert.That(problem.Utilities[1].In("Winter").Supply, Is.EqualTo(12));
    }

    [Test]
    public void A_blank_capacity_in_one_period_is_no_limit_there()
    {
        Utility steam = Read("""
            Period,Name,Type,Supply [C],Target [C],CP [kW/K],Price,Capacity [MW]
            A,C,cold,40,150,9,,
            B,C,cold,40,150,8,,
            A,Steam,hot utility,200,200,,80,0.5
            B,Steam,hot utility,200,200,,80,
            """).Problem.Utilities.Single();

        Assert.That((steam.In("A").Capacity, steam.In("B").Capacity), Is.EqualTo(((double?)500, (double?)null)));
    }

    [Test]
    public void A_table_says_all_that_the_problem_file_does()
    {
        Problem table = Read("""
            Carbon price [EUR/t],40
            Split cost,2000
            Minimum load [MW],0.05

            Exchanger type,Hot,Cold,Flow,Min Ft,Max shell area [m2],Fixed cost,Cost per area,Cost exponent,Cost per duty,Duty exponent
            Shells,H,C,shell and tube,0.85,300,9000,700,0.7,3,0.9

            Period,Name,Type,Tin [C],Tout [C],CP [kW/K],h,Price,Rf [m2K/W],Max load [kW],CO2 [t CO2/MWh],Max branches,Trim,T limit [F]
            Summer,H,hot,180,60,10,1,,0.0005
            Summer,C,cold,40,190,9,1,,,,,2,10%,392
            all,Steam,hot utility,250,250,,5,100,0.0001,900,0.2
            """).Problem;
        Problem file = ProblemFile.Read(CasePaths.Own("version2/practice.json")).Problem;
        static string Rest(Problem problem) => JsonOf(problem).Split("\"carbonPrice\"")[1].Replace(
            "\"requiredMatches\": [\n    {\"hot\":\"H\",\"cold\":\"C\",\"load\":500}\n  ],\n  ", "", StringComparison.Ordinal);

        Assert.That(Rest(table), Is.EqualTo(Rest(file)));
        Assert.That(table.Periods[0].Streams[0].Fouling, Is.EqualTo(0.5));
        Assert.That(table.Utilities[0], Has.Property("Fouling").EqualTo(0.1).And.Property("Capacity").EqualTo(900));
        Assert.That(table.Utilities[0].Emissions, Is.EqualTo(200));
    }

    [Test]
    public void A_required_match_may_stand_on_either_side() => Assert.That(
        Read("Name,Tin,Tout,CP [kW/K],Required match,Required load [kW]\nH,180,60,10\nC,40,150,9,H,500").Problem.RequiredMatches,
        Is.EqualTo([new RequiredMatch("H", "C", 500)]));

    [TestCase("Name,Tin,Tout,CP [kW/K],Required match\nH,180,60,10,C\nC,40,150,9", "its kW under 'Required load'")]
    [TestCase("Name,Tin,Tout,CP [kW/K],Trim\nH,180,60,10,10\nC,40,150,9", "the trim is 10. Give a share")]
    [TestCase("Name,Tin,Tout,CP [kW/K],Max branches\nH,180,60,10,1.5\nC,40,150,9", "Give a whole number")]
    [TestCase(Streams + "\nExchanger type,Flow\nPlates,spiral", "Row 6: the flow is 'spiral'")]
    [TestCase(Streams + "\nExchanger type,Hot\nPlates,Hx", "no hot stream or utility 'Hx'")]
    [TestCase(Streams + "\nExchanger type,Max shell area [ft2]\nPlates,5000", "is not converted here")]
    [TestCase(Streams + "\nCarbon price [EUR/kg],0.08", "not for a tonne")]
    public void A_bad_rule_is_refused(string table, string words) =>
        Assert.That(() => Read(table), Throws.TypeOf<InputFileException>().With.Message.Contains(words));

    private static UtilityTargets Target(string name) =>
        UtilityTargeter.Target(ProblemFile.Read(CasePaths.Own($"practice/{name}"), new() { MinApproach = 10 }).Problem);

    private static Dictionary<string, double> Loads(params (string, double)[] loads) => loads.ToDictionary();
}

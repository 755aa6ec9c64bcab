using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class MessageTests
{
    private const string Heading = "Name,Ts [C],Tt [C],CP [kW/K]";
    private const string Typed = "Name,Type,Ts [C],Tt [C],CP [kW/K],Price [$/kW]\nH1,hot,200,100,2\n";

    [TestCase(Heading + "\nH1,200,abc,2", "Row 2, column C", "'abc'")]
    [TestCase(Heading + "\nH1,200,100,", "Row 2, column D", "no heat capacity flow")]
    [TestCase(Heading + "\nH1,200,100,-2", "Row 2, column D", "-2")]
    [TestCase(Heading + "\nH1,-300,100,2", "Row 2, column B", "absolute zero")]
    [TestCase(Heading + "\nH1,200,100,2,5", "Row 2, column E", "more figures than there are headings")]
    [TestCase(Heading + "\nH1,100,100,2", "Row 2, column D", "Give a duty")]
    [TestCase(Heading + "\nH1,200,2024-03-01,2", "Row 2, column C", "2024-03-01")]
    [TestCase(Heading + "\nH1,200,<40,2", "Row 2, column C", "no far end")]
    [TestCase(Heading + "\nH1,200,100,2\nH2,tbd,tbd,tbd", "Row 3, column B", "'tbd'")]
    [TestCase(Heading + "\nH1,200,100,2\nPump,Head,Flow,Power\nP1,30,12,4", "Row 3", "another table")]
    [TestCase(Heading + "\n\"H1,200,100,2\nC1,50,100,2", "Row 2, column A", "quotation mark")]
    [TestCase("Name;Ts;Tt;Duty\nH1;200;100;1.200", "Row 2, column D", "1.2 or 1200")]
    [TestCase("Name,Ts,Tt,Duty\nV,100,100,500", "Row 2", "hot or cold")]
    [TestCase("Name,Ts,Tt,Duty [MBtu/h]\nH1,200,100,5", "Row 1, column D", "MBtu/h")]
    [TestCase("Name,Ts,Tt,Duty [10^3 kW]\nH1,200,100,5", "Row 1, column D", "10^3 kW")]
    [TestCase("Name,Ts [F],Tt [F],CP\nH1,200,100,5", "Row 1, column D", "no unit")]
    [TestCase("Name,Ts,Tt,Mass flow,CP\nH1,200,100,5,4", "Row 1, column E", "specific heat")]
    [TestCase("Name,Ts,Tt,CP,CP\nH1,200,100,5,4", "Row 1, column E", "both give")]
    [TestCase("Name,Ts,Tt,Enthalpy in [kW],Enthalpy out [kW]\nH1,200,100,500,300", "Row 1", "no column gives")]
    [TestCase("Name,Upper,Lower,CP\nH1,200,100,2", "Row 1", "'Upper'")]
    [TestCase(Typed + "H2,hot,100,200,2", "Row 3, column B", "listed as hot")]
    [TestCase(Typed + "Oil,utility,150,150,,5", "Row 3, column B", "gives or takes")]
    [TestCase("Period," + Heading + "\nA,H1,200,100,2\nA,H2,200,100,2\n,H3,200,100,2", "Row 4, column A", "period is blank")]
    [TestCase(Heading + ",Forbidden\nH1,200,100,2,C9", "Row 2, column E", "'C9'")]
    [TestCase(Heading + ",Segment\nH1,200,100,2,1\nH1,90,50,2,2", "Row 3, column E", "start at 100")]
    [TestCase("Name,Supply,Tin,Tout,CP\nH1,200,180,100,2", "Row 1, column C", "both give the supply")]
    [TestCase("Name,Ts,Tt,Duty [kW],Duty [MW]\nH1,200,100,200,0.5", "Row 1, column E", "both give the duty")]
    [TestCase("Name,Ts,Tt,Volume flow,Cp\nH1,200,100,5,4", "Row 1, column D", "Volume flow=massFlow")]
    [TestCase("Name,Ts,Tt,cp,Duty [kW]\nH1,200,100,4.2,2100", "Row 1, column D", "does not give the duties")]
    [TestCase("Case,Run,Name,Ts,Tt,CP\nA,1,H1,200,100,2\nA,1,C1,20,90,2\nA,2,H1,190,100,2\nA,2,C1,20,80,2",
        "Row 1, column B", "repeats apart")]
    [TestCase("Name,Type,Ts,Tt,CP\nH1,1,200,100,2\nC1,2,20,90,2\nBoiler,3,250,249,90", "Row 4, column B", "may stand for utilities")]
    [TestCase(Heading + ",Exclude\nH1,200,100,2\nH2,200,100,2,x", "Row 1, column E", "should not count")]
    [TestCase("Time,Unit 1 Tin,Unit 1 Tout,Unit 1 rate,Unit 1 cp\n2025-01-01,200,100,3,4", "Row 1, column D", "'Unit 1 rate'")]
    public void An_ambiguous_table_is_refused_with_its_place_and_cause(string table, string place, string cause) =>
        Assert.That(Refusal(table).Faults, Has.Some.Contains(place).And.Some.Contains(cause));

    [Test]
    public void All_faults_are_listed_at_once() => Assert.That(Refusal(Heading + "\nH1,x,100,2\nH2,200,y,-1\nH3,200,100,", minApproach: null).Faults, Has.Length.EqualTo(5));

    [TestCase("Name,Ts,Tt,CP\nH1,200,100,2", "taken to be in kW/K")]
    [TestCase(Heading + ",Zone\nH1,200,100,2,A", "column E: the column 'Zone' was ignored")]
    [TestCase(Heading + ",Duty [kW]\nH1,200,100,2,250", "gives 250 kW, and its heat capacity flow 200")]
    [TestCase(Heading + "\nH1,200,100,2\nH1,180,90,2", "named 'H1 (2)'")]
    [TestCase(Heading + "\n,200,100,2", "the name is blank")]
    [TestCase(Heading + "\nH1,200,100,2\nH1,100,90,3", "segments of one stream")]
    [TestCase(Heading + "\nH1,200,100,2\nH2,,,\nC1,20,90,3", "Row 3: 'H2' has no figures")]
    [TestCase(Heading + "\nH1,200,100,2\nTotal,,,2", "Row 3: 'Total' was ignored")]
    [TestCase(Heading + "\nH1,200,100,\"1,200\"", "read as 1200")]
    [TestCase(Heading + "\nH1,200,100,2", "No utilities are listed")]
    [TestCase(Typed + "Steam,HU,250,,,5", "no outlet temperature")]
    [TestCase(Typed + "Steam,HU,250,250,,", "has no price")]
    [TestCase(Typed + "LP,both,140,139,,5", "a hot and a cold utility")]
    [TestCase(Heading + ",dT cont\nH1,200,100,2,3\nH2,200,100,2,", "half the minimum approach")]
    [TestCase(Typed + "CU,cold,20,90,2", "read as process streams: 'CU'")]
    [TestCase("Name,Te,Ts,CP\nH1,200,100,2", "'Te' was taken as the supply")]
    [TestCase(Heading + "\nH1,200,100,2\n\nKind,Fixed cost,Cost per area,Cost exponent\nA,1,2,0.8\nB,5,2,0.8", "differs from row to row")]
    public void An_assumption_is_returned_as_a_warning(string table, string warning) => Assert.That(Read(table).Warnings, Has.Some.Contains(warning));

    [Test]
    public void A_table_that_leaves_nothing_open_has_no_warnings() => Assert.That(Read("DTmin,10\n" + Typed + "Water,cold utility,10,20,,0", null).Warnings, Is.Empty);

    [TestCase("DTmin,12", 12)]
    [TestCase("ΔTmin [°F],18", 10)]
    [TestCase("Minimum approach temperature:,7.5,K", 7.5)]
    [TestCase("Crude unit (ΔTmin = 20 °C)", 20)]
    [TestCase("dT_min = 7,5", 7.5)]
    [TestCase("HRAT\n15\n", 15)]
    [TestCase("DTmin,0", 0)]
    [TestCase("?Tmin = 8", 8)]
    [TestCase("Tmin,5\nDTmin,9", 9)]
    public void The_minimum_approach_may_be_stated(string setting, double expected) =>
        Assert.That(Read($"{setting}\n{Heading}\nH1,200,100,2", null).Problem.MinApproach, Is.EqualTo(expected));

    [TestCase("", "--min-approach")]
    [TestCase("DTmin,10\nDTmin,20\n", "keep one")]
    [TestCase("Tmin,20\nTmax,200\n", "--min-approach")]
    public void The_minimum_approach_is_never_guessed(string settings, string remedy) => Assert.That(Refusal($"{settings}{Heading}\nH1,200,100,2", null).Message, Does.Contain(remedy));

    [Test]
    public void A_stated_decimal_mark_settles_an_ambiguous_number([Values('.', ',')] char mark) => Assert.That(
        ProblemFile.Read(new MemoryStream("Name;Ts;Tt;Duty\nH1;200;100;1.200"u8.ToArray()), new() { MinApproach = 10, DecimalMark = mark }).Problem.Periods[0].Streams[0].Duty,
        Is.EqualTo(mark == '.' ? 1.2 : 1200));

    [Test]
    public void A_column_lists_forbidden_matches() => Assert.That(
        Read(Heading + ",Forbidden matches\nH1,200,100,2,C1; C2\nC1,20,90,1\nC2,20,90,1").Problem.ForbiddenMatches,
        Is.EquivalentTo(new StreamPair[] { new("H1", "C1"), new("H1", "C2") }));

    [Test]
    public void Supplied_utilities_reach_every_stream() =>
        Assert.That(UtilityTargeter.Target(Read("Name,Ts [K],Tt [K],CP,dT cont\nH1,300,80,2,60\nC1,900,1500,1,200", 30).Problem).IsFeasible);
}

using HeatIntegration.Benchmarks.Inputs;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class ReadOptionTests
{
    private const string OneStream = "P1 x1: H1 200>100 200 kW";

    [TestCase("Wat,Van,Naar,Debiet\nH1,200,100,2", "Wat=name|van=supply|Naar=target|Debiet=heatCapacityFlow", OneStream)]
    [TestCase("Name,Hi [F],Lo [F],X [MW]\nH1,392,212,0.2", "Hi=supply|Lo [F]=target|X=duty", OneStream)]
    [TestCase("Name,Hi,Lo,X\n,F,F,MW\nH1,392,212,0.2", "Hi=supply|Lo=target|X=duty", OneStream)]
    [TestCase("Name,Ts,Tt,X\nH1,200,100,0.2", "X=duty [MW]", OneStream)]
    [TestCase("Name,Ts,Tt,CP,CP\nH1,200,100,2,7", "E=ignore", OneStream)]
    [TestCase("Name,Ts,Tt,Duty,Heat load\nH1,200,100,900,200", "Heat load=duty", OneStream)]
    [TestCase("Name,Ts,Tt,Rate,CP\nH1,200,100,0.5,4", "Rate=massFlow", OneStream)]
    [TestCase("Name,Ts,Tt,Rate,cp\nH1,200,100,0.5,2", "cp=heatCapacityFlow", OneStream)]
    [TestCase("Name,Ts,Tt,CP\nH1,100,200,2", "Ts=target|Tt=supply", OneStream)]
    [TestCase("H1,200,100,2", "A=name|B=supply|C=target|D=heatCapacityFlow", OneStream)]
    [TestCase("Zone,Name,Ts,Tt,CP\nA,H1,200,100,2\nB,H1,200,100,1", "Zone=period", "A x1: H1 200>100 200 kW\nB x1: H1 200>100 100 kW")]
    [TestCase("V,Name,Ts,Tt,CP\nA,H1,200,100,2\nB,H1,200,100,1", "V=ignore", $"{OneStream}; H1 (2) 200>100 100 kW")]
    [TestCase(
        "When,10TI1.PV,10TI2.PV,10QI1.PV,10TI3.PV,10TI4.PV,10QI2.PV\n2025-01-01 08:00,200,100,0.2,20,70,50",
        "10TI1.PV=Heat pump supply|10TI2.PV=Heat pump target|10QI1.PV=Heat pump duty [MW]|E=Feed supply|F=Feed target|G=Feed duty [kW]",
        "2025-01-01 08:00 x1: Heat pump 200>100 200 kW; Feed 20>70 50 kW")]
    public void A_column_is_read_as_it_is_said_to_be(string table, string columns, string expected)
    {
        ReadOptions options = columns.Split('|').Select(column => column.Split('='))
            .Aggregate(new ReadOptions(), (sofar, column) => sofar.WithColumn(column[0], column[1]));
        Assert.That(Describe(ReadWith(table, options).Problem), Is.EqualTo(expected));
    }

    [Test]
    public void An_unknown_field_is_refused_with_the_one_that_was_meant() => Assert.That(
        () => new ReadOptions().WithColumn("A", "suply"), Throws.ArgumentException.With.Message.Contains("Did you mean 'supply'"));

    [Test]
    public void Only_the_sheets_named_are_read_whatever_they_are_called()
    {
        ReadOptions options = new ReadOptions().WithSheet("results (old)");
        Assert.That(Describe(ReadWith(TwoSheets(), options).Problem), Is.EqualTo(OneStream));
        Assert.That(ReadWith(TwoSheets(), options.WithSheet("Data")).Problem.Periods, Has.Length.EqualTo(2));
    }

    [Test]
    public void An_option_that_cannot_be_followed_is_refused_by_name()
    {
        const string Table = "Name,Ts,Tt,CP\nH1,200,100,2";
        ReadOptions sheet = new ReadOptions().WithSheet("Nope"), column = new ReadOptions().WithColumn("Nope", "duty");
        Assert.That(MessageOf(() => ReadWith(TwoSheets(), sheet)), Does.Contain("'Data', 'Results (old)'"));
        Assert.That(MessageOf(() => ReadWith(Table, sheet)), Does.Contain("--sheet"));
        Assert.That(MessageOf(() => ReadWith(Table, column)), Does.Contain("No table has a column 'Nope'"));
        Assert.That(MessageOf(() => ReadWith(JsonOf(Read(Table).Problem), column)), Does.Contain("--column"));

        static string MessageOf(Func<ProblemFile> read) => Assert.Throws<InputFileException>(() => read())!.Message;
    }

    [Test]
    public void A_table_that_is_not_understood_is_refused_with_the_ways_out() =>
        Assert.That(Refusal("Wat,Van,Naar,Debiet\nH1,200,100,2").Message, Does.Contain("--column").And.Contain("--sheet"));

    private static byte[] TwoSheets() => Workbooks.Xlsx(
        ("Data", Workbooks.Rows(SampleTable.CellsOf("Name,Ts,Tt,CP\nH1,300,100,2"))),
        ("Results (old)", Workbooks.Rows(SampleTable.CellsOf("Name,Ts,Tt,CP\nH1,200,100,2"))));
}

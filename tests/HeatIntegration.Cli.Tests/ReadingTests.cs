using ClosedXML.Excel;

namespace HeatIntegration.Cli.Tests;

public class ReadingTests : ToolFixture
{
    [Test]
    public void A_warning_of_the_reader_is_shown_once_and_kept_in_every_output()
    {
        const string Warning = "No utilities are listed";
        File.WriteAllText(Scratch("t.csv"), "DTmin,10\nName,Tin [C],Tout [C],CP [kW/K]\nH1,200,100,2\nC1,50,150,3");

        Outcome outcome =
            Run("target", Scratch("t.csv"), "--json", Scratch("r.json"), "--report", Scratch("r.html"), "--excel", Scratch("r.xlsx"));

        using var workbook = new XLWorkbook(Scratch("r.xlsx"));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.Error.Split('\n'), Has.One.Contains(Warning));
            Assert.That(Json("r.json")["warnings"]!.AsArray().Select(warning => (string?)warning), Has.One.StartsWith(Warning));
            Assert.That(File.ReadAllText(Scratch("r.html")), Does.Contain(Warning));
            Assert.That(workbook.Worksheet("Summary").CellsUsed().Select(cell => cell.GetString()), Has.One.StartsWith(Warning));
        }
    }

    [Test]
    public void Columns_may_be_named_and_bad_readings_skipped()
    {
        File.WriteAllText(Scratch("t.csv"), "Time,X1,X2,X3\n2025-01-01 00:00,200,100,2\n2025-01-01 01:00,200,Bad,2");
        string[] line =
            ["target", "--column", "X1=Oil supply", Scratch("t.csv"), "--column", "X2=Oil target", "--column", "X3=Oil duty [MW]"];
        Expect(Run([.. line, "--min-approach", "10"]), 2, error: "--skip-bad-readings");
        Expect(Run([.. line, "--min-approach", "10", "--skip-bad-readings"]), 0, @"00:00 +0\.000 +2000\.000", "left out");
    }

    [TestCase("--column", "Tin", "a heading and a field")]
    [TestCase("--column", "Tin=suply", "Did you mean 'supply'")]
    [TestCase("--sheet", " ", "--sheet is blank")]
    [TestCase("--sheet", "Streams", "not a workbook")]
    public void A_faulty_option_is_refused(string option, string value, string error) =>
        Expect(Run("target", Example, option, value), 2, error: error);
}

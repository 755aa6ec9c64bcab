using ClosedXML.Excel;

namespace HeatIntegration.Cli.Tests;

public class ReadingTests : ToolFixture
{
    [Test]
    public void A_warning_of_the_reader_is_shown_once_and_kept_in_every_output()
    {
        const string Warning = "No utilities are listed";
        File.WriteAllText(Scratch("t.csv"), "DTmin,10\nName,Tin [C],Tout [C],CP [kW/K]\nH1,200,100,2\nC1,50,150,3");

        Outcome outcome = Run("target", Scratch("t.csv"), "--json", Scratch("r.json"), "--report", Scratch("r.html"), "--excel", Scratch("r.xlsx"));

        using var workbook = new XLWorkbook(Scratch("r.xlsx"));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.Error.Split('\n'), Has.One.Contains(Warning));
            Assert.That(Json("r.json")["warnings"]!.AsArray().Select(warning => (string?)warning), Has.One.StartsWith(Warning));
            Assert.That(File.ReadAllText(Scratch("r.html")), Does.Contain(Warning));
            Assert.That(workbook.Worksheet("Summary").CellsUsed().Select(cell => cell.GetString()), Has.One.StartsWith(Warning));
        }
    }
}

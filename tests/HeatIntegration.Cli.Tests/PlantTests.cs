using ClosedXML.Excel;

namespace HeatIntegration.Cli.Tests;

/// <summary>The commands for a plant that already stands.</summary>
public class PlantTests : ToolFixture
{
    [Test]
    public void CheckShowsTheSteamAsTypedTheTargetAndTheCause()
    {
        Outcome outcome = Run(
            "check", CasePaths.Own("retrofit/as-run.csv"), "--network", CasePaths.Own("retrofit/as-run.network.json"),
            "--json", Scratch("out.json"), "--report", Scratch("out.html"));
        Expect(outcome, 0, @"(?s)as typed +560\.000.*target +240\.000.*H1 +320\.000 +heats below the pinch");
        var crossing = Json("out.json")["comparison"]![0]!["crossPinch"]![0]!;
        using (Assert.EnterMultipleScope())
        {
            Assert.That((double)crossing["heat"]!, Is.EqualTo(320).Within(1e-3));
            Assert.That((string?)crossing["exchanger"], Is.EqualTo("H1"));
            Assert.That(File.ReadAllText(Scratch("out.html")), Does.Contain("heats below the pinch").And.Contain("Pinch"));
        }
    }

    [Test]
    public void RetrofitListsItsOptionsAndSavesTheBestAsANetwork()
    {
        string problem = CasePaths.Own("version2/retrofit.json");
        Outcome outcome = Run(
            "retrofit", problem, "--network", CasePaths.Own("retrofit/as-run.network.json"), "--max-changes", "0", "--threads", "1",
            "--json", Scratch("out.json"), "--report", Scratch("out.html"), "--excel", Scratch("out.xlsx"));
        Expect(outcome, 0, "Add [0-9.]+ m2 to 'E1'", "sized from their duties");
        var option = Json("out.json")["retrofit"]!["options"]!.AsArray().Single()!;
        using (Assert.EnterMultipleScope())
        {
            Assert.That((string?)option["changes"]![0]!["kind"], Is.EqualTo("enlarged"));
            Assert.That((double)option["netAnnualBenefit"]!, Is.Positive);
            Assert.That(File.ReadAllText(Scratch("out.html")), Does.Contain("Benefit against changes").And.Match(@">\+[0-9.]+ m²<"));
            Assert.That(Run("check", problem, "--network", Scratch("out.json")).Code, Is.Zero);
        }
    }

    [Test]
    public void AnExcelReportReadsBackAndShowsAnEdit()
    {
        string problem = Scratch("plant.csv");
        Expect(Run("template", problem), 0);
        string report = Scratch("design.xlsx");
        Assert.That(Run("design", problem, "--threads", "1", "--excel", report, "--json", Scratch("design.json")).Code, Is.Zero);
        Outcome read = Run("check", problem, "--network", report, "--json", Scratch("check.json"));
        double CostIn(string file) => (double)Json(file)["network"]!["totalAnnualCost"]!;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(read.Code, Is.Zero, read.Error);
            Assert.That(CostIn("check.json"), Is.EqualTo(CostIn("design.json")).Within(1e-6).Percent);
        }

        using (var workbook = new XLWorkbook(report))
        {
            IXLCell load = workbook.Worksheet("Loads").Cell(2, 2);
            load.Value = load.GetDouble() + 50;
            workbook.Save();
        }

        Expect(Run("check", problem, "--network", report), 1, "It has . faults", "exchanges");
    }
}

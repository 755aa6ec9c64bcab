using System.Text;
using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.Tests;

public class NetworkTableTests
{
    private const string Placed = "Exchanger,Hot stream,Hot place,Cold stream,Cold place";
    private const string Measured = "Tag,Hot,Cold,Area [m2],Hot in [C],Hot out [C],Cold in [C],Cold out [C]\n";

    private static readonly Problem Plant = new ProblemBuilder(10)
        .Hot("A", 200, 60, 10, 1).Hot("B", 150, 50, 6, 1).Cold("Feed", 40, 220, 10, 1)
        .HotUtility("Steam", 250, 250, 100, 5).ColdUtility("Water", 15, 25, 10, 1).Build();

    [Test]
    public void CrudeAsTablesIsCrudeAsJson()
    {
        Problem problem = ProblemFile.Read(CasePaths.Own("retrofit/crude.json")).Problem;
        Network json = ResultFile.ReadNetwork(CasePaths.Own("retrofit/crude.network.json"));
        var table = NetworkFile.Read(CasePaths.Own("retrofit/crude.network.csv"), problem);
        RetrofitCost cost = ProblemFile.Read(CasePaths.Own("retrofit/crude.csv")).Problem.RetrofitCost!;
        static object Facts(Exchanger unit) => (unit.Name, unit.Hot, unit.Cold, unit.Area, unit.IsLocked);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(table.Warnings, Is.Empty);
            Assert.That(table.Network.Exchangers.Select(Facts), Is.EqualTo(json.Exchangers.Select(Facts)));
            Assert.That(table.Network.Pipes.Select(pipe => pipe.ToString()), Is.EquivalentTo(json.Pipes.Select(pipe => pipe.ToString())));
            Assert.That(Reading.JsonOf(problem.WithRetrofitCost(cost)), Is.EqualTo(Reading.JsonOf(problem)).And.Contain("maxAddedArea"));
        }
    }

    [TestCase($"{Placed}\nE1,A,1,Feed,1a\nE2,B,1,Feed,1b1\nE3,A,2,Feed,1b2\nH,Steam,,Feed,")]
    [TestCase($"{Placed},Cold branch\nE1,A,1,Feed,1,x\nE2,B,1,Feed,1,y\nE3,A,2,Feed,2,y\nH,Steam,,feed,3")]
    public void BranchesAreLaid(string text) => Assert.That(
        PipesOf(Read(text), "Feed"), Is.EquivalentTo(["supply>E1", "supply>E2", "E2>E3", "E1>H", "E3>H", "H>target"]));

    [Test]
    public void UnitsAndDecimalCommasAreRead()
    {
        Exchanger unit = Read("Name;Hot;Cold;Area ft2;U (W/m²K);Duty, P1 [MW]\nE1;A;Feed;1000;450;0,5").Network.Exchangers[0];
        double[] read = [unit.Area!.Value, unit.OverallCoefficient!.Value, unit.LoadIn("P1")];
        Assert.That(read, Is.EqualTo([92.903, 0.45, 500]).Within(1e-3));
    }

    [Test]
    public void MeasurementsGiveTheOrderTheSplitTheDutiesAndU()
    {
        NetworkFile file = Read(
            Measured + "H,Steam,Feed,50,,,160,220\nE3,A,Feed,20,200,160,120,160\nE1,A,Feed,20,160,110,40,123.333\n"
            + "E2,B,Feed,20,150,100,40,115\nC1,A,Water,50,110,60\nC2,B,Water,50,100,50");
        SynthesisResult result = Synthesis.Check(Plant, file.Network);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(PipesOf(file, "Feed"), Is.EquivalentTo(["supply>E1", "supply>E2", "E1>E3", "E2>E3", "E3>H", "H>target"]));
            Assert.That(
                file.Network.Exchangers.Select(unit => unit.LoadIn("P1")), Is.EqualTo([600, 400, 500, 300, 500, 300.0]).Within(0.1));
            Assert.That(file.Network.Exchangers[1].OverallCoefficient, Is.EqualTo(400.0 / 20 / 40).Within(1e-3));
            Assert.That(file.Warnings, Has.None.Contains("does not close"));
            Assert.That(result.Check!.Violations, Is.Empty);
        }
    }

    [Test]
    public void BalancesThatDoNotCloseAreReported()
    {
        NetworkFile file =
            Read(Measured + "E1,A,Feed,20,200,150,40,100\nH,Steam,Feed,50,,,110,220\nC1,A,Water,50,150,60\nC2,B,Water,50,150,50");
        using (Assert.EnterMultipleScope())
        {
            Assert.That(file.Warnings, Has.Some.Contains("'A' gives 500 kW and 'Feed' takes 600 kW. 550 kW was taken"));
            Assert.That(file.Warnings, Has.Some.Contains("'Feed' leaves 'E1' at 100, but enters 'H' at 110"));
            Assert.That(file.Warnings, Has.Some.Contains("the balance of 'Feed' does not close"));
        }
    }

    [TestCase($"{Placed}\nE1,A,1,Fed,1", "Row 2, column D: the problem has no cold stream or utility 'Fed'. Did you mean 'Feed'?")]
    [TestCase($"{Placed}\nE1,Feed,1,A,1", "'Feed' is not hot. Swap")]
    [TestCase($"{Placed}\nE1,A,,Feed,\nE2,B,,Feed,", "the order of the exchangers on 'Feed' is not known")]
    [TestCase($"{Placed}\nE1,A,first,Feed,1", "the hot place is 'first'")]
    [TestCase($"{Placed}\nE1,A,1,Feed,1\nE1,B,1,Feed,2", "'E1' is listed before (Row 2)")]
    [TestCase($"{Placed},Area [kW]\nE1,A,1,Feed,1,5", "'kW' is not a unit of it")]
    [TestCase($"{Placed},Area [m2]\nE1,A,1,Feed,1,-5", "Give zero or more")]
    [TestCase($"{Placed},Locked\nE1,A,1,Feed,1,maybe", "Give yes or no")]
    [TestCase($"{Measured}E1,A,Feed,20,150,200,40,90", "Swap its inlet and outlet")]
    [TestCase("Name,Supply,Target,CP\nA,200,60,10", "No table of exchangers was found")]
    public void FaultsNameThePlaceAndTheRemedy(string text, string message) =>
        Assert.That(Assert.Throws<InputFileException>(() => Read(text))!.Message, Does.Contain(message));

    [Test]
    public void TheTemplateIsOneWorkbookThatPassesTheCheck()
    {
        byte[] workbook = Reading.Written(NetworkTableTemplate.WriteExcel);
        var problem = ProblemFile.Read(new MemoryStream(workbook));
        var network = NetworkFile.Read(new MemoryStream(workbook), problem.Problem);
        Problem alone = ProblemFile.Read(new MemoryStream(Reading.Written(StreamTableTemplate.WriteCsv))).Problem;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Reading.JsonOf(problem.Problem), Is.EqualTo(Reading.JsonOf(alone)));
            Assert.That(network.Warnings, Is.Empty);
            Assert.That(Synthesis.Check(problem.Problem, network.Network).Check!.Violations, Is.Empty);
        }
    }

    private static NetworkFile Read(string text) => NetworkFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), Plant);

    private static IEnumerable<string> PipesOf(NetworkFile file, string stream) =>
        file.Network.Pipes.Where(pipe => pipe.Stream == stream).Select(pipe => $"{pipe.From}>{pipe.To}");
}

using System.Text.Json.Nodes;
using HeatIntegration.Cli.Display;
using HeatIntegration.Files;

namespace HeatIntegration.Cli.Tests;

/// <summary>Runs the tool in this process, with a scratch folder for each test.</summary>
public abstract class ToolFixture
{
    private DirectoryInfo folder = null!;

    protected static string Example => CasePaths.Example(1);

    [SetUp]
    public void CreateFolder() => folder = Directory.CreateTempSubdirectory("heatint-");

    [TearDown]
    public void DeleteFolder() => folder.Delete(recursive: true);

    protected static Outcome Run(params string[] arguments) => Run(arguments, isLive: false, CancellationToken.None);

    protected static Outcome Run(string[] arguments, bool isLive, CancellationToken token)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int code = Tool.Run(arguments, new Terminal(() => output, error) { IsLive = isLive }, token);
        return new(code, output.ToString(), error.ToString());
    }

    protected static void Expect(Outcome outcome, int code, string output = "", string error = "")
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(outcome.Code, Is.EqualTo(code), outcome.Error);
            Assert.That(outcome.Output, Does.Match(output));
            Assert.That(outcome.Error, error == "" ? Is.Empty : Does.Contain(error));
        }
    }

    /// <summary>One hot and one cold stream, with every datum that any command needs.</summary>
    protected static ProblemBuilder Plant(string hot = "H", string cold = "C", double flow = 2) => new ProblemBuilder(10).ExchangerCost(500, 50, 0.8)
        .HotUtility("Steam", 250, 250, 80, 2).ColdUtility("Water", 10, 20, 20, 2)
        .Add(Domain.Stream.FromHeatCapacityFlow(hot, 150, 40, flow).WithFilmCoefficient(1).WithUncertainty(new(new(-5, 5))))
        .Cold(cold, 50, 170, flow, 1);

    protected string Scratch(string name) => Path.Combine(folder.FullName, name);

    protected string Save(ProblemBuilder problem, string name = "problem.json")
    {
        ProblemFile.Write(problem.Build(), Scratch(name));
        return Scratch(name);
    }

    protected JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(Scratch(name)))!;

    protected sealed record Outcome(int Code, string Output, string Error);
}

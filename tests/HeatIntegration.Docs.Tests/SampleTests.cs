namespace HeatIntegration.Docs.Tests;

[SetCulture("")]
public class SampleTests
{
    [Test]
    public void The_short_design_has_the_reports_seven_exchangers() =>
        Assert.That(UserProgram.Run([File.ReadAllText(Sample("Design", "Program.cs"))]), Does.StartWith("7 exchangers"));

    [Test]
    public void The_stages_run_on_a_solver_of_ones_own() => Assert.That(
        UserProgram.Run([File.ReadAllText(Sample("Stages", "Program.cs"))], File.ReadAllText(Sample("Stages", "CountingSolver.cs"))),
        Does.StartWith("The solver conforms.").And.Contain(" units, proven; solves: ").And.Contain("targets met: True"));

    [Test]
    public void The_root_namespace_alone_builds_solves_and_reads_and_leaves_Stream_to_files()
    {
        const string Source = """
            using HeatIntegration;

            var problem = new ProblemBuilder(10).Hot("H", 150, 50, 2).Cold("C", 40, 140, 2).Build();
            var result = await Synthesis.DesignAsync(problem, new SynthesisOptions { Seed = 3 });
            using Stream file = File.Create("load.txt");
            Console.Write(result.HasNetwork && result.Outcome == SynthesisOutcome.Answered ? $"{result.Network.Exchangers[0].Loads["P1"]:0.###}" : result.Message);
            """;
        Assert.That(UserProgram.Run([Source]), Is.EqualTo("200"));
    }

    private static string Sample(string name, string file) => Path.Combine(CasePaths.Repository, "samples", name, file);
}

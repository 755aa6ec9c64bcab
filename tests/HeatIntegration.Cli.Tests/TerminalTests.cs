using System.Diagnostics;
using System.Text.Json.Nodes;
using HeatIntegration.Cli.Display;

namespace HeatIntegration.Cli.Tests;

public class TerminalTests : ToolFixture
{
    private static string ToolFile => typeof(Tool).Assembly.Location;

    [TestCase("[red]", "[red]")]
    [TestCase("[/]:smile:", "[/]:smile:")]
    [TestCase("熱1", "熱1")]
    [TestCase("a\u001b[2Jb", @"a\u001B[2Jb")]
    [TestCase("a\r\u009b\u202eb", @"a\u000D\u009B\u202Eb")]
    public void A_name_is_shown_as_typed_and_does_nothing(string name, string shown)
    {
        var table = Run("match", Save(Plant(hot: name).Named(name)));
        var refusal = Run("target", Save(new ProblemBuilder(10).Hot(name, 90, 40, 1).ColdUtility("Water", 60, 70, 1)));
        Assert.That(new[] { table.Output, refusal.Error }, Has.All.Contains(shown).And.All.Not.Match("[\u001b\u009b\u202e]"));
    }

    [Test]
    public void Progress_is_shown_on_a_live_terminal_and_then_wiped() =>
        Assert.That(Run(["match", Example], isLive: true, CancellationToken.None).Error, Does.Match(@"\rMatching: .* of 60 s.*\r +\r$"));

    [TestCase(1234.5, "1234.500")]
    [TestCase(-0.0, "0.000")]
    [TestCase(0.00002, "2.0e-5")]
    public void A_small_load_does_not_show_as_none(double value, string shown) => Assert.That(Printable.Figure(value), Is.EqualTo(shown));

    [Test]
    public void A_long_table_is_cut_and_says_so()
    {
        var plant = Enumerable.Range(0, 1100).Aggregate(Plant(), (builder, hour) => builder.Period($"hour {hour}").Hot("H", 150, 40, 1));
        Expect(Run("target", Save(plant)), 0, "1053 more rows not shown");
    }

    // HiGHS prints its debug line while it lists these alternatives.
    [Test]
    public void The_real_process_puts_nothing_but_JSON_on_standard_output()
    {
        string output = Launch("dotnet", ToolFile, "match", CasePaths.Example(2), "--engine", "plain", "--alternatives", "20", "--json", "-");
        Assert.That((int)JsonNode.Parse(output)!["matches"]!["count"]!, Is.EqualTo(14));
    }

    [Test]
    [Platform("Linux")]
    public void On_a_real_terminal_the_tables_follow_the_progress_line()
    {
        const string PseudoTerminal = "/usr/bin/script";
        if (!File.Exists(PseudoTerminal))
        {
            Assert.Ignore($"There is no {PseudoTerminal}.");
        }

        Assert.That(Launch(PseudoTerminal, "-qec", $"dotnet '{ToolFile}' target '{Example}'", "/dev/null"), Does.Match(@"\rTargets: [^$]*Utility targets"));
    }

    private static string Launch(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.Zero);
        return output;
    }
}

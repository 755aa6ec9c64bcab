namespace HeatIntegration.Cli.Tests;

public class UsageTests : ToolFixture
{
    [TestCase("match --time-limit 0", "--time-limit is '0'. Give a number above zero")]
    [TestCase("match --time-limit NaN", "--time-limit is 'NaN'")]
    [TestCase("target --min-approach 1,5", "--min-approach is '1,5'")]
    [TestCase("target --min-approach -1", "--min-approach is '-1'")]
    [TestCase("match --threads 0", "from 1 to 1024")]
    [TestCase("match --count 1", "Give units or pairs")]
    [TestCase("match --count pairs --count units", "--count")]
    [TestCase("match --json", "--json")]
    [TestCase("design --json --parallel-utilities", "Give a file name")]
    [TestCase("match --objective cost", "--objective")]
    [TestCase("design --flexibility 11", "up to 10")]
    [TestCase("design --flexibility 1", "uncertainty")]
    [TestCase("design --objective cost", "cost law")]
    [TestCase("design --period P9", "no such period")]
    [TestCase("design --excel -", "Only JSON")]
    [TestCase("sweep --approaches 5,,10", "commas between")]
    [TestCase("target --encoding klingon", "windows-1250")]
    [TestCase("rate", "--network")]
    [TestCase("convert", "--json")]
    [TestCase("optimise", "optimise")]
    public void A_mistake_exits_2_and_is_named(string line, string cause)
    {
        string[] words = line.Split(' ');
        Expect(Run([words[0], Example, .. words[1..]]), 2, "^$", cause);
    }

    [Test]
    public void No_command_is_a_mistake() => Expect(Run(), 2, "^$", "heatint --help");

    [Test]
    public void A_blank_problem_is_a_mistake() => Expect(Run("target", ""), 2, "^$", "PROBLEM is ''");

    [Test]
    public void JSON_on_the_standard_output_device_is_not_mixed_with_tables() => Expect(Run("target", Example, "--json", "/dev/stdout"), 0, @"^\{[^─]*\}\s*$");

    [Test]
    public void A_missing_problem_is_named() => Expect(Run("target", Scratch("@absent.json")), 2, "^$", "@absent.json");

    [TestCase("--help", "flexibility")]
    [TestCase("design --help", "--max-branches <N>")]
    [TestCase("--version", @"^\d+\.\d+\.\d+")]
    public void Help_goes_to_standard_output(string line, string expected) => Expect(Run(line.Split(' ')), 0, expected);

    [TestCase("problem.json", "is an input")]
    [TestCase("other/../problem.json", "is an input")]
    [TestCase("problem.json/r.json", "is a file, not a folder")]
    [TestCase("r.html", "also the file for --json")]
    [TestCase(".", "It is a folder")]
    public void An_output_that_will_not_do_is_refused_before_the_work(string output, string cause)
    {
        string before = File.ReadAllText(Save(Plant()));
        Expect(Run("design", Scratch("problem.json"), "--json", Scratch(output), "--report", Scratch("r.html")), 2, "^$", cause);
        Assert.That(Directory.GetFileSystemEntries(Scratch(".")).Select(File.ReadAllText), Is.EqualTo(new[] { before }));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Links need a privilege there.")]
    public void An_input_is_known_through_links()
    {
        File.CreateSymbolicLink(Scratch("alias.json"), Save(Plant()));
        Directory.CreateSymbolicLink(Scratch("here"), ".");
        Expect(Run("convert", Scratch("problem.json"), "--json", Scratch("here/alias.json")), 2, error: "is an input");
    }

    [Test]
    public void The_network_is_an_input_too()
    {
        File.Copy(CasePaths.Own("format/result.json"), Scratch("n.json"));
        Expect(Run("rate", CasePaths.Own("format/problem.json"), "--network", Scratch("n.json"), "--json", Scratch("n.json")), 2, error: "is an input");
    }
}

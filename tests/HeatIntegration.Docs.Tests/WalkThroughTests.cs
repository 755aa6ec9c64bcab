namespace HeatIntegration.Docs.Tests;

[SetCulture("")]
public class WalkThroughTests
{
    private static string Page => Read("docs/walk-through.md");

    private static List<ShellCommand> Commands => ShellCommand.On(Page);

    [Test]
    public async Task The_first_command_of_the_README_ends_in_a_priced_network_and_a_report()
    {
        using var scratch = new ScratchFolder();
        string printed = await ShellCommand.On(Read("README.md"))[0].RunIn(scratch);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(printed.TrimEnd(), Does.Match(@"m2\. It passed the check.*\nAnnual cost: .*$"));
            Assert.That(Path.Combine(scratch.FullName, "artifacts", "design.html"), Does.Exist);
        }
    }

    [TestCaseSource(nameof(Commands))]
    public async Task A_command_prints_what_the_page_quotes(ShellCommand command)
    {
        using var scratch = new ScratchFolder();
        string printed = await command.RunIn(scratch);
        var missing = command.Quoted.Where(line => !Quotation.OccursIn(printed, line));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(command.Quoted, Is.Not.Empty);
            Assert.That(missing, Is.Empty, $"It printed:\n{printed}");
        }
    }

    [Test]
    public void The_tables_are_those_of_the_sample_files()
    {
        string files = Read("samples/plant/streams.csv") + Read("samples/plant/network.csv");
        var tables = CodeBlock.On(Page).Where(block => block.Kind == "csv").Select(block => block.Text);
        Assert.That(tables.Where(table => !files.Contains(table, StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    [Explicit("It writes to docs/pictures.")]
    public async Task Redraw_the_pictures()
    {
        using var scratch = new ScratchFolder();
        UserProgram.RunIn(scratch, Snippet.On("walk-through", Page).Single().Parts);
        foreach (ShellCommand command in Commands)
        {
            await command.RunIn(scratch);
        }

        foreach (string picture in Directory.EnumerateFiles(scratch.FullName, "*.svg", SearchOption.AllDirectories))
        {
            File.Copy(picture, Path.Combine(CasePaths.Repository, "docs", "pictures", Path.GetFileName(picture)), overwrite: true);
        }
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(CasePaths.Repository, path)).ReplaceLineEndings("\n");
}

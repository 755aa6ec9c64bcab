using System.Text.RegularExpressions;

namespace HeatIntegration.Docs.Tests;

[SetCulture("")]
public partial class ManualTests
{
    private static string PackageReadme => Path.Combine(CasePaths.Repository, "build", "package", "README.md");

    private static IEnumerable<string> Pages =>
        Directory.EnumerateFiles(CasePaths.Repository, "README.md").Concat(Directory.EnumerateFiles(Path.Combine(CasePaths.Repository, "docs"), "*.md")).Order(StringComparer.Ordinal);

    private static IEnumerable<TestCaseData> Snippets =>
        Pages.SelectMany(page => Snippet.On(Path.GetFileNameWithoutExtension(page), File.ReadAllText(page)))
            .Concat(Snippet.On("package", File.ReadAllText(PackageReadme)))
            .Select(snippet => new TestCaseData(snippet).SetArgDisplayNames(snippet.Place));

    [TestCaseSource(nameof(Snippets))]
    public void A_snippet_compiles_runs_and_prints_what_its_page_says(Snippet snippet)
    {
        string printed = UserProgram.Run(snippet.Parts);
        Assert.That(snippet.Outputs.Where(output => !printed.Contains(output, StringComparison.Ordinal)), Is.Empty, $"It printed:\n{printed}");
    }

    [Test]
    public void Every_link_leads_to_a_file()
    {
        var broken = Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)), (page, link) => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
            .Where(target => !Path.Exists(target));
        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void The_package_README_has_no_relative_link() => Assert.That(Link().Matches(File.ReadAllText(PackageReadme)), Is.Empty);

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}

using System.Text.RegularExpressions;

namespace HeatIntegration.Docs.Tests;

[SetCulture("")]
public partial class ManualTests
{
    private static string PackageReadme => Path.Combine(CasePaths.Repository, "build", "package", "README.md");

    private static IEnumerable<string> Pages =>
        Directory.EnumerateFiles(CasePaths.Repository, "*.md")
            .Concat(Directory.EnumerateFiles(Path.Combine(CasePaths.Repository, "docs"), "*.md"))
            .Order(StringComparer.Ordinal);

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
    public void Every_link_to_a_section_finds_its_heading()
    {
        var broken =
            from page in Pages
            from link in SectionLink().Matches(File.ReadAllText(page))
            let target = link.Groups["file"].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value)
            where !File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf).Contains(link.Groups["anchor"].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";
        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void The_package_README_has_no_relative_link() => Assert.That(Link().Matches(File.ReadAllText(PackageReadme)), Is.Empty);

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    [GeneratedRegex(@"\]\((?<file>[^):#]*)#(?<anchor>[^)]*)\)")]
    private static partial Regex SectionLink();

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}

namespace HeatIntegration.Tests.Support;

/// <summary>Where the test problems are.</summary>
internal static class CasePaths
{
    private const string ExternalSetting = "HEATINT_CASES";

    /// <summary>The folder that holds the solution file.</summary>
    public static string Repository { get; } = FindRepository();

    /// <summary>One of the report's two examples.</summary>
    public static string Example(int number) => Path.Combine(Repository, "samples", "problems", $"example{number}.json");

    /// <summary>A file under <c>tests/cases</c>, such as <c>edge/equal-flows.json</c>.</summary>
    public static string Own(string relativePath) => Path.Combine(Repository, "tests", "cases", relativePath);

    /// <summary>Other people's data, such as <c>matches/4sp1.json</c>. Skips the calling test where it is absent.</summary>
    public static string External(string relativePath)
    {
        string? folder = Environment.GetEnvironmentVariable(ExternalSetting);
        if (string.IsNullOrEmpty(folder) || !Directory.Exists(folder))
        {
            Assert.Ignore($"Set {ExternalSetting} to the folder of public cases to run this test.");
        }

        return Path.GetFullPath(Path.Combine(folder, relativePath));
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "HeatIntegration.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the repository.");
    }
}

namespace HeatIntegration.Docs.Tests;

/// <summary>A temporary folder that holds the repository's problem files, at the paths that the manual gives.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private static readonly string[] Copied = ["samples/problems", "samples/plant", "tests/cases"];

    public ScratchFolder()
    {
        foreach (string folder in Copied)
        {
            foreach (string file in Directory.EnumerateFiles(Path.Combine(CasePaths.Repository, folder), "*", SearchOption.AllDirectories))
            {
                var copy = new FileInfo(Path.Combine(FullName, Path.GetRelativePath(CasePaths.Repository, file)));
                copy.Directory!.Create();
                File.Copy(file, copy.FullName);
            }
        }
    }

    public string FullName { get; } = Directory.CreateTempSubdirectory("heatint-docs-").FullName;

    public void Dispose() => Directory.Delete(FullName, recursive: true);
}

using System.CommandLine;
using HeatIntegration.Cli.Commands;

namespace HeatIntegration.Cli.Output;

/// <summary>Finds out before the long work starts whether its results can be saved, and that they will replace no input.</summary>
internal static class OutputPaths
{
    public const string StandardOutput = "-";

    private const int MostLinks = 40;

    /// <exception cref="UsageException">One of the outputs will not do.</exception>
    public static void Check(IEnumerable<(Symbol Flag, string Path)> outputs, IEnumerable<string> inputs)
    {
        var taken = new Dictionary<string, string>(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (string input in inputs.Where(File.Exists))
        {
            taken[Resolve(input)] = "an input";
        }

        foreach (var (flag, path) in outputs.Where(output => output.Path != StandardOutput || output.Flag.Name != Flags.Json.Name))
        {
            try
            {
                string place = Resolve(path);
                if (!taken.TryAdd(place, $"also the file for {flag.Name}"))
                {
                    throw new UsageException($"{flag.Name}: '{path}' is {taken[place]}, and would be overwritten. Give another name.");
                }

                Probe(path, place);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new UsageException($"{flag.Name}: '{path}' cannot be written. {fault.Message} Give another name.");
            }
        }
    }

    private static void Probe(string path, string place)
    {
        if (path == StandardOutput)
        {
            throw new IOException("Only JSON can go to standard output.");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException("It is a folder.");
        }

        var file = new FileInfo(place);
        if (File.Exists(path) && file is not { Exists: true, Length: > 0 })
        {
            // It may be a pipe or a device, which would take the probe for the output.
            return;
        }

        if (file.Exists)
        {
            File.OpenHandle(place, FileMode.Open, FileAccess.Write).Dispose();
            place = Path.Combine(file.DirectoryName!, Path.GetRandomFileName());
        }

        // Missing folders will be created, so the first thing that is missing must be possible.
        while (Path.GetDirectoryName(place) is { } folder && !Directory.Exists(folder))
        {
            place = File.Exists(folder) ? throw new IOException($"'{folder}' is a file, not a folder.") : folder;
        }

        File.OpenHandle(place, FileMode.CreateNew, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose).Dispose();
    }

    /// <summary>The full path with every link in it followed.</summary>
    private static string Resolve(string path, int links = 0)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (entry.DirectoryName is not { } parent)
        {
            return entry.FullName;
        }

        string folder = Resolve(parent, links);
        return entry.LinkTarget is not { } target ? Path.Combine(folder, entry.Name)
            : links < MostLinks ? Resolve(Path.Combine(folder, target), links + 1)
            : throw new IOException("Its links run in a circle.");
    }
}

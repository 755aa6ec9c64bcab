namespace HeatIntegration.Files;

/// <summary>Writes files whole or not at all.</summary>
public static class OutputFile
{
    /// <summary>Creates or replaces a file with what <paramref name="write"/> puts into a stream. If that throws, or the disk fills, any earlier file is left as it was.</summary>
    /// <remarks>A missing folder is created. A link is followed, and a pipe or device is written to directly.</remarks>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(write);
        var file = new FileInfo(path);
        if (Directory.Exists(path))
        {
            throw new IOException($"'{path}' is a folder. Give the name of a file.");
        }

        // Pipes and devices show as empty files. They must not be replaced, and an empty file has nothing to lose.
        if (file.Exists && file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true, Length: > 0 } linked)
        {
            Replace(linked, write);
        }
        else if (file.Exists && (file.Length == 0 || file.LinkTarget is not null))
        {
            WriteInPlace(path, write);
        }
        else
        {
            Replace(file, write);
        }
    }

    private static void WriteInPlace(string path, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        using var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        stream.Write(content.ToArray());
        if (stream.CanSeek && stream.Length > content.Length)
        {
            stream.SetLength(content.Length);
        }
    }

    private static void Replace(FileInfo file, Action<Stream> write)
    {
        string folder = Directory.CreateDirectory(file.DirectoryName!).FullName;
        string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
            }

            if (file.Exists && !OperatingSystem.IsWindows())
            {
                new FileInfo(temporary).UnixFileMode = file.UnixFileMode;
            }

            File.Move(temporary, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}

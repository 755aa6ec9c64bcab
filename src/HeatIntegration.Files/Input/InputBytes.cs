namespace HeatIntegration.Files.Input;

/// <summary>Takes the bytes of an input into memory, up to the limit on file size.</summary>
internal static class InputBytes
{
    /// <summary>Parses a file, and puts its path on any fault.</summary>
    public static T FromFile<T>(string path, Func<ArraySegment<byte>, T> parse)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            return parse(ReadAll(path));
        }
        catch (InputFileException error)
        {
            throw new InputFileException(path, error.Faults, error.InnerException);
        }
    }

    public static ArraySegment<byte> ReadAll(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        Limits.RequireFileBytes(expected);
        using var content = new MemoryStream((int)expected);
        byte[] block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            Limits.RequireFileBytes(content.Length + count);
            content.Write(block, 0, count);
        }

        return new(content.GetBuffer(), 0, (int)content.Length);
    }

    private static ArraySegment<byte> ReadAll(string path)
    {
        try
        {
            // Excel keeps a workbook open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return ReadAll(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputFileException(
                error is FileNotFoundException or DirectoryNotFoundException ? "There is no such file. Check the path."
                : Directory.Exists(path) ? "This is a folder. Give the path of a file."
                : $"The file cannot be read: {error.Message}",
                error);
        }
    }
}

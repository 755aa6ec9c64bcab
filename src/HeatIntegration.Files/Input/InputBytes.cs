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

        // Blocks, and not a buffer that doubles: a pipe that never ends then costs no more than the limit.
        List<ArraySegment<byte>> blocks = [];
        long total = 0;
        do
        {
            byte[] block = GC.AllocateUninitializedArray<byte>(blocks.Count == 0 ? (int)expected + 1 : Limits.Megabyte);
            blocks.Add(new(block, 0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)));
            Limits.RequireFileBytes(total += blocks[^1].Count);
        }
        while (blocks[^1].Count == blocks[^1].Array!.Length);

        return blocks is [var only] ? only : Join(blocks, (int)total);
    }

    private static byte[] Join(List<ArraySegment<byte>> blocks, int length)
    {
        using var joined = new MemoryStream(length);
        blocks.ForEach(block => joined.Write(block));
        return joined.GetBuffer();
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

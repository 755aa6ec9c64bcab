namespace HeatIntegration.Files.Input;

/// <summary>Takes the bytes of an input into memory, up to the limit on file size.</summary>
internal static class InputBytes
{
    /// <summary>Parses a file, and puts its path on any fault.</summary>
    public static T FromFile<T>(string path, Func<Stream, T> parse)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using FileStream stream = Open(path);
            return parse(stream);
        }
        catch (IOException error)
        {
            throw new InputFileException(path, [$"The file cannot be read: {error.Message}"], error);
        }
        catch (InputFileException error)
        {
            throw new InputFileException(path, error.Faults, error.InnerException);
        }
    }

    /// <param name="stream">The input.</param>
    /// <param name="head">What has been read of it so far.</param>
    public static ArraySegment<byte> ReadAll(Stream stream, ArraySegment<byte> head = default)
    {
        Limits.RequireFileBytes(head.Count + Expected(stream));
        ArraySegment<byte> rest = ReadPast(stream, Limits.FileBytes - head.Count, total => Limits.RequireFileBytes(head.Count + total));
        return head.Count == 0 ? rest : Join([head, rest], head.Count + rest.Count);
    }

    /// <summary>The whole of an input that has at most so many bytes, and somewhat more than that of a longer one.</summary>
    public static ArraySegment<byte> ReadHead(Stream stream, int most) => ReadPast(stream, most, _ => { });

    private static long Expected(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
    }

    private static ArraySegment<byte> ReadPast(Stream stream, int most, Action<int> checkTotal)
    {
        // Blocks, and not a buffer that doubles: a pipe that never ends then costs no more than the limit.
        int expected = (int)Math.Min(Expected(stream), most);
        List<ArraySegment<byte>> blocks = [];
        int total = 0;
        do
        {
            byte[] block = GC.AllocateUninitializedArray<byte>(blocks.Count == 0 ? expected + 1 : Limits.Megabyte);
            blocks.Add(new(block, 0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)));
            total += blocks[^1].Count;
            checkTotal(total);
        }
        while (total <= most && blocks[^1].Count == blocks[^1].Array!.Length);

        return blocks is [var only] ? only : Join(blocks, total);
    }

    private static ArraySegment<byte> Join(List<ArraySegment<byte>> blocks, int length)
    {
        using var joined = new MemoryStream(length);
        blocks.ForEach(block => joined.Write(block));
        return new(joined.GetBuffer());
    }

    private static FileStream Open(string path)
    {
        try
        {
            // Excel keeps a workbook open for writing while it shows it.
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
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

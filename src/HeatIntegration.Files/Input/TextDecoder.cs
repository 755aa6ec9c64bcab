using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace HeatIntegration.Files.Input;

/// <summary>Turns text as editors and spreadsheets save it into UTF-8 with no byte-order mark.</summary>
internal static class TextDecoder
{
    private const int WesternCodePage = 1252;

    // UTF-32 comes first because its little-endian mark begins like that of UTF-16.
    private static readonly Encoding[] Marked = [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes, Encoding? fallback, Findings findings)
    {
        if (WideEncodingOf(bytes) is { } wide)
        {
            bytes = Convert(bytes, wide);
        }

        while (bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes.Slice(Encoding.UTF8.Preamble.Length);
        }

        // Old DOS programs end a file with Ctrl+Z, and some exports pad it with zeros.
        bytes = bytes.Slice(0, bytes.AsSpan().TrimEnd("\0\u001a"u8).Length);
        bytes = WithoutFence(bytes);
        if (bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InputFileException("The file is empty.");
        }

        if (bytes.AsSpan().IndexOf((byte)0) is >= 0 and int zero)
        {
            throw new InputFileException(Invariant(
                $"The file is not a workbook, and has a NUL character on line {bytes.AsSpan(0, zero).Count((byte)'\n') + 1}, so it is not text either. Save it as JSON, CSV or xlsx."));
        }

        if (Utf8.IsValid(bytes))
        {
            return bytes;
        }

        if (fallback is null && IsMostlyUtf8(bytes))
        {
            findings.Warn("", "The text is UTF-8 but for some stray bytes, which were read as '\ufffd'.");
            return Convert(bytes, Encoding.UTF8);
        }

        if (fallback is null)
        {
            findings.Warn("", "The text is not UTF-8, so it was read as Windows-1252. If names look wrong, save the file as UTF-8.");
        }

        return Convert(bytes, fallback ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!);
    }

    /// <summary>Text copied from a chat or a wiki may still stand between Markdown's fences.</summary>
    private static ArraySegment<byte> WithoutFence(ArraySegment<byte> bytes) =>
        bytes.AsSpan().StartsWith("```"u8) && bytes.AsSpan().IndexOf((byte)'\n') is > 0 and int start
        && bytes.AsSpan().LastIndexOf("```"u8) is var end && end > start ? bytes.Slice(start, end - start) : bytes;

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int balance = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and int start)
        {
            balance += Rune.DecodeFromUtf8(bytes[start..], out _, out int length) == OperationStatus.Done ? 1 : -2;
            bytes = bytes[(start + length)..];
        }

        return balance > 0;
    }

    private static ArraySegment<byte> Convert(ArraySegment<byte> bytes, Encoding encoding) =>
        new(Encoding.Convert(encoding, Encoding.UTF8, bytes.Array!, bytes.Offset, bytes.Count));

    private static Encoding? WideEncodingOf(ArraySegment<byte> bytes)
    {
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            return marked;
        }

        // Without a mark, UTF-16 shows in the zero that goes with every digit and separator.
        int pairs = Math.Min(bytes.Count / 2, 2048);
        int even = Enumerable.Range(0, pairs).Count(pair => bytes.AsSpan()[2 * pair] == 0);
        int odd = Enumerable.Range(0, pairs).Count(pair => bytes.AsSpan()[(2 * pair) + 1] == 0);
        return odd > pairs / 4 && even < odd / 4 ? Encoding.Unicode : even > pairs / 4 && odd < even / 4 ? Encoding.BigEndianUnicode : null;
    }
}

using System.IO;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HeatIntegration.Solvers.Highs;

/// <summary>Reads from a library's header which platform it is for, since the system's own message rarely says.</summary>
internal static class NativeFile
{
    private const int HeaderBytes = 1024;

    /// <summary>A runtime identifier such as <c>linux-x64</c>; null where the file is no ELF, Mach-O or PE image.</summary>
    public static string? PlatformOf(string path)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        try
        {
            using var file = File.OpenRead(path);
            file.ReadExactly(header);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        return header switch
        {
            [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] => "linux-" + Processor(ReadUInt16LittleEndian(header[18..]), x64: 0x3E, arm64: 0xB7),
            [0xCF, 0xFA, 0xED, 0xFE, ..] => "osx-" + Processor(header[4], x64: 7, arm64: 12),
            [(byte)'M', (byte)'Z', ..] when ReadInt32LittleEndian(header[0x3C..]) is > 0 and < HeaderBytes - 6 and var start =>
                "win-" + Processor(ReadUInt16LittleEndian(header[(start + 4)..]), x64: 0x8664, arm64: 0xAA64),
            _ => null,
        };
    }

    private static string Processor(int code, int x64, int arm64) => code == x64 ? "x64" : code == arm64 ? "arm64" : "other";
}

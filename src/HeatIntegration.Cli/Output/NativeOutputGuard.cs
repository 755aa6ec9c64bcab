using System.Runtime.InteropServices;

namespace HeatIntegration.Cli.Output;

/// <summary>While it lives, what native code prints to standard output is thrown away.</summary>
/// <remarks>HiGHS 1.12.0 prints a debug line there whatever its options (ERGO-Code/HiGHS#2783). Only the owner of a process may do this, so the library does not.</remarks>
internal sealed partial class NativeOutputGuard : IDisposable
{
    private const int StandardOutput = 1;
    private const int WriteOnly = 1;

    private readonly int saved;

    public NativeOutputGuard()
    {
        int nowhere = OperatingSystem.IsWindows() ? Windows.Open("NUL", WriteOnly) : Unix.Open("/dev/null", WriteOnly);
        saved = nowhere < 0 ? -1 : OperatingSystem.IsWindows() ? Windows.Duplicate(StandardOutput) : Unix.Duplicate(StandardOutput);
        if (saved >= 0)
        {
            MoveToStandardOutput(nowhere);
        }
    }

    public void Dispose()
    {
        if (saved >= 0)
        {
            MoveToStandardOutput(saved);
        }
    }

    // What C has buffered must go to the old place first.
    private static void MoveToStandardOutput(int descriptor)
    {
        _ = OperatingSystem.IsWindows() ? Windows.Flush(0) : Unix.Flush(0);
        _ = OperatingSystem.IsWindows() ? Windows.Replace(descriptor, StandardOutput) : Unix.Replace(descriptor, StandardOutput);
        _ = OperatingSystem.IsWindows() ? Windows.Close(descriptor) : Unix.Close(descriptor);
    }

    private static partial class Unix
    {
        [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
        public static partial int Open(string path, int flags);

        [LibraryImport("libc", EntryPoint = "dup")]
        public static partial int Duplicate(int descriptor);

        [LibraryImport("libc", EntryPoint = "dup2")]
        public static partial int Replace(int source, int target);

        [LibraryImport("libc", EntryPoint = "close")]
        public static partial int Close(int descriptor);

        [LibraryImport("libc", EntryPoint = "fflush")]
        public static partial int Flush(nint file);
    }

    private static partial class Windows
    {
        [LibraryImport("ucrtbase", EntryPoint = "_open", StringMarshalling = StringMarshalling.Utf8)]
        public static partial int Open(string path, int flags);

        [LibraryImport("ucrtbase", EntryPoint = "_dup")]
        public static partial int Duplicate(int descriptor);

        [LibraryImport("ucrtbase", EntryPoint = "_dup2")]
        public static partial int Replace(int source, int target);

        [LibraryImport("ucrtbase", EntryPoint = "_close")]
        public static partial int Close(int descriptor);

        [LibraryImport("ucrtbase", EntryPoint = "fflush")]
        public static partial int Flush(nint file);
    }
}

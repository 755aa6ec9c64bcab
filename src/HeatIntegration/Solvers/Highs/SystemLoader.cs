using System.Reflection;
using System.Runtime.InteropServices;
#if !NET
using System.ComponentModel;
using System.Text;
#endif

namespace HeatIntegration.Solvers.Highs;

/// <summary>The system's loader of native libraries. Load throws <see cref="DllNotFoundException"/> with the reason.</summary>
internal static class SystemLoader
{
#if NET
    public static string[] PathsOf(Assembly assembly) => [assembly.Location];

    public static nint Load(string path) => NativeLibrary.Load(path);

    public static void Free(nint library) => NativeLibrary.Free(library);

    public static nint Find(nint library, string name) => NativeLibrary.TryGetExport(library, name, out nint address) ? address : 0;
#else
    private const int DependenciesBesideIt = 8;
    private const int BindNow = 2;
    private const int LocalOnMacOS = 4;

    /// <summary>.NET Framework may run a shadow copy, beside which there is no native file. The code base is the original.</summary>
    public static string[] PathsOf(Assembly assembly) =>
        assembly.Location != "" && Uri.TryCreate(assembly.CodeBase, UriKind.Absolute, out Uri? original) && original.IsFile
            ? [assembly.Location, original.LocalPath + Uri.UnescapeDataString(original.Fragment)]
            : [assembly.Location];

    public static nint Load(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            nint module = Windows.LoadLibraryExW(path, 0, DependenciesBesideIt);
            return module != 0 ? module : throw new DllNotFoundException(new Win32Exception(Marshal.GetLastWin32Error()).Message);
        }

        // The runtime binds an import at its first call, which would clear the error that is to be read.
        _ = LastUnixError();
        byte[] file = Encoding.UTF8.GetBytes(path + "\0");
        int flags = BindNow | (OperatingSystem.IsMacOS() ? LocalOnMacOS : 0);
        nint library = OnUnix(() => Glibc.dlopen(file, flags), () => Libc.dlopen(file, flags));
        return library != 0 ? library : throw new DllNotFoundException(LastUnixError());
    }

    public static void Free(nint library) =>
        _ = OperatingSystem.IsWindows() ? Windows.FreeLibrary(library) : OnUnix(() => Glibc.dlclose(library), () => Libc.dlclose(library));

    public static nint Find(nint library, string name) => OperatingSystem.IsWindows()
        ? Windows.GetProcAddress(library, name)
        : OnUnix(() => Glibc.dlsym(library, name), () => Libc.dlsym(library, name));

    private static string LastUnixError() => Marshal.PtrToStringAnsi(OnUnix(Glibc.dlerror, Libc.dlerror)) ?? "no reason";

    /// <summary>glibc has the loader in a library of its own; musl and macOS have it in the C library.</summary>
    private static T OnUnix<T>(Func<T> glibc, Func<T> libc)
    {
        try
        {
            return glibc();
        }
        catch (DllNotFoundException)
        {
            return libc();
        }
    }

    private static class Windows
    {
        [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
        public static extern nint LoadLibraryExW(string path, nint reserved, int flags);

        [DllImport("kernel32", CharSet = CharSet.Ansi, ExactSpelling = true)]
        public static extern nint GetProcAddress(nint module, string name);

        [DllImport("kernel32")]
        public static extern int FreeLibrary(nint module);
    }

    private static class Glibc
    {
        [DllImport("libdl.so.2")]
        public static extern nint dlopen(byte[] path, int flags);

        [DllImport("libdl.so.2")]
        public static extern nint dlsym(nint library, string name);

        [DllImport("libdl.so.2")]
        public static extern int dlclose(nint library);

        [DllImport("libdl.so.2")]
        public static extern nint dlerror();
    }

    private static class Libc
    {
        [DllImport("libc")]
        public static extern nint dlopen(byte[] path, int flags);

        [DllImport("libc")]
        public static extern nint dlsym(nint library, string name);

        [DllImport("libc")]
        public static extern int dlclose(nint library);

        [DllImport("libc")]
        public static extern nint dlerror();
    }
#endif
}

using System.IO;
using System.Runtime.InteropServices;

namespace HeatIntegration.Solvers.Highs;

/// <summary>Finds and loads a HiGHS library, and says what to do when that fails.</summary>
internal static class HighsLoader
{
    private const string OwnBuild = "build HiGHS as a shared library and give its path to HighsSolver.FromLibrary (heatint: --highs FILE)";

    private static readonly Version Oldest = new(1, 10, 0);
    private static readonly string[] BundledPlatforms = ["linux-x64", "linux-arm64", "osx-x64", "osx-arm64", "win-x64"];

    public static string Platform { get; } = $"{SystemName}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    private static string SystemName =>
        OperatingSystem.IsWindows() ? "win"
        : OperatingSystem.IsMacOS() ? "osx"
        : !OperatingSystem.IsLinux() ? "other"
        : RunsOnMusl() ? "linux-musl"
        : "linux";

    private static string Extension => OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so";

    public static HighsLibrary LoadBundled() => LoadBundled(Platform, SearchFolders());

    public static HighsLibrary LoadBundled(string platform, IEnumerable<string> folders)
    {
        if (!BundledPlatforms.Contains(platform))
        {
            string remedy = platform == "win-x86" ? "Run as a 64-bit process" : "Run on one of those";
            throw new SolverException(
                $"This package has no HiGHS for {platform}, only for {string.Join(", ", BundledPlatforms)}. {remedy}, or {OwnBuild}.");
        }

        string name = (OperatingSystem.IsWindows() ? "heatint-highs" : "libheatint-highs") + Extension;
        return LoadFirst(name, folders) ?? throw new SolverException(
            $"The HiGHS library '{name}' is missing from '{AppContext.BaseDirectory}' and from its folder runtimes/{platform}/native. "
            + $"Deploy that folder with the program, or publish it for {platform}, or {OwnBuild}.");
    }

    public static HighsLibrary LoadHighsNative()
    {
        var folders = SearchFolders();
        return LoadFirst("highs" + Extension, folders) ?? LoadFirst("libhighs" + Extension, folders) ?? throw new SolverException(
            $"The library 'highs{Extension}' of the Highs.Native package was not found. Reference that package from the program, "
            + "or use new HighsSolver() for the HiGHS that is included.");
    }

    public static HighsLibrary LoadFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new SolverException($"There is no file '{path}'. Give the path of the HiGHS shared library, such as libhighs{Extension}.");
        }

        nint handle = Open(path);
        try
        {
            return Bind(handle, path);
        }
        catch (EntryPointNotFoundException missing)
        {
            SystemLoader.Free(handle);
            throw new SolverException($"'{path}' has no function {missing.Message}. Give a HiGHS library of version {Oldest} or later, with its C API.", missing);
        }
    }

    /// <summary>Asks the process itself, since Mono has no runtime identifier, and a glibc system may have musl installed too.</summary>
    private static bool RunsOnMusl()
    {
        try
        {
            return File.ReadLines("/proc/self/maps").Any(mapping => mapping.Contains("/ld-musl-", StringComparison.Ordinal));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return File.Exists("/etc/alpine-release");
        }
    }

    private static unsafe HighsLibrary Bind(nint handle, string path)
    {
        var version = HighsLibrary.VersionOf(handle);
        if (version < Oldest)
        {
            throw new SolverException($"'{path}' is HiGHS {version}, which is too old. Give version {Oldest} or later.");
        }

        var library = new HighsLibrary(handle);
        nint instance = library.Create();
        int indexBytes = library.GetSizeofHighsInt(instance);
        library.Destroy(instance);
        return indexBytes == sizeof(int)
            ? library
            : throw new SolverException($"'{path}' was built with 64-bit indices. Build HiGHS without HIGHSINT64.");
    }

    private static nint Open(string path)
    {
        try
        {
            return SystemLoader.Load(path);
        }
        catch (Exception failure) when (failure is DllNotFoundException or BadImageFormatException)
        {
            throw new SolverException(WhyNotLoaded(path, failure), failure);
        }
    }

    private static string WhyNotLoaded(string path, Exception failure)
    {
        string? builtFor = NativeFile.PlatformOf(path);
        if (builtFor is null)
        {
            return $"'{path}' is not a native library, or is damaged. Reinstall the package, or give the HiGHS shared library for {Platform}.";
        }

        if (builtFor != Platform)
        {
            return $"'{path}' is built for {builtFor}, but this process runs on {Platform}. Publish the program for {Platform}, or give a HiGHS built for it.";
        }

        string runtime = OperatingSystem.IsWindows() ? "the Microsoft Visual C++ redistributable (x64)" : "a current C++ runtime (libstdc++6 on Linux)";
        return $"'{path}' could not be loaded, most likely for want of a library that it needs. Install {runtime}. The system said: {failure.Message.Trim()}";
    }

    private static HighsLibrary? LoadFirst(string name, IEnumerable<string> folders) =>
        folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is { } path ? LoadFile(path) : null;

    /// <summary>Where the host puts a package's native files, and where a project reference or a plug-in's folder has them.</summary>
    private static string[] SearchFolders()
    {
        // An assembly that was loaded from memory or from a single file has no location.
        var homes = SystemLoader.PathsOf(typeof(HighsLoader).Assembly).Where(path => path != "").Select(Path.GetDirectoryName)
            .Prepend(AppContext.BaseDirectory).OfType<string>();
        string hostFolders = AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "";
        return
        [
            .. homes.SelectMany(home => new[] { Path.Combine(home, "runtimes", Platform, "native"), home }),
            .. hostFolders.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
        ];
    }
}

using HeatIntegration.Solvers.Highs;

namespace HeatIntegration.Solvers;

/// <summary>The HiGHS solver, run in this process. Safe to share between threads; each solve uses one core.</summary>
/// <remarks>The native library is loaded on first use, and stays loaded.</remarks>
public sealed class HighsSolver : ISolver
{
    private readonly Lazy<HighsLibrary> library;

    /// <summary>The HiGHS that ships in this package.</summary>
    public HighsSolver()
        : this(HighsLoader.LoadBundled)
    {
    }

    private HighsSolver(Func<HighsLibrary> load) => library = new Lazy<HighsLibrary>(load);

    /// <inheritdoc/>
    public string Name => "HiGHS";

    /// <summary>The version of the native library.</summary>
    /// <exception cref="SolverException">The library cannot be loaded.</exception>
    public Version Version => library.Value.Version;

    /// <summary>Another build of HiGHS: a shared library of version 1.10 or later with 32-bit indices.</summary>
    public static HighsSolver FromLibrary(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        string fullPath = System.IO.Path.GetFullPath(path);
        return new HighsSolver(() => HighsLoader.LoadFile(fullPath));
    }

    /// <summary>The HiGHS of the <c>Highs.Native</c> package, which the program must reference.</summary>
    public static HighsSolver FromHighsNativePackage() => new(HighsLoader.LoadHighsNative);

    /// <inheritdoc/>
    public ISolverSession Open(LinearModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return RescalingSession.Open(model, scaled => new HighsSession(library.Value, scaled));
    }
}

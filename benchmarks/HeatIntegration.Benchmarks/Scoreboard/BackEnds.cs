using System.Reflection;
using HeatIntegration.OrTools;
using HeatIntegration.Solvers;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>The solvers that the plain model can be run on.</summary>
internal static class BackEnds
{
    public static IEnumerable<ISolver> Named(string name) => name switch
    {
        "highs" => [new HighsSolver()],
        "scip" => [new ScipSolver()],
        "cbc" => [new CbcSolver()],
        _ => [],
    };

    /// <summary>One of each public solver in an assembly that can be made without arguments.</summary>
    public static IEnumerable<ISolver> In(FileInfo assembly) =>
        Assembly.LoadFrom(assembly.FullName).GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(ISolver)) && !type.IsAbstract && type.GetConstructor(Type.EmptyTypes) is not null)
            .Select(type => (ISolver)Activator.CreateInstance(type)!);
}

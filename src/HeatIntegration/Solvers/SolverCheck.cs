using System.Collections.Immutable;
using HeatIntegration.Solvers.Conformance;

namespace HeatIntegration.Solvers;

/// <summary>One promise that every <see cref="ISolver"/> must keep. Run <see cref="All"/> against a back end of your own, from any test framework.</summary>
public sealed class SolverCheck
{
    private readonly Action<ISolver> check;

    private SolverCheck(Action<ISolver> check) => this.check = check;

    /// <summary>The conformance suite. It takes a few seconds.</summary>
    public static ImmutableArray<SolverCheck> All { get; } =
        [.. LinearChecks.All.Concat(IntegerChecks.All).Concat(StoppingChecks.All).Select(check => new SolverCheck(check))];

    /// <summary>What is promised, such as <c>FindsTheOptimumOfALinearProgram</c>.</summary>
    public string Name => check.Method.Name;

    /// <summary>Returns null where the solver keeps the promise, and otherwise what it did wrong.</summary>
    public string? Run(ISolver solver)
    {
        ArgumentNullException.ThrowIfNull(solver);
        try
        {
            check(solver);
            return null;
        }
        catch (Exception fault)
        {
            return $"{solver.Name} fails {Name}: {(fault is SolverException ? fault.Message : fault)}";
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;
}

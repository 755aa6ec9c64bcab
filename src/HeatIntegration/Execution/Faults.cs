using System.Collections.Immutable;
using System.Diagnostics;
using HeatIntegration.Solvers;

namespace HeatIntegration.Execution;

/// <summary>The checks that failed in one call, each of which the call got round. Safe to share between threads.</summary>
/// <remarks>They go into the result's warnings, and to the host's trace listeners, through which the tests see them.</remarks>
internal sealed class Faults
{
    private readonly Lock gate = new();

    /// <summary>Each different one once, in the order in which they arose.</summary>
    public ImmutableArray<string> Messages { get; private set; } = [];

    /// <summary>Records a failed check of the library's own work.</summary>
    public void Report(FormattableString what) =>
        Add($"{FormattableString.Invariant(what)} This is a fault in the library; please report it with the problem.");

    /// <summary>Records a failed check of a solver's answer.</summary>
    public void Report(ISolver solver, FormattableString what) =>
        Add($"{FormattableString.Invariant(what)} The solver, {solver.Name}, may be at fault; try another.");

    private void Add(string message)
    {
        lock (gate)
        {
            if (!Messages.Contains(message))
            {
                Messages = Messages.Add(message);
                Trace.TraceError($"{nameof(HeatIntegration)}: {message}");
            }
        }
    }
}

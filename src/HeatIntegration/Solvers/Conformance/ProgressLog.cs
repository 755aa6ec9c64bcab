using System.Collections.Concurrent;

namespace HeatIntegration.Solvers.Conformance;

/// <summary>Keeps what a solver reports. It need report nothing, but what it does report must be true.</summary>
internal sealed class ProgressLog : IProgress<SolverProgress>
{
    private readonly ConcurrentQueue<SolverProgress> received = [];

    public void Report(SolverProgress value) => received.Enqueue(value);

    public void ExpectTruthful(LinearModel model, double optimum)
    {
        foreach (var report in received)
        {
            Expect.AtMost(report.Bound, optimum);
            if (report.HasSolution)
            {
                Expect.Feasible(model, report.Values, report.Objective);
            }
        }
    }
}

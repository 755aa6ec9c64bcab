using HeatIntegration.Solvers;

namespace Stages;

/// <summary>A back end that counts its solves and leaves the work to HiGHS. Put a call to your own solver in its place.</summary>
/// <remarks>
/// To put it on the scoreboard beside the other back ends, build this project and run
/// <c>dotnet run --project benchmarks/HeatIntegration.Benchmarks -- scoreboard samples/problems --solver artifacts/bin/Stages/debug/Stages.dll</c>.
/// </remarks>
public sealed class CountingSolver : ISolver
{
    private readonly HighsSolver engine = new();
    private int solves;

    public string Name => "Counting";

    public int Solves => solves;

    public ISolverSession Open(LinearModel model) => new Session(this, model);

    private sealed class Session(CountingSolver owner, LinearModel model) : SolverSession(model)
    {
        // Model.Variables, Model.Constraints and Model.TermsOf(row) are the program to minimise.
        protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken)
        {
            Interlocked.Increment(ref owner.solves);
            return owner.engine.Solve(Model, settings, progress, cancellationToken);
        }
    }
}

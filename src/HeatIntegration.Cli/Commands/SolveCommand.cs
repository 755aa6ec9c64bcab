using HeatIntegration.Cli.Display;
using HeatIntegration.Cli.Output;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Cli.Commands;

/// <summary>The course of every command that computes: check, read, call the library, show and save.</summary>
internal static class SolveCommand
{
    public delegate SynthesisResult Call(Problem problem, SynthesisOptions options, IProgress<SearchProgress>? progress, CancellationToken token);

    public delegate SynthesisResult NetworkCall(
        Problem problem, Network network, SynthesisOptions options, IProgress<SearchProgress>? progress, CancellationToken token);

    public static ExitCode Run(Invocation line, NetworkCall call) => Run(line, read =>
    {
        var file = line.ReadNetwork(read);
        return ((problem, options, progress, token) => call(problem, file.Network, options, progress, token), file.Warnings);
    });

    /// <param name="line">The command line.</param>
    /// <param name="prepare">Reads whatever else the call needs, and gives the warnings that it has shown.</param>
    public static ExitCode Run(Invocation line, Func<Problem, (Call Call, IReadOnlyList<string> Warnings)> prepare)
    {
        var outputs = new ResultOutputs(line);
        var (problem, problemWarnings) = line.ReadProblem();
        outputs.CheckPeriod(problem);
        var (call, otherWarnings) = prepare(problem);
        string[] shownWarnings = [.. problemWarnings.Union(otherWarnings)];
        var result = Solve(line, problem, call).WithWarnings(shownWarnings);

        // The files come first: they are what the time was spent on.
        bool isSaved = outputs.Write(result);
        if (!outputs.UsesStandardOutput)
        {
            ResultTables.Print(result, line.Terminal);
        }

        string?[] warnings = [.. result.Warnings, result.Design?.Message, result.Sweep?.Message];
        foreach (string warning in warnings.Except([.. shownWarnings, result.Message]).OfType<string>())
        {
            line.Terminal.Warn(warning);
        }

        if (result.Message is { } message)
        {
            line.Terminal.Error(message);
        }

        return result.Outcome switch
        {
            SynthesisOutcome.Answered when isSaved => ExitCode.Answer,
            SynthesisOutcome.NoAnswer when isSaved => ExitCode.NoAnswer,
            _ => ExitCode.Failure,
        };
    }

    private static SynthesisResult Solve(Invocation line, Problem problem, Call call)
    {
        var options = line.Options();
        string Clock() => Invariant($"{line.Elapsed.TotalSeconds:0.0} of {Printable.Brief(line.TimeLimit.TotalSeconds)} s");
        using var guard = line.Terminal.OwnsProcess ? new NativeOutputGuard() : null;
        using var progress = line.Terminal.IsLive ? new ProgressLine(line.Terminal.Status, Clock) : null;
        return call(problem, options, progress, line.Token);
    }
}

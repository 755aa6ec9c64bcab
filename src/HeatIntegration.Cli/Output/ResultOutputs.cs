using System.CommandLine;
using HeatIntegration.Cli.Commands;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Reports;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Cli.Output;

/// <summary>The files that a command line asks for.</summary>
internal sealed class ResultOutputs
{
    private readonly Invocation line;
    private readonly (Kind Kind, string Path)[] asked;

    /// <exception cref="UsageException">One of the files could not be saved, or would replace an input.</exception>
    public ResultOutputs(Invocation line)
    {
        this.line = line;
        Kind[] kinds =
        [
            new(Flags.Json, _ => true, ResultFile.Write),
            new(Flags.Expanded, _ => true, (result, stream) => ProblemFile.Write(result.Problem, stream)),
            new(Flags.Report, _ => true, AsText((result, text) => text.Write(HtmlReport.ToHtml(result)))),
            new(Flags.Excel, _ => true, ExcelReport.Write),
            new(Flags.Diagram, result => result.HasNetwork, AsText((result, text) => text.Write(GridDiagram.ToSvg(result, line.Get(Flags.Period)) + "\n"))),
            new(Flags.WriteModel, result => line.Command == "target" || result.Matches is not null, AsText(WriteModel)),
        ];
        asked = [.. kinds.Where(kind => line.Get(kind.Flag) is not null).Select(kind => (kind, line.Get(kind.Flag)!))];
        OutputPaths.Check(asked.Select(output => ((Symbol)output.Kind.Flag, output.Path)), line.InputPaths);
    }

    public bool UsesStandardOutput => asked.Any(output => output.Path == OutputPaths.StandardOutput);

    public void CheckPeriod(Problem problem)
    {
        if (line.Get(Flags.Period) is { } name && !problem.Periods.Any(period => period.Name == name))
        {
            throw new UsageException($"--period is '{name}', but the problem has no such period. Give one of its own, such as '{problem.Periods[0].Name}'.");
        }

        if (line.Get(Flags.Period) is not null && line.Get(Flags.Diagram) is null)
        {
            line.Terminal.Warn("--period only chooses what --diagram shows, so it changes nothing here.");
        }
    }

    /// <summary>One file that fails does not stop the others. False if any did.</summary>
    public bool Write(SynthesisResult result) => asked.Aggregate(true, (isSaved, output) => TryWrite(output.Kind, output.Path, result) && isSaved);

    private static Action<SynthesisResult, System.IO.Stream> AsText(Action<SynthesisResult, TextWriter> write) => (result, stream) =>
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        write(result, text);
    };

    private static void WriteModel(SynthesisResult result, TextWriter text) => MpsWriter.Write(
        result.Matches is { } matches
            ? MatchModelBuilder.Build(matches.Targets, matches.CountRule)
            : TargetModelBuilder.Build(result.Problem),
        text);

    private bool TryWrite(Kind kind, string path, SynthesisResult result)
    {
        if (!kind.Applies(result))
        {
            line.Terminal.Warn($"'{path}' was not written, as the run gave nothing for {kind.Flag.Name}.");
            return true;
        }

        try
        {
            line.Save(path, stream => kind.Write(result, stream));
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            line.Terminal.Error($"'{path}' was not written. {fault.Message}");
            return false;
        }
    }

    private sealed record Kind(Option<string?> Flag, Func<SynthesisResult, bool> Applies, Action<SynthesisResult, System.IO.Stream> Write);
}

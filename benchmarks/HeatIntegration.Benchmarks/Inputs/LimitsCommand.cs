using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Matching;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Gives input just past each limit to a fresh process whose heap is capped at 1 GB, and times its refusal, start-up included.</summary>
internal static class LimitsCommand
{
    private const string OneGigabyte = "0x40000000";
    private const int Refused = 2;

    public static Command Create()
    {
        (Argument<string> stage, Argument<string> file) = (new("stage"), new("file"));
        Command probe = new("probe") { stage, file };
        probe.Hidden = true;
        probe.SetAction(given => Probe(given.GetValue(stage)!, given.GetValue(file)!));
        Command command = new("limits", "The time and memory that it takes to refuse input just past each limit.") { probe, CommonOptions.Only };
        command.SetAction(given => Run(given.GetValue(CommonOptions.Only) ?? []));
        return command;
    }

    private static int Run(string[] patterns)
    {
        Console.WriteLine($"{Hardware.Line} Each row is a new process with its heap capped at 1 GB.");
        var table = new MarkdownTable("Input", "File, MB", "Outcome", "Time, s", "CPU, s", "Peak, MB");
        string path = Path.GetTempFileName();
        try
        {
            return OversizeInputs.All.Concat(PlantInputs.All).Where(input => CommonOptions.Picks(patterns, input.Name)).Count(input =>
            {
                File.WriteAllBytes(path, input.Make());
                var clock = Stopwatch.StartNew();
                (int exit, string[] lines) = Launch(input.Stage, path);
                bool isRight = input.Refusal is null ? exit == 0 : exit == Refused && lines[^1].Contains(input.Refusal, StringComparison.Ordinal);
                string outcome = !isRight ? $"WRONG: {lines[^1]}" : exit == 0 ? "accepted" : "refused";
                table.Row(input.Name, Math.Round(new FileInfo(path).Length / (double)(1 << 20), 1), outcome, clock.Elapsed.TotalSeconds, lines[0], lines.ElementAtOrDefault(1));
                return !isRight;
            });
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static (int Exit, string[] Lines) Launch(string stage, string path)
    {
        string[] arguments = ["limits", "probe", stage, path];
        bool isHosted = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        var start = new ProcessStartInfo(Environment.ProcessPath!, isHosted ? [typeof(LimitsCommand).Assembly.Location, .. arguments] : arguments)
        {
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = OneGigabyte },
        };
        using Process child = Process.Start(start)!;
        string[] lines = child.StandardOutput.ReadToEnd().TrimEnd().Split(Environment.NewLine);
        child.WaitForExit();
        return (child.ExitCode, lines);
    }

    private static int Probe(string stage, string path)
    {
        string? refusal = null;
        try
        {
            RunStage(stage, path);
        }
        catch (Exception error) when (error is InputFileException or ProblemException)
        {
            refusal = error.Message;
        }

        using var self = Process.GetCurrentProcess();
        Console.WriteLine($"{self.TotalProcessorTime.TotalSeconds:0.00}");
        Console.WriteLine(self.PeakWorkingSet64 >> 20);
        Console.WriteLine(refusal);
        return refusal is null ? 0 : Refused;
    }

    private static void RunStage(string stage, string path)
    {
        if (stage.Split(' ') is ["network", var streams, var periods])
        {
            NetworkFile.Read(path, ProblemGenerator.Generate(int.Parse(streams, null), int.Parse(periods, null)));
            return;
        }

        using var pipe = stage == "pipe" ? new UnseekableFile(path) : null;
        Problem problem = (pipe is null ? ProblemFile.Read(path, new() { MinApproach = 10 }) : ProblemFile.Read(pipe)).Problem;
        var options = new SynthesisOptions { TimeLimit = TimeSpan.FromSeconds(10) };
        _ = stage switch
        {
            "match" => Synthesis.Match(problem, options),
            "plain" => Synthesis.Match(problem, options with { Engine = MatchEngine.Plain }),
            "target" => Synthesis.Target(problem, options),
            _ => null,
        };
    }

    /// <summary>Does not tell its length in advance, as a pipe or an upload does not.</summary>
    private sealed class UnseekableFile(string path) : FileStream(path, FileMode.Open, FileAccess.Read)
    {
        public override bool CanSeek => false;
    }
}

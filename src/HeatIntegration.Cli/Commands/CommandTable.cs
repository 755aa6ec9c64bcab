using System.CommandLine;
using HeatIntegration.Files;

namespace HeatIntegration.Cli.Commands;

/// <summary>Each command: its options, and the library call that it stands for.</summary>
internal static class CommandTable
{
    private static readonly Option[] Reading =
        [Flags.MinApproach, Flags.Encoding, Flags.DecimalMark, Flags.Sheet, Flags.Column, Flags.SkipBadReadings];

    private static readonly Option[] Common = [Flags.Json, Flags.Report, Flags.Excel, Flags.TimeLimit, Flags.Threads, Flags.Seed, .. Reading];
    private static readonly Option[] OfNetworks = [Flags.ExchangerApproach, Flags.Diagram, Flags.Period];

    public static (Command Command, Func<Invocation, ExitCode> Run)[] Create() =>
    [
        Solving(
            "target",
            "Each period's least utilities and its pinches.",
            [Flags.Engine, Flags.WriteModel, Flags.Expanded, Flags.Highs],
            _ => Synthesis.Target),
        Solving(
            "match",
            "The targets, and the fewest units that meet them in every period.",
            [Flags.Count, Flags.Engine, Flags.Alternatives, Flags.WriteModel, Flags.Expanded, Flags.Highs],
            _ => Synthesis.Match),
        Solving(
            "design",
            "One network for all periods, sized where film coefficients are given.",
            [
                Flags.Objective, Flags.Designs, Flags.MaxBranches, Flags.ParallelUtilities, Flags.Flexibility, Flags.Expanded, Flags.Highs,
                .. OfNetworks,
            ],
            _ => Synthesis.Design),
        Solving("rate", "How a given network runs in this problem's periods.", [Flags.Network, .. OfNetworks], line =>
        {
            var network = ResultFile.ReadNetwork(line.Get(Flags.Network)!);
            return (problem, options, progress, token) => Synthesis.Rate(problem, network, options, progress, token);
        }),
        Solving("flexibility", "The flexibility index of a given network.", [Flags.Network, .. OfNetworks], line =>
        {
            var network = ResultFile.ReadNetwork(line.Get(Flags.Network)!);
            return (problem, options, progress, token) => Synthesis.Flexibility(problem, network, options, progress, token);
        }),
        Solving("sweep", "Targets and cost against the minimum approach.", [Flags.Approaches], _ => Synthesis.Sweep),
        (Define("convert", "Write a stream table as a problem file.", Flags.Problem, [Flags.ConvertedJson, .. Reading]), FileCommands.Convert),
        (Define("template", "Write a stream table to fill in.", Flags.Template, []), FileCommands.Template),
    ];

    private static (Command, Func<Invocation, ExitCode>) Solving(string name, string description, Option[] own, Func<Invocation, SolveCommand.Call> prepare) =>
        (Define(name, description, Flags.Problem, [.. own, .. Common]), line => SolveCommand.Run(line, prepare));

    private static Command Define(string name, string description, Argument argument, Option[] options)
    {
        var command = new Command(name, description) { argument };
        foreach (var option in options)
        {
            command.Add(option);
        }

        return command;
    }
}

using System.CommandLine;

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
            Synthesis.Target),
        Solving(
            "match",
            "The targets, and the fewest units that meet them in every period.",
            [Flags.Count, Flags.Engine, Flags.Alternatives, Flags.WriteModel, Flags.Expanded, Flags.Highs],
            Synthesis.Match),
        Solving(
            "design",
            "One network for all periods, sized where film coefficients are given.",
            [
                Flags.Objective, Flags.Designs, Flags.MaxBranches, Flags.ParallelUtilities, Flags.Flexibility, Flags.Expanded, Flags.Highs,
                .. OfNetworks,
            ],
            Synthesis.Design),
        OnNetwork("check", "A network as typed: what it breaks, what it costs, and why it exceeds the targets.", [], Synthesis.Check),
        OnNetwork("rate", "How a given network runs in this problem's periods.", [], Synthesis.Rate),
        OnNetwork(
            "retrofit",
            "The best changes to a network that stands, within each number of structural changes.",
            [Flags.MaxChanges, Flags.MaxBranches, Flags.ParallelUtilities, Flags.Expanded, Flags.Highs],
            Synthesis.Retrofit),
        OnNetwork("flexibility", "The flexibility index of a given network.", [], Synthesis.Flexibility),
        Solving("sweep", "Targets and cost against the minimum approach.", [Flags.Approaches], Synthesis.Sweep),
        (Define("convert", "Write a stream table as a problem file.", Flags.Problem, [Flags.ConvertedJson, .. Reading]), FileCommands.Convert),
        (Define("template", "Write a table of streams or exchangers to fill in.", Flags.Template, [Flags.For]), FileCommands.Template),
    ];

    private static (Command, Func<Invocation, ExitCode>) Solving(string name, string description, Option[] own, SolveCommand.Call call) =>
        (Define(name, description, Flags.Problem, [.. own, .. Common]), line => SolveCommand.Run(line, _ => (call, [])));

    private static (Command, Func<Invocation, ExitCode>) OnNetwork(
        string name, string description, Option[] own, SolveCommand.NetworkCall call) =>
        (Define(name, description, Flags.Problem, [Flags.Network, Flags.NetworkSheet, .. own, .. OfNetworks, .. Common]),
            line => SolveCommand.Run(line, call));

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

using System.CommandLine;
using HeatIntegration.Cli.Commands;
using HeatIntegration.Cli.Display;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Solvers;

namespace HeatIntegration.Cli;

/// <summary>Parses a command line, runs it, and turns whatever happens into a message and an exit code.</summary>
internal static class Tool
{
    private const string Purpose = "Designs heat exchanger networks for plants that run in several modes. Heat is in kW, area in m2.";

    public static int Run(string[] arguments, Terminal terminal, CancellationToken token)
    {
        try
        {
            return Dispatch(arguments, terminal, token);
        }
        catch (Exception fault) when (fault is UsageException or InputFileException or ProblemException)
        {
            terminal.Error(fault.Message);
            return (int)ExitCode.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Error(fault is SolverException or IOException or UnauthorizedAccessException ? fault.Message : $"This is a fault in heatint. Please report it with the input.\n{fault}");
            return (int)ExitCode.Failure;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal, CancellationToken token)
    {
        var root = new Command("heatint", Purpose) { new System.CommandLine.Help.HelpOption(), new VersionOption() };
        foreach (var (command, run) in CommandTable.Create())
        {
            command.SetAction(parsed => (int)run(new Invocation(parsed, terminal, token)));
            root.Add(command);
        }

        // A file may well be called @plant.csv.
        var line = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (line.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            string help = line.CommandResult.Command == root ? "heatint --help" : $"heatint {line.CommandResult.Command.Name} --help";
            throw new UsageException($"{string.Join('\n', line.Errors.Select(error => error.Message))}\nRun '{help}' for the usage.");
        }

        using var usage = new StringWriter();
        int code = line.Invoke(new InvocationConfiguration { Output = usage, EnableDefaultExceptionHandler = false });
        terminal.Out.Write(usage.ToString());
        return code;
    }
}

using System.CommandLine;
using System.Diagnostics;
using System.Text;
using HeatIntegration.Cli.Display;
using HeatIntegration.Cli.Output;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Solvers;

namespace HeatIntegration.Cli.Commands;

/// <summary>One parsed command line, as the library's inputs.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken token)
{
    // TimeSpan cannot hold every number that can be typed.
    private const double LongestSeconds = 1e9;

    private readonly long started = Stopwatch.GetTimestamp();

    public string Command => parsed.CommandResult.Command.Name;

    public Terminal Terminal => terminal;

    public CancellationToken Token => token;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public TimeSpan TimeLimit => Get(Flags.TimeLimit) is { } seconds ? TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds)) : new SynthesisOptions().TimeLimit;

    public IEnumerable<string> InputPaths => new[] { Get(Flags.Problem), Get(Flags.Network) }.OfType<string>();

    /// <summary>The default where the option was not given, or is not this command's.</summary>
    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public string? Get(Argument<string> argument) => parsed.GetValue(argument);

    /// <summary>Shows the reader's warnings at once, so that a misreading need not be waited out.</summary>
    public (Problem Problem, IReadOnlyList<string> Warnings) ReadProblem()
    {
        var file = ProblemFile.Read(Get(Flags.Problem)!, Reading());
        foreach (string warning in file.Warnings)
        {
            terminal.Warn(warning);
        }

        var problem = Get(Flags.ExchangerApproach) is { } approach ? file.Problem.WithExchangerApproach(approach) : file.Problem;
        return (problem, file.Warnings);
    }

    public NetworkFile ReadNetwork(Problem problem)
    {
        var options = new ReadOptions { Encoding = Get(Flags.Encoding), DecimalMark = Get(Flags.DecimalMark) };
        options = Get(Flags.NetworkSheet) switch
        {
            null => options,
            var name when string.IsNullOrWhiteSpace(name) =>
                throw new UsageException("--network-sheet is blank. Give the name of a sheet."),
            var name => options.WithSheet(name),
        };
        var file = NetworkFile.Read(Get(Flags.Network)!, problem, options);
        file.Warnings.ToList().ForEach(terminal.Warn);
        return file;
    }

    public void Save(string path, Action<System.IO.Stream> write)
    {
        if (path == OutputPaths.StandardOutput)
        {
            using var content = new MemoryStream();
            write(content);
            terminal.Out.Write(Encoding.UTF8.GetString(content.ToArray()));
        }
        else
        {
            OutputFile.Write(path, write);
        }
    }

    /// <summary>The options, with the time that is left now.</summary>
    public SynthesisOptions Options()
    {
        var defaults = new SynthesisOptions();
        return defaults.WithMaxChanges(Get(Flags.MaxChanges) ?? defaults.MaxChanges) with
        {
            Solver = Get(Flags.Highs) is { } path ? Load(path) : defaults.Solver,
            Threads = Get(Flags.Threads) ?? defaults.Threads,
            Seed = Get(Flags.Seed) ?? defaults.Seed,
            CountRule = Get(Flags.Count),
            Engine = Get(Flags.Engine),
            Alternatives = Get(Flags.Alternatives) ?? defaults.Alternatives,
            Objective = Get(Flags.Objective),
            MaxBranches = Get(Flags.MaxBranches) ?? defaults.MaxBranches,
            Designs = Get(Flags.Designs) ?? defaults.Designs,
            ParallelUtilities = Get(Flags.ParallelUtilities),
            FlexibilityIndex = Get(Flags.Flexibility),
            SweepApproaches = [.. Get(Flags.Approaches) ?? []],
            TimeLimit = TimeSpan.FromTicks(Math.Max(0, (TimeLimit - Elapsed).Ticks)),
        };
    }

    private ReadOptions Reading()
    {
        var options =
            new ReadOptions { MinApproach = Get(Flags.MinApproach), Encoding = Get(Flags.Encoding), DecimalMark = Get(Flags.DecimalMark) };
        options = (Get(Flags.Sheet) ?? []).Aggregate(options, WithSheet);
        options = (Get(Flags.Column) ?? []).Aggregate(options, WithColumn);
        return options.WithSkipBadReadings(Get(Flags.SkipBadReadings));
    }

    private static ReadOptions WithSheet(ReadOptions options, string name) =>
        string.IsNullOrWhiteSpace(name) ? throw new UsageException("--sheet is blank. Give the name of a sheet.") : options.WithSheet(name);

    private static ReadOptions WithColumn(ReadOptions options, string statement)
    {
        int equals = statement.LastIndexOf('=');
        if (equals < 0 || string.IsNullOrWhiteSpace(statement[..equals]))
        {
            throw new UsageException($"--column is '{statement}'. Give a heading and a field, such as \"T1=supply\".");
        }

        try
        {
            return options.WithColumn(statement[..equals].Trim(), statement[(equals + 1)..].Trim());
        }
        catch (ArgumentException refused)
        {
            throw new UsageException($"--column is '{statement}'. {refused.Message}");
        }
    }

    // A library that will not load is to say so now, not when the search first needs it.
    private HighsSolver Load(string path)
    {
        var solver = HighsSolver.FromLibrary(path);
        terminal.Note($"Using HiGHS {solver.Version} from '{path}'.");
        return solver;
    }
}

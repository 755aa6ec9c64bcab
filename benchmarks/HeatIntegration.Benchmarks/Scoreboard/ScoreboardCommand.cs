using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Matching;
using HeatIntegration.OrTools;
using HeatIntegration.Solvers;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>The default engine against the plain model and the published counts, on a folder of cases.</summary>
internal static class ScoreboardCommand
{
    private const double EarlyLook = 20;

    private static readonly Option<CountRule> Count = new("--count") { Description = "The counting rule." };
    private static readonly Option<FileInfo> Solver = new Option<FileInfo>("--solver") { Description = "An assembly whose public ISolvers run the plain model too." }.AcceptExistingOnly();
    private static readonly Option<double> PlainTimeLimit = CommonOptions.Positive("--plain-time-limit", "Seconds for each plain run, if fewer than --time-limit.", double.PositiveInfinity);
    private static readonly Option<bool> PlainIfProvable = new("--plain-if-provable") { Description = "Run the plain model only where reference.csv has a proof time for it." };
    private static readonly Option<int> SideBySide = CommonOptions.Positive("--side-by-side", "How many plain runs, of one thread each, go at once.", 1);
    private static readonly Option<double> CrossCheck = new("--cross-check") { Description = "Seconds for SCIP on each case that the default engine proves." };
    private static readonly Option<string[]> Named = new Option<string[]>("--backends")
    {
        Description = "What runs the plain model.",
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["highs"],
    }.AcceptOnlyFromAmong("highs", "scip", "cbc", "none");

    public static Command Create()
    {
        var command = new Command("scoreboard", "Fewest matches: the default engine against the plain model on each back end.")
        {
            CommonOptions.Folder, CommonOptions.Only, CommonOptions.TimeLimit, CommonOptions.Threads, CommonOptions.Seed,
            Count, Named, Solver, PlainTimeLimit, PlainIfProvable, SideBySide, CrossCheck,
        };
        command.SetAction(Execute);
        return command;
    }

    private static int Execute(ParseResult given)
    {
        var cases = BenchmarkCase.Load(given.GetRequiredValue(CommonOptions.Folder), given.GetValue(CommonOptions.Only));
        ISolver[] own = given.GetValue(Solver) is { } assembly ? [.. BackEnds.In(assembly)] : [];
        if (cases.Length == 0 || (own.Length == 0 && given.GetValue(Solver) is not null))
        {
            Console.Error.WriteLine(cases.Length == 0 ? "No JSON problem in that folder fits --only." : "That assembly has no public ISolver that can be made without arguments.");
            return 2;
        }

        double limit = given.GetValue(CommonOptions.TimeLimit);
        var options = new MatchOptions
        {
            CountRule = given.GetValue(Count),
            TimeLimit = TimeSpan.FromSeconds(limit),
            Threads = given.GetValue(CommonOptions.Threads),
            Seed = given.GetValue(CommonOptions.Seed),
        };
        MatchOptions Plain(ISolver solver, double seconds) => options with { Engine = MatchEngine.Plain, Solver = solver, TimeLimit = TimeSpan.FromSeconds(seconds) };
        MatchOptions[] plain = [.. given.GetRequiredValue(Named).SelectMany(BackEnds.Named).Concat(own).Select(solver => Plain(solver, Math.Min(limit, given.GetValue(PlainTimeLimit))))];
        Console.WriteLine($"{Hardware.Line} {options.CountRule} rule, {limit} s, {options.Threads} threads, seed {options.Seed}. Times are seconds from the loaded problem.");
        WarmUp([options, .. plain]);

        var ours = RunOurs(cases, options);
        var feasible = ours.Where(run => run.Result?.Targets.IsFeasible == true).ToList();
        var chosen = feasible.Where(run => !given.GetValue(PlainIfProvable) || Summary.ReferenceOptimum(run) is not null);
        var rivals = RunPlain([.. chosen.SelectMany(run => plain.Select(each => (run, each)))], given.GetValue(SideBySide));
        var proven = feasible.Where(run => run.SecondsToProof is not null && given.GetValue(CrossCheck) > 0);
        var checks = RunPlain([.. proven.Select(run => (run, Plain(new ScipSolver(), given.GetValue(CrossCheck))))], given.GetValue(SideBySide));
        return Summary.Print(feasible, rivals, checks) ? 0 : 1;
    }

    private static void WarmUp(MatchOptions[] all)
    {
        foreach (var (options, size) in all.SelectMany(options => new[] { (6, 1), (6, 3), (14, 1), (14, 3) }.Select(size => (options, size))))
        {
            var subject = new BenchmarkCase("warm-up", ProblemGenerator.Generate(size.Item1, size.Item2), new Dictionary<string, string>());
            new Run(subject, options with { TimeLimit = TimeSpan.FromSeconds(0.3) }).Confirm();
        }
    }

    private static List<Run> RunOurs(BenchmarkCase[] cases, MatchOptions options)
    {
        bool isPairs = options.CountRule == CountRule.Pairs;
        var table = new MarkdownTable(
            "Case", "Streams", "Periods", "Count", "Bound", "Status", "To count", "To proof", $"At {EarlyLook} s", "Peak MB", isPairs ? "Published" : "Best known", isPairs ? "Published bound" : "Plain bound");
        var runs = new List<Run>();
        foreach (var subject in cases)
        {
            GC.Collect();
            var run = new Run(subject, options);
            using var process = Process.GetCurrentProcess();
            long peak = process.PeakWorkingSet64 >> 20;
            runs.Add(run.Confirm());
            table.Row(
                subject.Name, subject.Streams, subject.Problem.Periods.Length, run.Count, run.Bound, run.Status, run.SecondsTo(run.Count), run.SecondsToProof, run.CountAt(EarlyLook), peak,
                subject.Figure(isPairs ? "pairsPublished" : "unitsBest"), subject.Figure(isPairs ? "pairsPublishedBound" : "plainBound60s"));
        }

        return runs;
    }

    private static List<Duel> RunPlain((Run Ours, MatchOptions Options)[] jobs, int atOnce)
    {
        var duels = new List<Duel>();
        if (jobs.Length == 0)
        {
            return duels;
        }

        var table = new MarkdownTable("Case", "Plain on", "Limit", "Count", "Bound", "Status", "To count", "To proof", "Ours to its count", "Times sooner", "Proof times sooner");
        var queue = Partitioner.Create(jobs.AsEnumerable(), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(queue, new() { MaxDegreeOfParallelism = atOnce }, job =>
        {
            var run = new Run(job.Ours.Case, job.Options).Confirm();
            var duel = new Duel(job.Ours, run);
            lock (duels)
            {
                duels.Add(duel);
                table.Row(
                    run.Case.Name, job.Options.Solver.Name, job.Options.TimeLimit.TotalSeconds, run.Count, run.Bound, run.Status, run.SecondsTo(run.Count), run.SecondsToProof,
                    job.Ours.SecondsTo(run.Count), duel.CountRatio, duel.ProofRatio);
            }
        });
        return duels;
    }
}

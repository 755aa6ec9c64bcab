using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>The default engine. It works in rounds of fixed work, and tasks share what they know only between rounds, so timing changes no result.</summary>
internal sealed class SearchEngine(MatchGraph graph, MatchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
{
    // Work is in steps of some 25 nanoseconds.
    private const long FirstRound = 5_000;
    private const long LongestRound = 8_000_000;
    private const long ShortestThreadedRound = 50_000;
    private const long PatiencePerEdge = 20_000_000;
    private const long MostPatience = 10_000_000_000;
    private const long MostPatienceAtLowEffort = 2_000_000_000;

    // Each lane holds its own flows, of about 40 bytes for each member and interval.
    private const long MostCellsInAllLanes = 8_000_000;

    private readonly List<Team> teams = [];
    private readonly Lock gate = new();
    private double[] weights = [];
    private (double Best, double Bound) reported = (double.MaxValue, 0);

    public SearchOutcome Run()
    {
        var started = deadline.Elapsed;
        foreach (var piece in graph.Split())
        {
            if (Completion.Of(piece, null, deadline) is not { } first)
            {
                return new(null, 0, deadline.Reason);
            }

            int index = teams.Count;
            teams.Add(new(piece, first, options));
            teams[index].Part.OnFound = progress is null ? null : weight => Report(index, weight);
        }

        // Working out the last answer's flows for the check takes up to as long as finding the first one did.
        if (deadline.Elapsed - started is var reserve && reserve.TotalSeconds > 1)
        {
            deadline = deadline.Share(Math.Max(0.5, 1 - (reserve / deadline.Remaining)));
        }

        weights = [.. teams.Select(team => team.Part.Best.Weight)];
        long cells = graph.Blocks.Sum(block => (long)block.Members.Length * Math.Max(block.Intervals, block.Members.Length / 4));
        int lanes = (int)Math.Clamp(MostCellsInAllLanes / (cells + 1), 1, options.Threads);
        for (long work = FirstRound; ; work = Math.Min(LongestRound, work + (work / 4)))
        {
            Report(-1, 0);
            var busy = teams.FindAll(team => !team.Part.IsProven && !HasStalled(team));
            if (busy.Count == 0 || deadline.IsOver)
            {
                var best = graph.Select([.. teams.SelectMany(team => team.Part.Best.Edges)]);
                return new(best, teams.Sum(team => team.Part.Bound), busy.Count == 0 ? StopReason.Stalled : deadline.Reason);
            }

            int used = work < ShortestThreadedRound ? 1 : lanes;
            RunAll([.. busy.SelectMany(team => team.Plan(used, work / busy.Count, deadline))], used);
            busy.ForEach(team => team.Collect());
        }
    }

    private static void RunAll(Action[] jobs, int lanes)
    {
        if (lanes == 1)
        {
            Array.ForEach(jobs, job => job());
            return;
        }

        int taken = -1;
        Workers.Run(Math.Min(lanes, jobs.Length), _ =>
        {
            for (int job = Interlocked.Increment(ref taken); job < jobs.Length; job = Interlocked.Increment(ref taken))
            {
                jobs[job]();
            }
        });
    }

    private bool HasStalled(Team team)
    {
        long patience = Math.Min(PatiencePerEdge * team.Part.Graph.EdgeCount, options.Effort < 1 ? MostPatienceAtLowEffort : MostPatience);
        return team.Work - team.WorkAtLastGain > options.Effort * patience;
    }

    private void Report(int team, double weight)
    {
        lock (gate)
        {
            if (team >= 0)
            {
                weights[team] = Math.Min(weights[team], weight);
            }

            var now = (Best: weights.Sum(), Bound: teams.Sum(each => each.Part.Bound));
            if (now != reported)
            {
                reported = now;
                progress?.Report(new(Matcher.Stage, now.Best, now.Bound, deadline.Elapsed));
            }
        }
    }
}

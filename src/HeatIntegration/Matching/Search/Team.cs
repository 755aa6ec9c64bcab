using HeatIntegration.Execution;
using HeatIntegration.Matching.Bounds;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>The tasks that work on one part, and how a round's work is shared among them.</summary>
internal sealed class Team
{
    private const double NarrowGap = 2;
    private const int RoundsPerNeighbourhood = 12;
    private const long WorkOfOpening = 15_000_000;
    private const int MostBlocksProvenAlone = 64;
    private const long MostTableauCells = 10_000_000;

    private readonly MatchOptions options;
    private readonly List<Walker> walkers = [];
    private readonly Prover? prover;
    private readonly Neighbourhoods neighbourhoods;
    private readonly BlockFacts[] facts;
    private readonly List<(Prover Prover, BlockFacts Facts)> blockProvers = [];
    private readonly List<IPartTask> tasks = [];
    private long groupCredit;
    private int rounds;

    public Team(MatchGraph graph, Selection first, MatchOptions options)
    {
        this.options = options;
        facts = [.. Enumerable.Range(0, graph.Blocks.Length).Select(block => new BlockFacts(graph, block))];
        Part = new(graph, facts, first);
        Part.RaiseFromBlocks();
        neighbourhoods = new(Part, options.Seed);
        prover = MasterProblem.Fits(graph) ? new(Part) : null;
        long cells = 0;
        for (int block = 0; graph.Blocks.Length > 1 && block < Math.Min(graph.Blocks.Length, MostBlocksProvenAlone); block++)
        {
            long edges = graph.Blocks[block].Edges.Length;
            if (edges <= MasterProblem.MostVariables && (cells += edges * edges) <= MostTableauCells)
            {
                var alone = graph.Only(block, block + 1);
                blockProvers.Add((new(new(alone, [facts[block]], alone.Select([first.Edges[block]]))), facts[block]));
            }
        }
    }

    public Part Part { get; }

    /// <summary>The work granted to each lane so far.</summary>
    public long Work { get; private set; }

    /// <summary><see cref="Work"/> when the answer or the bound last improved.</summary>
    public long WorkAtLastGain { get; private set; }

    /// <summary>The jobs of a round in which each of these lanes does this much work. They may run in any order, or at once.</summary>
    public IEnumerable<Action> Plan(int lanes, long work, Deadline deadline)
    {
        Work += work;
        tasks.Clear();
        rounds++;

        // A narrow gap can often be closed; a wide one gets the last lane only now and then.
        double gap = (Part.Best.Weight - Part.Bound) / Part.Graph.Scale.Typical;
        bool isOpening = Work < WorkOfOpening, isNarrow = gap <= NarrowGap;
        int roundsPerProof = isOpening || isNarrow ? 1 : gap <= 2 * NarrowGap ? 3 : 6;
        long share = lanes == 1 ? work / 2 : work;
        var proofs = !isOpening && rounds % RoundsPerNeighbourhood == 1 && Part.Best.Edges.Sum(edges => edges.Length) < MasterProblem.MostVariables / 2
            ? [Job(neighbourhoods, share, deadline)]
            : rounds % roundsPerProof == 0 ? PlanProofs(share, isOpening ? 0.5 : isNarrow ? 0.15 : 0.6, deadline) : [];
        int walking = proofs.Count > 0 ? Math.Max(1, lanes - 1) : lanes;
        while (walkers.Count < walking)
        {
            walkers.Add(new(Part, options.Seed, walkers.Count));
        }

        return [.. walkers.Take(walking).Select(walker => Job(walker, proofs.Count > 0 ? share : work, deadline)), .. proofs];
    }

    /// <summary>Shares what the round's tasks found.</summary>
    public void Collect()
    {
        Array.ForEach(facts, block => block.Publish());
        bool hasGained = false;
        foreach (var task in tasks)
        {
            hasGained |= (task.Part.Offer(task.Found) | task.Part.Raise(task.Bound)) && task.Part == Part;
        }

        foreach ((Prover alone, BlockFacts block) in blockProvers)
        {
            block.Raise(alone.Part.Bound);
            alone.Part.Raise(block.LeastWeight);
        }

        WorkAtLastGain = Part.RaiseFromBlocks() || hasGained ? Work : WorkAtLastGain;
        blockProvers.RemoveAll(alone => alone.Prover.Part.IsProven);
    }

    /// <summary>Groups come first, then the blocks alone, since each bound builds on those before it.</summary>
    private List<Action> PlanProofs(long work, double blocksShare, Deadline deadline)
    {
        var jobs = new List<Action>();
        var unsettled = facts.Where(block => !block.IsSettled).OrderBy(block => block.NextWork).ToList();
        groupCredit += unsettled.Count > 0 ? work : 0;
        foreach (var block in unsettled.TakeWhile(block => block.NextWork <= groupCredit))
        {
            groupCredit -= block.NextWork;
            jobs.Add(() => block.Learn(deadline));
        }

        if (jobs.Count == 0)
        {
            long forBlocks = blockProvers.Count == 0 ? 0 : prover is null ? work : (long)(work * blocksShare);
            jobs.AddRange(prover is null ? [] : [Job(prover, work - forBlocks, deadline)]);
            jobs.AddRange(blockProvers.Select(alone => Job(alone.Prover, forBlocks / blockProvers.Count, deadline)));
        }

        return jobs;
    }

    private Action Job(IPartTask task, long work, Deadline deadline)
    {
        tasks.Add(task);
        return () => task.Run(work, deadline);
    }
}

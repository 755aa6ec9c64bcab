using HeatIntegration.Execution;
using HeatIntegration.Matching.Bounds;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Solves the MILP exactly on a few pairs at a time: those of the best answer, of other good ones, and of one or two streams.</summary>
internal sealed class Neighbourhoods(Part part, int seed) : IPartTask
{
    private const long WorkForEach = 4_000_000;

    private FastRandom random = new(seed, -2);
    private Prover? prover;
    private long credit;

    // The pairs beyond the best answer's, as a share of those. It settles where half of the searches finish.
    private double width = 0.3;

    public Part Part => part;

    public Selection? Found { get; private set; }

    public double Bound => 0;

    public void Run(long work, Deadline deadline)
    {
        for (credit += work; credit > 0 && !deadline.IsOver && !(Found?.Weight < part.Cutoff);)
        {
            prover ??= Open();
            long before = prover.Work;
            prover.Run(Math.Min(credit, WorkForEach / 4), deadline);
            credit -= 1 + prover.Work - before;
            bool isFinished = prover.Part.Graph.Scale.Below(prover.Part.Best.Weight) <= prover.Bound;
            if (prover.Found is { } found)
            {
                Found = part.Graph.Adopt(prover.Part.Graph, found);
                part.OnFound?.Invoke(Found.Weight);
            }

            if (isFinished || prover.Found is not null || prover.Work >= WorkForEach || part.Best.Weight < prover.Part.Cutoff)
            {
                (prover, width) = (null, Math.Clamp(isFinished ? width * 1.15 : width / 1.15, 0.02, 4));
            }
        }
    }

    private Prover Open()
    {
        var graph = part.Graph;
        bool[] isKept = Array.ConvertAll(part.Best.Units, units => units > 0);
        int wanted = 1 + (int)(width * isKept.Count(kept => kept));
        for (int draw = 0; draw < 8 && wanted > 0; draw++)
        {
            int[] units = part.Rivals.Count > 0 ? part.Rivals[random.Next(part.Rivals.Count)].Units : graph.MostUnits;
            var (hot, cold) = graph.Pairs[random.Next(graph.Pairs.Length)];
            bool isByStream = draw >= 4 || random.Next(3) == 0;
            int[] others = [.. Enumerable.Range(0, units.Length).Where(pair => !isKept[pair] && (isByStream ? graph.Pairs[pair].Hot == hot || graph.Pairs[pair].Cold == cold : units[pair] > 0))];
            random.Shuffle(others.AsSpan());
            foreach (int pair in others.Take(wanted))
            {
                (isKept[pair], wanted) = (true, wanted - 1);
            }
        }

        var near = graph.Only(isKept);
        credit -= (20L * near.EdgeCount) + graph.EdgeCount;
        return new(new(near, part.Facts, near.Adopt(graph, part.Best)), isBold: true);
    }
}

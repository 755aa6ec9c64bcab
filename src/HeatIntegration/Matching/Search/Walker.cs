using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Runs an annealer in spells that cool as they go. A spell starts from the best answer or from nothing, often with groups split off.</summary>
internal sealed class Walker(Part part, int seed, int number) : IPartTask
{
    // The shortest spell is this many steps x units squared.
    private const double SpellWork = 200;
    private const double Hottest = 2;
    private const double Coldest = 0.5;
    private const double FreshShare = 0.25;
    private const double GroupedShare = 0.5;

    // A spell goes on while it keeps cutting its distance from an answer by this factor.
    private const double Headway = 0.85;

    private readonly Annealer annealer = new(part.Graph, new FastRandom(seed, 2 * number));
    private readonly GroupSplitter[] splitters = Array.ConvertAll(part.Graph.Blocks, block => new GroupSplitter(block));
    private FastRandom random = new(seed, (2 * number) + 1);
    private long granted;
    private long spellEnd;
    private long spellLength;
    private int spells;
    private double ownCutoff;
    private double lowest;

    public Part Part => part;

    public Selection? Found { get; private set; }

    public double Bound => 0;

    private Selection Best => Found?.Weight <= part.Best.Weight ? Found : part.Best;

    public void Run(long work, Deadline deadline)
    {
        granted += work;
        while (annealer.Work < granted && part.Graph.Scale.Below(Best.Weight) > part.Bound && !deadline.IsOver)
        {
            if (annealer.Work >= spellEnd)
            {
                StartSpell(deadline);
            }

            double left = Math.Clamp((spellEnd - annealer.Work) / (double)spellLength, 0, 1);
            annealer.Warm(Coldest * Math.Pow(Hottest / Coldest, left));
            if (annealer.Seek(ownCutoff, Math.Min(granted, annealer.Work + (spellLength / 16)), deadline) is { } found)
            {
                (ownCutoff, lowest) = (part.Graph.Scale.Below(found.Weight), double.MaxValue);
                spellEnd = Math.Max(spellEnd, annealer.Work + (spellLength / 2));
                if (found.Weight < part.Graph.Scale.Above(Best.Weight))
                {
                    Found = found;
                    part.OnFound?.Invoke(found.Weight);
                }
            }
            else if (annealer.Distance < Headway * lowest)
            {
                (lowest, spellEnd) = (annealer.Distance, Math.Max(spellEnd, annealer.Work + (spellLength / 2)));
            }
        }
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, ...: Luby's lengths are within a logarithm of the best one, which is not known.</summary>
    private static long Luby(int index)
    {
        int size = int.Log2(index + 1);
        return index + 1 == 1 << size ? 1L << (size - 1) : Luby(index + 1 - (1 << size));
    }

    private void StartSpell(Deadline deadline)
    {
        var (graph, best) = (part.Graph, Best);
        double units = best.Units.Sum();
        spellLength = 16 + (long)(SpellWork * units * units * Math.Sqrt(graph.Modes.Length) * Luby(++spells));
        bool isFresh = spells > 1 && random.NextDouble() < FreshShare;
        int[]?[] labels = spells > 1 && random.NextDouble() < GroupedShare ? DrawGroups(isFresh ? null : best) : new int[]?[graph.Blocks.Length];
        int[] Kept(int[] edges, int block) =>
            labels[block] is { } label ? Array.FindAll(edges, edge => label[graph.Blocks[block].Edges[edge].Hot] == label[graph.Blocks[block].Edges[edge].Cold]) : edges;
        annealer.Start(isFresh ? null : [.. best.Edges.Select(Kept)], labels, deadline);

        // Another answer as good as the best is worth having: later spells start from it.
        ownCutoff = isFresh || labels.Any(label => label is not null) ? graph.Scale.Above(best.Weight) : graph.Scale.Below(best.Weight);
        (spellEnd, lowest) = (annealer.Work + spellLength, double.MaxValue);
    }

    /// <summary>By block, a label for each member: one or two more groups than an answer has, or any number without one.</summary>
    private int[]?[] DrawGroups(Selection? answer)
    {
        var labels = new int[]?[splitters.Length];
        int[] blocks = [.. Enumerable.Range(0, labels.Length).Where(block => part.Facts[block].Partitions.Examples.Length > 0)];
        int most = blocks.Sum(block => part.Facts[block].Partitions.MostParts - 1) / part.Graph.PeriodCount;
        int splits = answer is null ? 1 + random.Next(1 + (most / 2)) : 1 + random.Next(2);
        for (int tries = (2 * splits) + 2; blocks.Length > 0 && splits > 0 && tries > 0; tries--)
        {
            int block = blocks[random.Next(blocks.Length)];
            int[] label = labels[block] ?? (answer is null ? new int[part.Graph.Blocks[block].Members.Length] : splitters[block].PiecesOf(answer.Edges[block]));
            granted += splitters[block].Work;
            if (splitters[block].Split(label, part.Facts[block].Partitions.Examples, ref random))
            {
                (labels[block], splits) = (label, splits - 1);
            }

            granted -= splitters[block].Work;
        }

        return labels;
    }
}

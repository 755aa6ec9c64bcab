using HeatIntegration.Execution;

namespace HeatIntegration.Matching.Search;

/// <summary>Runs an annealer in spells that cool as they go. A spell starts from the best answer or from nothing, often with groups split off.</summary>
internal sealed class Walker(Part part, int seed, int number) : IPartTask
{
    private static readonly double SpellPerUnit = K.Get("Spell", 150);
    private static readonly double Hottest = K.Get("Hi", 2), Coldest = K.Get("Lo", 0.5), Fresh = K.Get("Fresh", 0.3), Grouped = K.Get("Grouped", 0.5), Gradual = K.Get("Gradual", 1), More = K.Get("More", 0.6);

    private readonly Annealer annealer = new(part.Graph, new FastRandom(seed, 2 * number));
    private readonly GroupSplitter[] splitters = Array.ConvertAll(part.Graph.Blocks, block => new GroupSplitter(block));
    private FastRandom random = new(seed, (2 * number) + 1);
    private long granted;
    private long spellEnd;
    private long spellLength;
    private int spells;
    private double ownCutoff;
    private double lowest;
    private static readonly double Extend = K.Get("Extend", 0.5);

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
            annealer.Warmth = Coldest * Math.Pow(Hottest / Coldest, left);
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
            else if (annealer.Level < 0.85 * lowest)
            {
                (lowest, spellEnd) = (annealer.Level, Math.Max(spellEnd, annealer.Work + (long)(Extend * spellLength)));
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
        spellLength = 16 + (long)(SpellPerUnit * units * units * Math.Sqrt(graph.Modes.Length) * Luby(++spells));
        bool isFresh = spells > 1 && random.NextDouble() < Fresh;
        int[]?[] labels = spells > 1 && random.NextDouble() < Grouped ? DrawGroups(isFresh ? null : best) : new int[]?[graph.Blocks.Length];
        int[] Kept(int[] edges, int block) =>
            labels[block] is { } label ? Array.FindAll(edges, edge => label[graph.Blocks[block].Edges[edge].Hot] == label[graph.Blocks[block].Edges[edge].Cold]) : edges;
        if (K.Get("LogW", 0) > 0) { Console.WriteLine($" last cutoff {ownCutoff} energy {annealer.Level:F1} best {best.Weight} work {annealer.Work / 1000000}M next fresh {isFresh} groups {string.Join(",", labels.Select(l => l?.Distinct().Count()))}"); }
        annealer.Start(isFresh ? null : [.. best.Edges.Select(Kept)], labels, deadline);

        // Another answer as good as the best is worth having: later spells start from it.
        ownCutoff = Gradual > 0 && (isFresh || labels.Any(label => label is not null)) ? graph.Scale.Above(best.Weight) : graph.Scale.Below(best.Weight);
        (spellEnd, lowest) = (annealer.Work + spellLength, double.MaxValue);
    }

    /// <summary>By block, a label for each member: one more group than an answer has, or any number without one.</summary>
    private int[]?[] DrawGroups(Selection? answer)
    {
        var labels = new int[]?[splitters.Length];
        int[] blocks = [.. Enumerable.Range(0, labels.Length).Where(block => part.Facts[block].Partitions.Examples.Length > 0)];
        int splits = answer is null ? 1 + random.Next(1 + (int)(More * blocks.Sum(block => part.Facts[block].Partitions.MostParts - 1) / part.Graph.Blocks.DistinctBy(block => block.Period).Count())) : 1;
        for (int tries = 2 * splits + 2; blocks.Length > 0 && splits > 0 && tries > 0; tries--)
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

using HeatIntegration.Execution;

namespace HeatIntegration.Matching.Search;

/// <summary>Runs an annealer in spells, each at its own temperature: from the best answer, from a new one, or from self-sufficient groups.</summary>
internal sealed class Walker(Part part, int seed, int number) : IPartTask
{
    private static readonly double SpellPerUnit = K.Get("Spell", 300);
    private static readonly double Hottest = K.Get("Hi", 2), Coldest = K.Get("Lo", 0.5), Fresh = K.Get("Fresh", 0.3), Grouped = K.Get("Grouped", 0.5);

    private readonly Annealer annealer = new(part.Graph, new FastRandom(seed, 2 * number));
    private FastRandom random = new(seed, (2 * number) + 1);
    private long granted;
    private long spellEnd;
    private long spellLength;
    private int spells;
    private double ownCutoff;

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
                ownCutoff = part.Graph.Scale.Below(found.Weight);
                spellEnd = Math.Max(spellEnd, annealer.Work + (spellLength / 2));
                if (found.Weight < part.Graph.Scale.Above(Best.Weight))
                {
                    Found = found;
                    part.OnFound?.Invoke(found.Weight);
                }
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
        double units = Best.Units.Sum();
        spellLength = 16 + (long)(SpellPerUnit * units * units * Math.Sqrt(part.Graph.Modes.Length) * Luby(++spells));
        ownCutoff = part.Graph.Scale.Below(Best.Weight);
        if (spells > 1 && random.NextDouble() < Fresh)
        {
            var groups = new int[]?[part.Facts.Length];
            if (random.NextDouble() < Grouped)
            {
                int block = random.Next(groups.Length);
                groups[block] = part.Facts[block].Partitions.Draw(ref random);
            }

            annealer.StartAfresh(groups, deadline);
        }
        else
        {
            annealer.StartFrom(Best);
        }

        spellEnd = annealer.Work + spellLength;
    }
}

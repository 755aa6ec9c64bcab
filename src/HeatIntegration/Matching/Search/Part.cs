using HeatIntegration.Matching.Bounds;

namespace HeatIntegration.Matching.Search;

/// <summary>A graph that is solved on its own, with what is known of it. It changes only between rounds, so tasks may read it freely.</summary>
internal sealed class Part(MatchGraph graph, BlockFacts[] facts, Selection first)
{
    public MatchGraph Graph => graph;

    /// <summary>By block.</summary>
    public BlockFacts[] Facts => facts;

    public Selection Best { get; private set; } = first;

    public double Bound { get; private set; }

    /// <summary>Only answers that weigh less are of use.</summary>
    public double Cutoff => graph.Scale.Below(Best.Weight);

    public bool IsProven => Cutoff <= Bound;

    /// <summary>Told at once, on any thread, of the weight of each answer that a task finds.</summary>
    public Action<double>? OnFound { get; set; }

    /// <summary>Whether it is better.</summary>
    public bool Offer(Selection? found)
    {
        bool isBetter = found?.Weight < Cutoff;
        Best = isBetter ? found! : Best;
        return isBetter;
    }

    /// <summary>Takes in a task's bound and the blocks' own: those of one mode share no unit, so they add up. Says whether the bound rose.</summary>
    public bool Raise(double bound)
    {
        double before = Bound;
        double byMode = graph.Modes.Max(mode => facts.Skip(mode.Start).Take(mode.Count).Sum(block => block.LeastWeight));
        Bound = Math.Min(Best.Weight, Math.Max(Bound, graph.Scale.RoundUp(Math.Max(bound, byMode))));
        if (facts.Length == 1)
        {
            facts[0].Raise(Bound);
        }

        return graph.Scale.Below(Bound) > before;
    }
}

using HeatIntegration.Matching.Bounds;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>A graph that is solved on its own, with what is known of it. It changes only between rounds, so tasks may read it freely.</summary>
internal sealed class Part(MatchGraph graph, IReadOnlyList<IBlockFacts> facts, Selection first)
{
    private const int MostRivals = 8;

    public MatchGraph Graph => graph;

    /// <summary>By block.</summary>
    public IReadOnlyList<IBlockFacts> Facts => facts;

    public Selection Best { get; private set; } = first;

    /// <summary>The latest other answers that were as good as the best of their day.</summary>
    public List<Selection> Rivals { get; } = [];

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
        if (found is not null && found != Best && !Rivals.Contains(found))
        {
            Rivals.Insert(0, isBetter ? Best : found);
            Rivals.RemoveRange(Math.Min(MostRivals, Rivals.Count), Math.Max(0, Rivals.Count - MostRivals));
        }

        Best = isBetter ? found! : Best;
        return isBetter;
    }

    /// <summary>Takes in the blocks' own bounds. Those of one mode share no unit, so they add up.</summary>
    public bool RaiseFromBlocks() => Raise(OverlapBound.Of(graph, facts));

    /// <summary>Takes in a bound, and says whether it is higher.</summary>
    public bool Raise(double bound)
    {
        double before = Bound;
        Bound = Math.Max(Bound, graph.Scale.RoundUp(bound));
        return graph.Scale.Below(Bound) > before;
    }
}

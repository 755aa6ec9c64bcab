using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Cost;

/// <summary>Seeks the network of least annual cost for a few periods.</summary>
/// <param name="problem">With its utilities free.</param>
/// <param name="objective">The prices.</param>
/// <param name="progress">Told each lower cost.</param>
/// <param name="deadline">The deadline.</param>
internal sealed class CostSearch(DesignProblem problem, CostObjective objective, IProgress<SearchProgress>? progress, Deadline deadline)
{
    /// <summary>With more streams and utilities, annealing a part at a time does better than annealing the whole.</summary>
    private const int MostStreamsAtOnce = 55;

    /// <summary>The rest of the time is for the last polish.</summary>
    private const double ShareForAnnealing = 0.98;

    /// <summary>A gain of less than this part of the cost does not put off the end.</summary>
    private const double LeastGain = 1e-5;

    private bool IsLarge => objective.IsSeparable && problem.Streams.Length > MostStreamsAtOnce;

    /// <summary>Returns networks that serve every period, each no dearer than the one before; none where it finds none.</summary>
    /// <param name="design">A network from which every other thread starts; the rest start from heaters and coolers alone.</param>
    public List<Candidate> Run(Candidate? design)
    {
        Candidate? bare = BareNetwork.Build(problem, deadline);
        Candidate? designed = design is null ? null : new Candidate(problem).CopyFrom(design);
        Array.ForEach(designed?.Points ?? [], point => point.Tally());
        if (IsLarge && (bare ?? designed) is { } whole)
        {
            return ByNeighbourhoods(whole);
        }

        var empty = new Candidate(problem);
        return Anneal(designed ?? empty, empty) is [_, ..] found ? found : bare is null ? [] : [bare];
    }

    /// <summary>The same, with every thread going on from one network, which serves every period.</summary>
    public List<Candidate> Resume(Candidate start) => IsLarge ? ByNeighbourhoods(start.Clone()) : [start, .. Anneal(start, start)];

    private List<Candidate> ByNeighbourhoods(Candidate whole)
    {
        new LargeCostSearch(objective, progress, deadline).Run(whole);
        return [whole];
    }

    /// <summary>Anneals the whole network, on every other thread from each of two starts, which need not serve every period.</summary>
    public List<Candidate> Anneal(Candidate first, Candidate second)
    {
        if (problem.HotStreams == 0 || problem.HotStreams == problem.Streams.Length)
        {
            return [];
        }

        Deadline share = deadline.Share(ShareForAnnealing);
        Candidate[] StartsOf(int index) => int.IsEvenInteger(index) ? [first, second] : [second, first];
        IChain ChainOf(int index) =>
            new CostChain(StartsOf(index), objective, objective.Schedule, new(problem.Options.Seed, index), share);
        void Report(Candidate found, double cost) => progress?.Report(new("annual cost", cost, null, deadline.Elapsed));

        IChain[] chains = [.. Enumerable.Range(0, problem.Options.Threads).Select(ChainOf)];
        if (Rounds.Run(chains, _ => Patience(), share, Report, LeastGain) is not { } best)
        {
            return [];
        }

        Candidate finished = best.Clone();
        new CostPolisher(problem, objective, deadline).Finish(finished);
        UtilityOrder.PutLast(finished, objective);
        Array.ForEach(finished.Points, new HeatPlacer(deadline).Finish);
        return [best, finished];
    }

    /// <summary>The work that may gain nothing: a second for each 14 of the streams squared, and less for under 10.</summary>
    private double Patience()
    {
        double streams = problem.Streams.Length;
        double seconds = streams * streams / 14 * Math.Sqrt(problem.Periods.Length) * Math.Min(1, streams / 10);
        return problem.Options.Effort * objective.Schedule.Patience * WorkMeter.Second * seconds;
    }
}

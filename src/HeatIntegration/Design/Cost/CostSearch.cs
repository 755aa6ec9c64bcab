using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Units;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Cost;

/// <summary>Seeks the network of least annual cost, with the utilities free.</summary>
internal static class CostSearch
{
    /// <summary>Kelvin. Kept even where the problem allows less, so that every area is finite.</summary>
    public const double LeastApproach = 0.01;

    /// <summary>The rest of the time is for the last polish.</summary>
    private const double ShareForAnnealing = 0.98;

    /// <summary>A gain of less than this part of the cost does not put off the end.</summary>
    private const double LeastGain = 1e-5;

    /// <summary>Returns networks that serve every period, each no dearer than the one before; none where it finds none.</summary>
    /// <param name="problem">With its utilities free.</param>
    /// <param name="objective">The prices.</param>
    /// <param name="design">A network from which every other thread starts; the rest start from heaters and coolers alone.</param>
    /// <param name="progress">Told each lower cost.</param>
    /// <param name="deadline">The deadline.</param>
    public static Candidate[] Run(
        DesignProblem problem, CostObjective objective, Candidate? design, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        int streams = problem.Streams.Length;
        if (streams > UnitsSearch.MostForWholeSteps || problem.HotStreams == 0 || problem.HotStreams == streams)
        {
            return [];
        }

        var bare = new Candidate(problem);
        Candidate designed = design is { Exchangers: <= UnitsSearch.MostForWholeSteps } ? new Candidate(problem).CopyFrom(design) : bare;
        Deadline share = deadline.Share(ShareForAnnealing);
        IChain ChainOf(int index) =>
            new CostChain(
                int.IsEvenInteger(index) ? [designed, bare] : [bare, designed], objective, new(problem.Options.Seed, index), share);
        void Report(Candidate found, double cost) => progress?.Report(new("annual cost", cost, null, deadline.Elapsed));
        IChain[] chains = [.. Enumerable.Range(0, problem.Options.Threads).Select(ChainOf)];
        if (Rounds.Run(chains, _ => Patience(problem), share, Report, LeastGain) is not { } best)
        {
            return [];
        }

        Candidate finished = best.Clone();
        new CostPolisher(problem, objective, deadline).Finish(finished);
        Array.ForEach(finished.Points, new HeatPlacer(deadline).Finish);
        return [best, finished];
    }

    /// <summary>The work that may gain nothing: a second for each 10 of the streams squared, and less for under 10.</summary>
    private static double Patience(DesignProblem problem)
    {
        double streams = problem.Streams.Length;
        double seconds = streams * streams / 10 * Math.Sqrt(problem.Periods.Length) * Math.Min(1, streams / 10);
        return problem.Options.Effort * WorkMeter.Second * seconds;
    }
}

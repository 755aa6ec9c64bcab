using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Seeks the network of least annual cost, with the utilities free.</summary>
internal static class CostSearch
{
    /// <summary>Kelvin. Kept even where the problem allows less, so that every area is finite.</summary>
    private const double LeastApproach = 0.01;

    /// <summary>Returns networks that serve every period, each no dearer than the one before; none where it finds none.</summary>
    /// <param name="targeted">The plant at its utility targets.</param>
    /// <param name="model">The prices.</param>
    /// <param name="design">A network at those targets, from which every other thread starts; the rest start from heaters and coolers alone.</param>
    /// <param name="progress">Told each lower cost.</param>
    /// <param name="deadline">The deadline.</param>
    public static (Candidate[] Found, StopReason Reason) Run(Plant targeted, CostModel model, Candidate? design, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        Plant plant = targeted.WithFreeUtilities(targeted.Options.Objective == DesignObjective.Cost ? LeastApproach : 0);
        if (plant.Lanes.Length > UnitsSearch.MostUnitsForLps || plant.HotLanes == 0 || plant.HotLanes == plant.Lanes.Length)
        {
            return ([], StopReason.Completed);
        }

        Candidate bare = new(plant), designed = design is { Units: <= UnitsSearch.MostUnitsForLps } ? new Candidate(plant).CopyFrom(design) : bare;
        Deadline share = deadline.Share(0.98);
        IChain[] chains = [.. Enumerable.Range(0, plant.Options.Threads).Select(index => new CostChain(index % 2 == 0 ? [designed, bare] : [bare, designed], model, new(plant.Options.Seed, index), share))];
        double patience = Rounds.Second * plant.Lanes.Length * plant.Lanes.Length * Math.Sqrt(plant.Periods.Length) * Math.Min(1, plant.Lanes.Length / 10.0) / 10;
        (Candidate? best, StopReason reason) = Rounds.Run(
            chains, _ => patience, share, (found, cost) => progress?.Report(new("annual cost", cost, null, deadline.Elapsed)), leastGain: 1e-5);
        if (best is null)
        {
            return ([], reason);
        }

        Candidate finished = best.Clone();
        new CostPolisher(plant, model, deadline).Finish(finished);
        new LoadBalancer(deadline).Finish(finished);
        return ([best, finished], reason);
    }
}

using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Seeks the network that meets a plant's goals with the fewest units, then tidies it and polishes its areas.</summary>
internal sealed class UnitsSearch(Plant plant, IProgress<SearchProgress>? progress, Deadline deadline)
{
    /// <summary>Beyond this, one dense LP would take too long to keep a deadline.</summary>
    public const int MostUnitsForLps = 600;

    private const double ShareForFirstNetwork = 0.03;

    /// <summary>Where the options may put the targets out of reach, the rest is kept for the cheapest network that they allow.</summary>
    private const double ShareWithoutNetwork = 0.65;

    /// <summary>Networks that serve every period, each better than the one before.</summary>
    public List<Candidate> Found { get; } = [];

    public StopReason StopReason { get; private set; }

    private bool IsSized => plant.Periods.All(period => period.Piped.Concat(period.Loose).All(curve => curve.Duty == 0 || curve.Resistance > 0));

    private int Threads => plant.Options.Threads;

    /// <summary>Starts from a match set's heat flows.</summary>
    public void Run(Exchange[] exchanges)
    {
        Candidate matched = MatchedNetwork.Build(plant, exchanges);
        Candidate staged = StagedNetwork.Build(plant, exchanges, matched.Units > MostUnitsForLps ? deadline : deadline.Share(ShareForFirstNetwork));
        StopReason = deadline.Reason;
        if (staged.IsAllowed)
        {
            Keep(staged);
        }

        Reduce(matched, false);
        Tidy();
    }

    /// <summary>Starts from a network that serves some of the periods, and keeps its piping if that can serve them all.</summary>
    public void Extend(Candidate start)
    {
        if (start.Units <= MostUnitsForLps && start.Clone() is var same && new LoadBalancer(deadline).TryServe(same))
        {
            Keep(same);
        }
        else
        {
            Reduce(start, true);
            Tidy();
        }
    }

    /// <summary>The start's number of units is the one to reach.</summary>
    private void Reduce(Candidate start, bool isOrdered)
    {
        if (start.Units is 0 or > MostUnitsForLps)
        {
            return;
        }

        Deadline share = deadline.Share(Found.Count == 0 && !isOrdered ? ShareWithoutNetwork : IsSized ? 0.85 : 0.93);
        IChain[] chains = [.. Enumerable.Range(0, Threads).Select(index => new UnitsChain(start, isOrdered, new(plant.Options.Seed, index), share))];
        if (Found is [.., var best])
        {
            chains[0].Learn(best, best.Layout.Weight);
        }

        // An exchanger may span a pinch, so the match count is no bound; but once that is reached, less patience will do.
        double goal = start.Layout.Weight + 1e-6, effort = Effort(start.Units) / (isOrdered ? 4 : 1);
        (_, StopReason) = Rounds.Run(chains, weight => weight > goal ? effort : isOrdered ? 0 : effort / 5, share, (found, _) => Keep(found));
    }

    private double Effort(int units) => Rounds.Second * units * units * Math.Sqrt(plant.Periods.Length) * Math.Min(1, units / 12.0) / 20;

    private void Keep(Candidate found)
    {
        if (!Found.Contains(found))
        {
            Found.Add(found);
            progress?.Report(new("exchangers", found.Units, null, deadline.Elapsed));
        }
    }

    private void Tidy()
    {
        if (Found is not [.., { Units: > 0 and <= MostUnitsForLps }])
        {
            return;
        }

        Improve((start, dice, share) => new TidyChain(start, dice, share), IsSized ? 0.55 : 0.95);
        CostModel model = plant.Problem.ExchangerCost is { PerArea: > 0 } law ? CostModel.Of(law) : CostModel.AreaOnly;
        if (IsSized && double.IsFinite(model.CostOf(Found[^1])))
        {
            Refine(new CostPolisher(plant, model, deadline.Share(0.4)).Finish);
            Improve((start, dice, share) => new AreaChain(start, model, dice, share), 0.7);
            Refine(new CostPolisher(plant, model, deadline.Share(0.9)).Finish);
        }

        Refine(new LoadBalancer(deadline).Finish);
    }

    /// <summary>Runs a short search from the best network, in a part of the time that is left.</summary>
    private void Improve(Func<Candidate, Dice, Deadline, IChain> chainFrom, double timeShare)
    {
        (Candidate start, Deadline share) = (Found[^1], deadline.Share(timeShare));
        IChain[] chains = [.. Enumerable.Range(Threads, Threads).Select(index => chainFrom(start, new(plant.Options.Seed, index), share))];
        (Candidate? best, StopReason reason) = Rounds.Run(chains, _ => Effort(start.Units) / 30, share);
        StopReason = reason == StopReason.Stalled ? StopReason : reason;
        Keep(best!);
    }

    private void Refine(Action<Candidate> change)
    {
        Candidate copy = Found[^1].Clone();
        change(copy);
        Keep(copy);
    }
}

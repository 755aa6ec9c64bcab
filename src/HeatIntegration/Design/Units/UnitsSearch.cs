using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Design.Starts;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Units;

/// <summary>
/// Seeks the network that meets each period's utility loads with the fewest exchangers, then tidies it and polishes its areas.
/// </summary>
internal sealed class UnitsSearch(DesignProblem problem, IProgress<SearchProgress>? progress, Deadline deadline)
{
    /// <summary>With more exchangers, a step on the whole network is so slow that searching a part at a time does better.</summary>
    private const int MostAtOnce = 300;

    private const double ShareForFirstNetwork = 0.03, ShareForLargeNetwork = 0.85;

    /// <summary>Where the options may put the targets out of reach, the rest is kept for the cheapest network that they allow.</summary>
    private const double ShareWithoutNetwork = 0.65;

    /// <summary>The parts of the time left that reducing and tidying take, where areas are still to be polished and where not.</summary>
    private const double ReducingIfSized = 0.85, Reducing = 0.93, TidyingIfSized = 0.55, Tidying = 0.95;

    /// <summary>The parts of the time left for a first polish of the areas, for repiping and for the last polish.</summary>
    private const double FirstPolish = 0.4, Repiping = 0.7, LastPolish = 0.9;

    /// <summary>
    /// The parts of the full patience: once the match count is reached, for a start that is nearly right, and for tidying.
    /// </summary>
    private const double PatienceAtGoal = 0.2, PatienceIfOrdered = 0.25, PatienceToTidy = 1.0 / 30;

    /// <summary>Networks that serve every period, each better than the one before.</summary>
    private List<Candidate> Found { get; } = [];

    private int Threads => problem.Options.Threads;

    /// <summary>Starts from a match set's heat flows.</summary>
    public List<Candidate> Run(MatchedHeat[] heat)
    {
        Candidate matched = MatchedNetwork.Build(problem, heat);
        bool isLarge = matched.Exchangers > MostAtOnce;
        Candidate staged = StagedNetwork.Build(problem, heat, deadline.Share(isLarge ? ShareForLargeNetwork : ShareForFirstNetwork));
        if (staged is { IsAllowed: true, IsBuildable: true })
        {
            Keep(staged);
        }

        if (!isLarge)
        {
            Reduce(matched, isOrdered: false, PatienceAtGoal);
        }

        return Tidy();
    }

    /// <summary>Goes on from a network that serves every period.</summary>
    public List<Candidate> Resume(Candidate start)
    {
        Keep(start);
        if (start.Exchangers <= MostAtOnce)
        {
            Reduce(start, isOrdered: true, patienceAtGoal: 1);
        }

        return Tidy();
    }

    /// <summary>Starts from a network that serves some of the periods, and keeps its piping if that can serve them all.</summary>
    public List<Candidate> Extend(Candidate start)
    {
        if (start.Clone() is var same && Sharing.TryServe(same, new(deadline)) && same.IsBuildable)
        {
            return [same];
        }

        Reduce(start, isOrdered: true, patienceAtGoal: 0);
        return Tidy();
    }

    /// <summary>The first network to which annealing leads from one that serves some of the periods; null if there is none.</summary>
    public Candidate? Reorganise(Candidate start) =>
        Rounds.Run(
            ChainsFrom(start, isOrdered: true, deadline), weight => double.IsFinite(weight) ? 0 : Patience(start.Exchangers), deadline);

    private IChain[] ChainsFrom(Candidate start, bool isOrdered, Deadline share) =>
        [.. Enumerable.Range(0, Threads).Select(index => new UnitsChain(start, isOrdered, new(problem.Options.Seed, index), share))];

    /// <summary>The start's number of exchangers is the one to reach.</summary>
    private void Reduce(Candidate start, bool isOrdered, double patienceAtGoal)
    {
        if (start.Exchangers == 0)
        {
            return;
        }

        Deadline share =
            deadline.Share(Found.Count == 0 && !isOrdered ? ShareWithoutNetwork : problem.HasFilms ? ReducingIfSized : Reducing);
        IChain[] chains = ChainsFrom(start, isOrdered, share);
        if (Found is [.., var best])
        {
            chains[0].Learn(best, best.Weight);
        }

        // An exchanger may span a pinch, so the match count is no bound; but once that is reached, less patience will do.
        double goal = start.Weight + Tolerance.WeightGap;
        double full = Patience(start.Exchangers) * (isOrdered ? PatienceIfOrdered : 1);
        double PatienceAt(double weight) => weight > goal ? full : patienceAtGoal * full;
        Rounds.Run(chains, PatienceAt, share, (found, _) => Keep(found));
    }

    /// <summary>The work that may gain nothing: a second for each 20 of the exchangers squared, and less for under 12.</summary>
    private double Patience(double exchangers)
    {
        double seconds = exchangers * exchangers / 20 * Math.Sqrt(problem.Periods.Length) * Math.Min(1, exchangers / 12);
        return problem.Options.Effort * WorkMeter.Second * seconds;
    }

    private void Keep(Candidate found)
    {
        if (!Found.Contains(found))
        {
            Found.Add(found);
            progress?.Report(new("exchangers", found.Exchangers, null, deadline.Elapsed));
        }
    }

    private List<Candidate> Tidy()
    {
        if (Found is not [.., { Exchangers: > 0 } last])
        {
            return Found;
        }

        CostObjective objective = problem.Prices.Exchangers is { PricesArea: true }
            ? CostObjective.Of(problem.Prices)
            : new(CapitalLaw.AreaOnly);
        if (last.Exchangers > MostAtOnce)
        {
            Refine(new LargeUnitsSearch(objective, progress, deadline).Run);
            return Found;
        }

        Improve((start, random, share) => new TidyChain(start, random, share), problem.HasFilms ? TidyingIfSized : Tidying);
        if (problem.HasFilms && double.IsFinite(objective.CostOf(Found[^1])))
        {
            Refine(new CostPolisher(problem, objective, deadline.Share(FirstPolish)).Finish);
            Improve((start, random, share) => Cheapening(start, objective, random, share), Repiping);
            Refine(new CostPolisher(problem, objective, deadline.Share(LastPolish)).Finish);
        }

        Refine(candidate => Array.ForEach(candidate.Points, new HeatPlacer(deadline).Finish));
        return Found;
    }

    /// <summary>A chain that seeks a lower installed cost among the networks that are no less tidy.</summary>
    private static CostChain Cheapening(Candidate start, CostObjective objective, RandomSource random, Deadline share)
    {
        var chain = new CostChain([start], objective.AsTidyAs(start), CostSchedule.Brief, random, share);
        chain.Learn(start, objective.CostOf(start));
        return chain;
    }

    /// <summary>Runs a short search from the best network, in a part of the time that is left.</summary>
    private void Improve(Func<Candidate, RandomSource, Deadline, IChain> chainFrom, double timeShare)
    {
        Candidate start = Found[^1];
        Deadline share = deadline.Share(timeShare);
        IChain[] chains =
        [
            .. Enumerable.Range(Threads, Threads).Select(index => chainFrom(start, new(problem.Options.Seed, index), share)),
        ];
        Keep(Rounds.Run(chains, _ => PatienceToTidy * Patience(start.Exchangers), share)!);
    }

    private void Refine(Action<Candidate> change)
    {
        Candidate copy = Found[^1].Clone();
        LoadFloors.Renew(copy);
        change(copy);
        Keep(copy.IsBuildable ? copy : Found[^1]);
    }
}

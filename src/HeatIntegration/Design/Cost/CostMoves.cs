using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Cost;

/// <summary>The moves of the search for least cost. Each leaves a network that serves every period, or fails.</summary>
internal class CostMoves
{
    /// <summary>The parts of the moves that add, replace and remove an exchanger. The rest repipe.</summary>
    private const double AddChance = 0.16, ReplaceChance = 0.16, RemoveChance = 0.07;

    /// <summary>The part of the repipings in which two exchangers trade partners.</summary>
    private const double TradeChance = 0.4;

    /// <summary>The chances that heaters and coolers are asked first, after a removal and after a repiping.</summary>
    private const double UtilitiesAfterRemoval = 0.2, UtilitiesAfterRepiping = 0.1;

    /// <summary>What is left of its capacity to an exchanger that a move put over it: at the limit its area would be enormous.</summary>
    private const double Margin = 0.85;

    /// <summary>The parts of its capacity at which a new exchanger is appraised, and between which it starts.</summary>
    private const double AppraisedLoad = 0.6, LeastFirstLoad = 0.2, MostFirstLoad = 0.9;

    /// <summary>Prices are rough, so an exchanger that seems to save only this part of its cost still counts.</summary>
    private const double LeastPayback = 0.5;

    private readonly CostObjective objective;
    private readonly CostPolisher polisher;
    private readonly RandomSource random;
    private readonly Repiper repiper;
    private readonly ExchangerChooser chooser;
    private readonly int periods;

    public CostMoves(DesignProblem problem, CostObjective objective, CostPolisher polisher, RandomSource random)
    {
        this.objective = objective;
        this.polisher = polisher;
        this.random = random;
        periods = problem.Periods.Length;
        repiper = new(problem, random, TradeChance);
        chooser = new(problem, random, Placer.Meter, Appraise);
    }

    private HeatPlacer Placer => polisher.Placer;

    /// <param name="trial">The network to change.</param>
    /// <param name="allowed">A cost above which the change will be refused, for moves that can tell early.</param>
    public virtual bool TryChange(Candidate trial, double allowed)
    {
        double draw = random.NextDouble();
        if (draw < AddChance || trial.Exchangers == 0)
        {
            return TryAdd(trial, Side.None);
        }

        if (draw < AddChance + ReplaceChance)
        {
            return TryAdd(trial, Side.Of(chooser.Light(trial, draws: 1 + random.Next(2)), isHot: random.Chance(0.5)));
        }

        if (draw < AddChance + ReplaceChance + RemoveChance)
        {
            trial.Dissolve(chooser.Light(trial, draws: 1 + random.Next(4)));
            return TryServe(trial, random.Chance(UtilitiesAfterRemoval));
        }

        return repiper.Change(trial, new(random.Next(trial.Piping.Sides))) && TryServe(trial, random.Chance(UtilitiesAfterRepiping));
    }

    /// <summary>Makes a network serve every period, with new heaters and coolers where its exchangers cannot.</summary>
    /// <param name="trial">The network.</param>
    /// <param name="prefersUtilities">
    /// Whether to add them without asking the others first, which might manage only at a close approach.
    /// </param>
    /// <param name="pinned">An exchanger whose load is to be kept if it can.</param>
    public bool TryServe(Candidate trial, bool prefersUtilities = false, int? pinned = null)
    {
        if (!Admits(trial))
        {
            return false;
        }

        // A heater or cooler that was added on the way must have its least load too.
        LoadFloors.Renew(trial);
        return ServeEach(trial, prefersUtilities, pinned) && (!LoadFloors.Renew(trial) || Sharing.TryServe(trial, Placer));
    }

    /// <summary>Makes a first network serve every period.</summary>
    public virtual bool TryStart(Candidate trial)
    {
        LoadFloors.AddRequired(trial);
        return TryServe(trial);
    }

    /// <summary>Whether a changed piping is worth running.</summary>
    protected virtual bool Admits(Candidate trial) => LoadFloors.HasRequired(trial) && objective.IsTidyEnough(trial);

    private bool ServeEach(Candidate trial, bool prefersUtilities, int? pinned)
    {
        foreach (OperatingPoint point in trial.Points)
        {
            Placer.Meter.AddLooks(trial.Exchangers);
            Sharing.ApportionTouched(trial, point);
            Repair.Apply(point, Margin);
            if (!prefersUtilities)
            {
                Placer.Place(point, pinned: pinned);
            }

            if (!point.IsServed)
            {
                UtilityFiller.Fill(trial, point, random);
                Repair.Apply(point, Margin);
                Placer.Place(point, tolerable: 0);
            }

            if (!point.IsServed)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The saving at a middling load, marked down by how much of it the exchanger itself would cost.</summary>
    private double Appraise(OperatingPoint point, in Exchange exchange, ExchangerType? type, double gain, double capacity)
    {
        double load = AppraisedLoad * capacity;
        double saving = gain * load / polisher.PriceScale;
        CapitalLaw law = objective.LawOf(type);
        double spent = law.CostOf(law.PricesArea ? Area.Needed(exchange, load) : 0, 1, load) / periods;
        double kept = saving / (saving + (2 * spent));
        return saving > LeastPayback * spent ? saving * kept * kept : 0;
    }

    /// <summary>
    /// Adds an exchanger with a good part of the load that it could take, since its cost for the first kW would keep it idle.
    /// </summary>
    /// <param name="trial">The network.</param>
    /// <param name="replaced">A side whose exchanger goes, and on whose stream the new one must be; or none.</param>
    protected bool TryAdd(Candidate trial, Side replaced)
    {
        int draws = 1 + random.Next(2);
        int breadth = 1 + random.Next(4 + trial.Exchangers);
        Placer.Meter.AddLooks(chooser.Survey(trial, random.Next(periods)) + (draws * breadth));
        if (chooser.AddPromising(trial, draws, breadth, replaced.Exists ? trial.Piping.StreamOf(replaced) : null) is not { } added)
        {
            return false;
        }

        if (replaced.Exists)
        {
            ExchangerId id = trial.Piping.IdOf(added);
            trial.Remove(replaced.Exchanger);
            added = trial.Piping.NumberOf(id);
        }

        return TryLoad(trial, added);
    }

    /// <summary>
    /// Gives an exchanger that has just been placed a good part of what it could take, and serves the periods around that.
    /// </summary>
    protected bool TryLoad(Candidate trial, int added)
    {
        double part = random.Between(LeastFirstLoad, MostFirstLoad);
        foreach (OperatingPoint point in trial.Points)
        {
            Sharing.ApportionTouched(trial, point);
            Exchange exchange = point.ExchangeOf(added);
            Exchange opened = exchange.WithShares(Opened(exchange.Hot.Share), Opened(exchange.Cold.Share));
            point.Loads[added] = part * Math.Min(Approach.Capacity(opened), point.ScaleOf(added));
        }

        return TryServe(trial, pinned: added);

        static double Opened(double share) => share > 0 ? share : Offer.NewShare;
    }
}

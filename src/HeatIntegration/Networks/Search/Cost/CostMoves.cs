namespace HeatIntegration.Networks.Search;

/// <summary>The moves of the search for least cost. Each leaves a network that serves every period, or fails.</summary>
internal sealed class CostMoves
{
    /// <summary>What is left of its capacity to a unit that a move put over it: at the limit its area would be enormous.</summary>
    private const double Margin = 0.85;

    private readonly CostModel model;
    private readonly CostPolisher polisher;
    private readonly Dice dice;
    private readonly Repiper repiper;
    private readonly UnitChooser chooser;
    private readonly int periods;

    public CostMoves(Plant plant, CostModel model, CostPolisher polisher, Dice dice)
    {
        (this.model, this.polisher, this.dice, periods) = (model, polisher, dice, plant.Periods.Length);
        (repiper, chooser) = (new(plant, dice, tradeShare: 0.4), new(plant, dice, Appraise));
    }

    private LoadBalancer Balancer => polisher.Balancer;

    public bool TryChange(Candidate trial)
    {
        double draw = dice.NextDouble();
        if (draw < 0.16 || trial.Units == 0)
        {
            return TryAdd(trial, -1);
        }

        if (draw < 0.32)
        {
            return TryAdd(trial, (2 * chooser.LightUnit(trial, 1 + dice.Next(2))) + dice.Next(2));
        }

        if (draw < 0.39)
        {
            UnitChooser.Remove(trial, chooser.LightUnit(trial, 1 + dice.Next(4)));
            return TryServe(trial, dice.Chance(0.2));
        }

        return repiper.Change(trial, dice.Next(2 * trial.Units)) && TryServe(trial, dice.Chance(0.1));
    }

    /// <summary>Makes a network serve every period, with new heaters and coolers where its units cannot.</summary>
    /// <param name="trial">The network.</param>
    /// <param name="prefersUtilities">Whether to add them without asking the other units first, which might manage only at a close approach.</param>
    /// <param name="pinned">A unit whose load is to be kept if it can; negative for none.</param>
    public bool TryServe(Candidate trial, bool prefersUtilities = false, int pinned = -1)
    {
        foreach (Operation operation in trial.Operations)
        {
            Balancer.Program.Charge(trial.Units);
            Sharing.ApportionTouched(operation, trial.Manners);
            Repair.Apply(operation, trial.Manners, Margin);
            if (!prefersUtilities)
            {
                Balancer.Balance(operation, trial.Manners, pinned: pinned);
            }

            if (operation.Deficit > 0)
            {
                UtilityFiller.Fill(trial, operation, dice);
                Repair.Apply(operation, trial.Manners, Margin);
                Balancer.Balance(operation, trial.Manners, 0);
            }

            if (operation.Deficit > 0)
            {
                return false;
            }
        }

        return true;
    }

    private static Entry Opened(Operation operation, int side) => operation.EntryAt(side) is { Share: 0 } shut ? shut with { Share = 0.5 } : operation.EntryAt(side);

    /// <summary>The saving at a middling load, marked down by how much of it the unit itself would cost. Prices are rough, so one that seems just not to pay still counts.</summary>
    private double Appraise(Operation operation, in Offer one, in Offer other, double gain, double capacity)
    {
        double load = 0.6 * capacity, saving = gain * load / polisher.PriceScale;
        double spent = (model.PerUnit + (model.PerArea > 0 ? model.CostOfArea(CostModel.AreaOf(one.Entry, other.Entry, load)) : 0)) / periods;
        double kept = saving / (saving + (2 * spent));
        return saving > 0.5 * spent ? saving * kept * kept : 0;
    }

    /// <summary>Adds a unit with a good part of the load that it could take, since its cost for the first kW would keep it idle.</summary>
    /// <param name="trial">The network.</param>
    /// <param name="replaced">A side whose unit goes, and on whose lane the new one must be; negative for none.</param>
    private bool TryAdd(Candidate trial, int replaced)
    {
        (int draws, int breadth) = (1 + dice.Next(2), 1 + dice.Next(4 + trial.Units));
        Balancer.Program.Charge(chooser.Survey(trial.Operations[dice.Next(periods)]) + (draws * breadth));
        int unit = chooser.AddPromising(trial, draws, breadth, replaced < 0 ? -1 : trial.Layout[replaced].Lane);
        if (unit < 0)
        {
            return false;
        }

        if (replaced >= 0)
        {
            trial.Remove(unit = replaced >> 1);
        }

        double part = 0.2 + (0.7 * dice.NextDouble());
        foreach (Operation operation in trial.Operations)
        {
            Sharing.ApportionTouched(operation, trial.Manners);
            operation.Loads[unit] = part * Math.Min(Entry.Capacity(Opened(operation, 2 * unit), Opened(operation, (2 * unit) + 1)), operation.ScaleOf(unit));
        }

        return TryServe(trial, pinned: unit);
    }
}

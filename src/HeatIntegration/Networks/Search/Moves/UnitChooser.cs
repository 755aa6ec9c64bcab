namespace HeatIntegration.Networks.Search;

/// <summary>Chooses units to add, by the prices of the last LPs, and units to remove.</summary>
internal sealed class UnitChooser(Plant plant, Dice dice, UnitChooser.Appraisal appraise)
{
    /// <summary>What a new unit would be worth in one period, given the gain for each kW and the most that it could pass.</summary>
    public delegate double Appraisal(Operation operation, in Offer hot, in Offer cold, double gain, double capacity);

    /// <summary>By period: what the unit added last promised.</summary>
    public double[] Promises { get; } = new double[plant.Periods.Length];

    /// <summary>Adds the most promising of some random units, idle; returns its number, or -1 where none promises anything.</summary>
    /// <param name="candidate">The candidate.</param>
    /// <param name="focus">The period in which it must promise something.</param>
    /// <param name="draws">How many to try.</param>
    /// <param name="lane">A lane that it must be on; negative for any.</param>
    public int AddPromising(Candidate candidate, int focus, int draws, int lane = -1)
    {
        (Layout layout, Operation focused) = (candidate.Layout, candidate.Operations[focus]);
        (Slot Hot, Slot Cold, double Worth) best = (default, default, 0);
        for (; draws > 0; draws--)
        {
            int hotLane = lane >= 0 && plant.Lanes[lane].IsHot ? lane : ValuedLane(focused, true);
            int coldLane = lane >= 0 && !plant.Lanes[lane].IsHot ? lane : ValuedLane(focused, false);
            (Slot hot, Slot cold) = (dice.Slot(plant, layout, hotLane), dice.Slot(plant, layout, coldLane));
            if (plant.Allows(hotLane, coldLane) && WorthOf(focused, hot, cold) is > 0 and var worth)
            {
                for (int period = 0; period < Promises.Length; period++)
                {
                    worth += period == focus ? 0 : Math.Max(0, WorthOf(candidate.Operations[period], hot, cold));
                }

                worth *= (0.6 + (0.4 * dice.NextDouble())) / plant.WeightOf(hotLane, coldLane);
                best = worth > best.Worth ? (hot, cold, worth) : best;
            }
        }

        if (best.Worth == 0)
        {
            return -1;
        }

        for (int period = 0; period < Promises.Length; period++)
        {
            Promises[period] = WorthOf(candidate.Operations[period], best.Hot, best.Cold);
        }

        int unit = candidate.Add(best.Hot, best.Cold);
        return layout.KeepsBranchLimit(best.Hot.Lane) && layout.KeepsBranchLimit(best.Cold.Lane) ? unit : -1;
    }

    /// <summary>The least loaded of a few random units.</summary>
    public int LightUnit(Candidate candidate, int draws)
    {
        (int best, double least) = (0, double.PositiveInfinity);
        for (; draws > 0; draws--)
        {
            (int unit, double load) = (dice.Next(candidate.Units), 0);
            foreach (Operation operation in candidate.Operations)
            {
                load += operation.Loads[unit] / operation.Period.MeanDuty;
            }

            (best, least) = load < least ? (unit, load) : (best, least);
        }

        return best;
    }

    /// <summary>Removes a unit. Its loads go to the nearest other unit of the same pair, if there is one.</summary>
    public static void Remove(Candidate candidate, int unit)
    {
        (Layout layout, int twin, int nearest) = (candidate.Layout, -1, int.MaxValue);
        foreach (int side in layout.SidesOn(layout[2 * unit].Lane))
        {
            int distance = Math.Abs(layout[side].Position - layout[2 * unit].Position);
            (twin, nearest) = distance > 0 && distance < nearest && candidate.JoinSamePair(unit, side >> 1) ? (side >> 1, distance) : (twin, nearest);
        }

        if (twin < 0)
        {
            candidate.Remove(unit);
        }
        else
        {
            candidate.Merge(unit, twin);
        }
    }

    private int ValuedLane(Operation operation, bool isHot)
    {
        (int one, int other) = (dice.Lane(plant, isHot), dice.Lane(plant, isHot));
        return operation.CurveOf(other).Duty > 0 && operation.LaneValues[other] > operation.LaneValues[one] && dice.Chance(0.7) ? other : one;
    }

    private double WorthOf(Operation operation, Slot hotSlot, Slot coldSlot)
    {
        (Offer hot, Offer cold) = (Offer.At(operation, hotSlot), Offer.At(operation, coldSlot));
        double capacity = Math.Min(Entry.Capacity(hot.Entry, cold.Entry), Math.Min(hot.Entry.Curve.Duty, cold.Entry.Curve.Duty));
        return capacity > 0 && Offer.Gain(hot, cold) is > 0 and var gain ? appraise(operation, hot, cold, gain, capacity) : 0;
    }
}

namespace HeatIntegration.Networks.Search;

/// <summary>Chooses units to add, by the prices of the last LPs, and units to remove.</summary>
internal sealed class UnitChooser(Plant plant, Dice dice, UnitChooser.Appraisal appraise)
{
    private readonly OfferBook book = new(plant);
    private Operation focused = null!;

    /// <summary>What a new unit would be worth in one period, given the gain for each kW and the most that it could pass.</summary>
    public delegate double Appraisal(Operation operation, in Offer one, in Offer other, double gain, double capacity);

    /// <summary>By period: what the unit added last promised.</summary>
    public double[] Promises { get; } = new double[plant.Periods.Length];

    /// <summary>Reads the prices of the period in which the next units must promise something. Returns the number of slots.</summary>
    public int Survey(Operation operation)
    {
        book.Fill(focused = operation);
        return book.All.Length;
    }

    /// <summary>Adds the most promising of some units, idle; returns its number, or -1 where none promises anything.</summary>
    /// <param name="candidate">The one surveyed, which may have gained units since.</param>
    /// <param name="draws">How many random slots to start from.</param>
    /// <param name="breadth">How many partners to try for each.</param>
    /// <param name="lane">A lane that it must be on; negative for any.</param>
    public int AddPromising(Candidate candidate, int draws, int breadth, int lane = -1)
    {
        ReadOnlySpan<(Slot Slot, Offer Offer)> starts = lane < 0 ? book.All : book.On(lane);
        (Slot Hot, Slot Cold, double Worth) best = (default, default, 0);
        for (; draws > 0 && !starts.IsEmpty; draws--)
        {
            (Slot slot, Offer offer) = starts[dice.Next(starts.Length)];
            (Slot partner, double worth) = BestPartner(slot.Lane, offer, breadth);
            if (worth > 0)
            {
                (Slot hot, Slot cold) = plant.Lanes[slot.Lane].IsHot ? (slot, partner) : (partner, slot);
                foreach (Operation operation in candidate.Operations)
                {
                    worth += operation == focused ? 0 : WorthOf(operation, Offer.At(operation, hot), Offer.At(operation, cold));
                }

                worth /= plant.WeightOf(hot.Lane, cold.Lane);
                best = worth > best.Worth ? (hot, cold, worth) : best;
            }
        }

        if (best.Worth == 0)
        {
            return -1;
        }

        for (int period = 0; period < Promises.Length; period++)
        {
            Operation operation = candidate.Operations[period];
            Promises[period] = WorthOf(operation, Offer.At(operation, best.Hot), Offer.At(operation, best.Cold));
        }

        int unit = candidate.Add(best.Hot, best.Cold);
        if (!candidate.Layout.KeepsBranchLimit(best.Hot.Lane) || !candidate.Layout.KeepsBranchLimit(best.Cold.Lane))
        {
            candidate.Remove(unit);
            return -1;
        }

        return unit;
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

    /// <summary>A unit that is lightly loaded after another was added, and mostly one whose load fell.</summary>
    public int RelievedUnit(Candidate before, Candidate after)
    {
        (int relieved, double least) = (0, double.PositiveInfinity);
        for (int unit = 0; unit < before.Units; unit++)
        {
            double load = 0, drop = 0;
            for (int period = 0; period < after.Operations.Length; period++)
            {
                load += after.Operations[period].Loads[unit];
                drop += Math.Max(0, before.Operations[period].Loads[unit] - after.Operations[period].Loads[unit]);
            }

            double score = load * (0.3 + dice.NextDouble()) * (drop > 1e-3 * load ? 1 : 6);
            (relieved, least) = score < least ? (unit, score) : (relieved, least);
        }

        return relieved;
    }

    /// <summary>Removes a unit. Its loads go to the nearest other unit of the same pair, if there is one. Returns the period that used it most.</summary>
    public static int Remove(Candidate candidate, int unit)
    {
        int busiest = candidate.BusiestPeriodOf(unit);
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

        return busiest;
    }

    private (Slot Slot, double Worth) BestPartner(int lane, in Offer offer, int breadth)
    {
        ReadOnlySpan<(Slot Slot, Offer Offer)> partners = book.Facing(lane);
        (Slot Slot, double Worth) best = default;
        for (int count = 0; count < Math.Min(breadth, partners.Length); count++)
        {
            ref readonly (Slot Slot, Offer Offer) partner = ref partners[breadth < partners.Length ? dice.Next(partners.Length) : count];
            if (offer.Value + partner.Offer.Value > 0 && plant.Allows(lane, partner.Slot.Lane))
            {
                double worth = WorthOf(focused, offer, partner.Offer) * (0.6 + (0.4 * dice.NextDouble()));
                best = worth > best.Worth ? (partner.Slot, worth) : best;
            }
        }

        return best;
    }

    private double WorthOf(Operation operation, in Offer one, in Offer other)
    {
        double capacity = Math.Min(Entry.Capacity(one.Entry, other.Entry), Math.Min(one.Entry.Curve.Duty, other.Entry.Curve.Duty));
        return capacity > 0 && Offer.Gain(one, other) is > 0 and var gain ? appraise(operation, one, other, gain, capacity) : 0;
    }
}

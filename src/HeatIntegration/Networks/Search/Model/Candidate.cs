using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>A network under search: one layout, and how it runs in each period. Mutable, and reused from move to move.</summary>
internal sealed class Candidate
{
    public Candidate(Plant plant)
    {
        (Plant, Layout) = (plant, new(plant));
        Operations = [.. plant.Periods.Select(period => new Operation(period, Layout))];
        Manners = new Manners[plant.Lanes.Length];
    }

    public Plant Plant { get; }

    public Layout Layout { get; }

    public Operation[] Operations { get; }

    /// <summary>By lane.</summary>
    public Manners[] Manners { get; }

    public int Units => Layout.Units;

    /// <summary>Zero where every period is served.</summary>
    public double Deficit
    {
        get
        {
            double deficit = 0;
            foreach (Operation operation in Operations)
            {
                deficit += operation.Deficit;
            }

            return deficit;
        }
    }

    /// <summary>Whether the piping is within the options' limits.</summary>
    public bool IsAllowed => Enumerable.Range(0, Layout.Lanes).All(
        lane => Layout.KeepsBranchLimit(lane) && !(Plant.Options.ParallelUtilities && Plant.Lanes[lane].IsUtility && Layout.IsPiped(lane)));

    /// <summary>Copies a candidate of this plant, or of one with the same lanes and periods.</summary>
    public Candidate CopyFrom(Candidate other)
    {
        Layout.CopyFrom(other.Layout);
        other.Manners.CopyTo(Manners, 0);
        for (int period = 0; period < Operations.Length; period++)
        {
            Operations[period].CopyFrom(other.Operations[period]);
        }

        return this;
    }

    public Candidate Clone() => new Candidate(Plant).CopyFrom(this);

    /// <summary>Adds a unit that is idle in every period.</summary>
    public int Add(Slot hot, Slot cold)
    {
        int unit = Layout.Add(hot, cold);
        foreach (Operation operation in Operations)
        {
            operation.Reserve();
            operation.Loads[unit] = 0;
            operation[2 * unit] = operation[(2 * unit) + 1] = new() { Share = 1 };
        }

        return unit;
    }

    /// <summary>The last unit takes the number of the one removed.</summary>
    public void Remove(int unit)
    {
        Layout.Remove(unit);
        foreach (Operation operation in Operations)
        {
            operation.Renumber(unit);
        }
    }

    /// <summary>Cuts a unit into two in series, which changes nothing but opens a slot between them.</summary>
    public void Divide(int unit, double part)
    {
        Slot Next(int side, Joint joint) => Layout.IsPiped(Layout[side].Lane) ? new(Layout[side].Lane, side, joint) : new(Layout[side].Lane);
        int added = Add(Next(2 * unit, Joint.After), Next((2 * unit) + 1, Joint.Before));
        foreach (Operation operation in Operations)
        {
            operation.Loads[unit] -= operation.Loads[added] = part * operation.Loads[unit];
            (operation[2 * added], operation[(2 * added) + 1]) = (operation[2 * unit], operation[(2 * unit) + 1]);
            operation.Tally();
        }
    }

    /// <summary>Removes a unit, and gives its loads to another.</summary>
    public void Merge(int unit, int heir)
    {
        foreach (Operation operation in Operations)
        {
            operation.Loads[heir] += operation.Loads[unit];
        }

        Remove(unit);
    }

    public bool JoinSamePair(int one, int other) => Layout[2 * one].Lane == Layout[2 * other].Lane && Layout[(2 * one) + 1].Lane == Layout[(2 * other) + 1].Lane;

    /// <summary>The largest part of its possible load that a unit passes in any period.</summary>
    public double UseOf(int unit)
    {
        double use = 0;
        foreach (Operation operation in Operations)
        {
            use = operation.Loads[unit] > 0 ? Math.Max(use, operation.Loads[unit] / operation.ScaleOf(unit)) : use;
        }

        return use;
    }

    public int BusiestPeriodOf(int unit)
    {
        int busiest = 0;
        for (int period = 1; period < Operations.Length; period++)
        {
            busiest = Operations[period].Loads[unit] > Operations[busiest].Loads[unit] ? period : busiest;
        }

        return busiest;
    }

    /// <summary>Removes the units that no period uses.</summary>
    public void DropIdleUnits()
    {
        int before = Units;
        for (int unit = Units - 1; unit >= 0; unit--)
        {
            if (UseOf(unit) <= Tolerance.Rounding)
            {
                Remove(unit);
            }
        }

        for (int period = 0; period < Operations.Length && Units < before; period++)
        {
            Sharing.Normalise(Operations[period]);
            Operations[period].Tally();
        }
    }
}

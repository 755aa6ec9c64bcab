namespace HeatIntegration.Networks.Search;

/// <summary>The LP for one step in one period's loads and shares: place the most heat, within the balances and the linearised approaches.</summary>
/// <remarks>With the shares held still and straight curves it is exact. Not thread-safe.</remarks>
internal sealed class StepProgram
{
    private readonly DenseSimplex simplex = new();
    private readonly StepColumns columns = new();
    private readonly List<(Sensitivity Terms, double Factor, int Row)> priced = [];
    private (int Row, int Reward, double Gain)[] lanes = [];
    private Operation operation = null!;
    private double caution;
    private long overhead;

    /// <summary>A running count of arithmetic, for budgets that must not depend on the clock.</summary>
    public long Work => simplex.Work + overhead;

    /// <summary>Counts work that was done outside the LP, by the number of exchangers that were looked at.</summary>
    public void Charge(long units) => overhead += 200 * units;

    /// <param name="from">A repaired operation.</param>
    /// <param name="manners">By lane.</param>
    /// <param name="reach">How far each load and share may move.</param>
    /// <param name="caution">The largest part of any temperature difference that the step may use up.</param>
    /// <param name="pinned">A unit whose load may not fall; negative for none.</param>
    public void Build(Operation from, ReadOnlySpan<Manners> manners, Step reach, double caution = 1, int pinned = -1)
    {
        (operation, this.caution) = (from, caution);
        Layout layout = operation.Layout;
        Charge(layout.Units + layout.Lanes);
        columns.Assign(operation, reach);
        lanes = lanes.Length == layout.Lanes ? lanes : new (int, int, double)[layout.Lanes];
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            Curve curve = operation.CurveOf(lane);
            lanes[lane] = curve.Required > 0 && curve.Required < curve.Duty ? (-1, columns.Add(), 0) : (-1, StepColumns.Fixed, curve.Weight);
        }

        simplex.Reset(columns.Count);
        priced.Clear();
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            AddBalance(lane);
        }

        for (int side = 0; side < 2 * layout.Units; side++)
        {
            int unit = side >> 1;
            if (columns.OfUnit(unit) != StepColumns.Fixed)
            {
                double use = operation.Loads[unit] / columns.ScaleOf(unit);
                simplex.SetBounds(columns.OfUnit(unit), unit == pinned ? 0 : -Math.Min(use, reach.Loads[unit]), reach.Loads[unit]);
                ApproachLimits.AddFor(this, operation, side);
            }

            if (layout[side].IsSplit && layout[side].Position == layout[side].BranchEnd - 1)
            {
                LimitBranch(side, manners, reach.Shares[side]);
            }
        }
    }

    /// <summary>Keeps a quantity, in kelvin, from rising by more than its slack. <paramref name="beyond"/> is how much further it would be until the temperatures touch.</summary>
    public void AddLimit(in Sensitivity terms, double slack, double beyond)
    {
        double factor = 1 / operation.Period.LevelRange;
        AddRow(terms, factor, factor * Math.Min(slack, caution * (slack + beyond)));
    }

    /// <summary>Takes a multiple of a quantity off the objective.</summary>
    public void Penalise(in Sensitivity terms, double factor)
    {
        columns.Expand(operation, terms, -factor, simplex.Objective);
        priced.Add((terms, factor, -1));
    }

    /// <summary>Takes so much for each kW of a lane off the objective.</summary>
    public void Penalise(int lane, double price)
    {
        columns.AddLoads(operation.Layout.SidesOn(lane), -price, simplex.Objective);
        lanes[lane].Gain -= price;
    }

    /// <summary>Finds the step and the prices, and returns the gain that the LP predicts. It stops once that is <paramref name="enough"/>.</summary>
    public double Solve(Step step, double enough = double.PositiveInfinity)
    {
        double gain = simplex.Maximise(enough);
        Layout layout = operation.Layout;
        step.Fill(layout.Units, 0, 0);
        for (int side = 0; side < 2 * layout.Units; side++)
        {
            step.Loads[side >> 1] = simplex.ValueOf(columns.OfUnit(side >> 1));
            step.Shares[side] = columns.IsWidest(side) ? -SumOfOtherBranches(layout[side]) : simplex.ValueOf(columns.OfSide(side));
        }

        return gain;
    }

    /// <summary>Notes the last solve's prices in an operation of the same layout.</summary>
    public void RecordPrices(Operation target)
    {
        for (int side = 0; side < 2 * target.Layout.Units; side++)
        {
            target[side].InletPrice = target[side].SharePrice = 0;
        }

        foreach ((Sensitivity terms, double factor, int row) in priced)
        {
            double price = row < 0 ? factor : factor * simplex.DualOf(row);
            target[terms.Side].InletPrice += price * terms.OwnInlet;
            target[terms.Side].SharePrice -= price * terms.OwnShare;
            target[terms.Side ^ 1].InletPrice += price * terms.OtherInlet;
            target[terms.Side ^ 1].SharePrice -= price * terms.OtherShare;
        }

        for (int lane = 0; lane < lanes.Length; lane++)
        {
            (int row, int reward, double gain) = lanes[lane];
            double value = row < 0 ? 0 : (reward == StepColumns.Fixed ? 0 : simplex.DualOf(row + 1)) - simplex.DualOf(row);
            target.LaneValues[lane] = row < 0 ? gain : gain + (value / target.CurveOf(lane).Duty);
        }
    }

    /// <summary>A lane that need not be full earns only up to what is required, through a column of its own.</summary>
    private void AddBalance(int lane)
    {
        (Curve curve, double placed) = (operation.CurveOf(lane), operation.Placed[lane]);
        ReadOnlySpan<int> sides = operation.Layout.SidesOn(lane);
        if (curve.Duty == 0 || (curve.IsLoose && curve.Required == 0))
        {
            return;
        }

        lanes[lane].Row = simplex.Rows;
        columns.AddLoads(sides, 1 / curve.Duty, simplex.AddRow(Math.Max(0, 1 - (placed / curve.Duty))));
        columns.AddLoads(sides, lanes[lane].Gain, simplex.Objective);
        if (lanes[lane].Reward is not StepColumns.Fixed and var reward)
        {
            double earned = Math.Min(placed, curve.Required);
            Span<double> row = simplex.AddRow((placed - earned) / curve.Duty);
            columns.AddLoads(sides, -1 / curve.Duty, row);
            row[reward] = curve.Required / curve.Duty;
            simplex.SetBounds(reward, -earned / curve.Required, 1 - (earned / curve.Required));
            simplex.Objective[reward] = curve.Weight * curve.Required;
        }
    }

    /// <summary>Bounds the share of the branch that ends at a side, and keeps it from passing the end of its curve where it must.</summary>
    private void LimitBranch(int side, ReadOnlySpan<Manners> manners, double reach)
    {
        Entry entry = operation.EntryAt(side);
        bool avoidsTrickle = manners[operation.Layout[side].Lane].HasFlag(Manners.AvoidsTrickle);

        // An inlet along a branch goes with one over its share, which is near to linear only for a small relative change.
        bool isCurved = entry.Inlet > operation.UpstreamOf(side);
        reach = isCurved ? Math.Min(reach, 2 * reach * entry.Share) : reach;
        double spare = avoidsTrickle ? Math.Max(0, entry.Share - Sharing.Trickle) : entry.Share;
        if (columns.IsWidest(side))
        {
            columns.Expand(operation, new(side, 0, 0, -1, 0, 0), 1, simplex.AddRow(Math.Min(spare, 2 * reach)));
        }
        else if (columns.OfSide(side) != StepColumns.Fixed)
        {
            simplex.SetBounds(columns.OfSide(side), -Math.Min(spare, reach), avoidsTrickle && entry.Share == 0 ? 0 : reach);
        }

        if (entry.Curve.Duty > 0 && Repair.MustKeepEnd(operation, side, manners))
        {
            double left = entry.Curve.Duty - entry.Inlet;
            AddRow(new(side, 1, entry.Share, -left, 0, 0), 1 / entry.Curve.Duty, ((entry.Share * left) - operation.Loads[side >> 1]) / entry.Curve.Duty);
        }
    }

    private void AddRow(in Sensitivity terms, double factor, double limit)
    {
        priced.Add((terms, factor, simplex.Rows));
        columns.Expand(operation, terms, factor, simplex.AddRow(double.MaxNative(0, limit)));
    }

    private double SumOfOtherBranches(in Place place)
    {
        double sum = 0;
        foreach (int other in operation.Layout.SidesOn(place.Lane)[place.SectionStart..place.SectionEnd])
        {
            sum += columns.IsWidest(other) || operation.Layout[other].Link == Link.SameBranch ? 0 : simplex.ValueOf(columns.OfSide(other));
        }

        return sum;
    }
}

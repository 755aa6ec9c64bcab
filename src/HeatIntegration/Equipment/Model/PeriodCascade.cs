using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Equipment.Model;

/// <summary>One period's heat cascade as rows in its unknown loads: those of the machines, the utilities and the soft targets.</summary>
/// <remarks>
/// <code>
/// above each boundary:   heat given - heat taken  &gt;= 0
/// over all intervals:    heat given - heat taken   = 0
/// </code>
/// That is exact where anyone may match anyone. Where not, loads that cannot be routed yield one more row, the minimum cut, in which
/// each group of streams is taken down to a depth of its own. So a year needs no variable for any match.
/// </remarks>
internal sealed class PeriodCascade
{
    /// <summary>Relative to the period's heat. Less than this that cannot be routed is the solver's rounding.</summary>
    private const double Unrouted = Tolerance.Placed / 10;

    private readonly MatchRules rules;
    private readonly IntervalGrid grid;
    private readonly List<Group> groups = [];

    /// <param name="cycle">Gives the rules.</param>
    /// <param name="period">The period.</param>
    /// <param name="machines">The giving and the taking stream of each machine at 1 kW, with the work that a heat pump needs.</param>
    public PeriodCascade(
        Cycle cycle, CyclePeriod period, IReadOnlyList<(Machine Machine, ShiftedStream Giving, ShiftedStream Taking)> machines)
    {
        rules = cycle.Rules;
        grid = new([.. period.Streams, .. machines.SelectMany(machine => new[] { machine.Giving, machine.Taking })]);
        foreach ((Machine machine, ShiftedStream giving, ShiftedStream taking) in machines)
        {
            // In no time at all a store's content would not change, whatever it gave.
            double most = machine.IsPump || period.Hours > 0 ? double.PositiveInfinity : 0;
            int given = NewLoad(most, machine.WorkShare * period.PowerPrice);
            int taken = machine.IsPump ? given : NewLoad(most, 0);
            GroupOf(giving).Parts.Add(new(given, grid.Place(giving.Pieces[0]), 1));
            GroupOf(taking).Parts.Add(new(taken, grid.Place(taking.Pieces[0]), 1 - machine.WorkShare));
        }

        AddStreams(period);
        if (period.PlainCost is null)
        {
            AddRelief(isHot: true, 0);
            AddRelief(isHot: false, grid.Count - 1);
        }

        Balance = RowDownTo(_ => grid.Count);
        Rows = CascadeRows();
    }

    /// <summary>The unknowns. The machines' come first, in their order: a heat pump's heat; a store's discharge, then its charge.</summary>
    /// <remarks>A price of null marks relief: heat from or to nowhere, which measures what a period lacks.</remarks>
    public List<(double Most, double? Price)> Loads { get; } = [];

    /// <summary>Must be zero.</summary>
    public HeatRow Balance { get; }

    /// <summary>Must be zero or more.</summary>
    public List<HeatRow> Rows { get; }

    /// <summary>Adds the row that these loads break, if they cannot be routed between the pairs that may match.</summary>
    public bool TryCutOff(double[] loads, double heatScale, Deadline deadline)
    {
        Group[] hot = [.. groups.Where(group => group.IsHot && group.HeatAbove(grid.Count, loads) > 0)];
        Group[] cold = [.. groups.Where(group => !group.IsHot && group.HeatAbove(grid.Count, loads) > 0)];
        if (hot.All(giver => cold.All(taker => MayMatch(giver, taker))))
        {
            return false;
        }

        // Idle hot groups count too: the row must hold when they run.
        hot = [.. groups.Where(group => group.IsHot)];
        double[] HeatOf(Group group) =>
            [.. Enumerable.Range(0, grid.Count).Select(top => Math.Max(0, group.HeatAbove(top + 1, loads) - group.HeatAbove(top, loads)))];
        var router = new HeatRouter(
            Array.ConvertAll(hot, HeatOf), Array.ConvertAll(cold, HeatOf), (giver, taker, _) => MayMatch(hot[giver], cold[taker]));
        router.Route(deadline);
        int DepthOfHot(Group giver) => router.ExhaustedIntervals(Array.IndexOf(hot, giver));
        int DepthOfCold(Group taker) => hot.Where(giver => MayMatch(giver, taker)).Select(DepthOfHot).Append(grid.Count).Min();
        HeatRow row = RowDownTo(group => group.IsHot ? DepthOfHot(group) : DepthOfCold(group));
        if (row.At(loads) >= -Unrouted * heatScale || Rows.Exists(row.FollowsFrom))
        {
            return false;
        }

        Rows.Add(row);
        return true;
    }

    private bool MayMatch(Group hot, Group cold) => hot.Example is { } giver && cold.Example is { } taker
        ? rules.Allows(giver, taker)
        : hot.Example?.IsUtility == false || cold.Example?.IsUtility == false;

    private int NewLoad(double most, double? price)
    {
        Loads.Add((most, price));
        return Loads.Count - 1;
    }

    private Group GroupOf(ShiftedStream stream)
    {
        int kind = rules.ClassOf(stream);
        if (groups.Find(group => group.Class == kind) is not { } found)
        {
            groups.Add(found = new(kind, stream.IsHot, stream, new double[grid.Count + 1]));
        }

        return found;
    }

    private void AddStreams(CyclePeriod period)
    {
        IEnumerable<ShiftedStream> firm = period.Streams.Where(stream => stream is { IsUtility: false, HasTargetRange: false });
        foreach (IGrouping<Group, ShiftedStream> alike in firm.GroupBy(GroupOf))
        {
            alike.Key.AddFixed(grid.HeatOf(alike));
        }

        foreach (ShiftedStream soft in period.Streams.Where(stream => stream.HasTargetRange))
        {
            AddSoft(soft);
        }

        foreach ((ShiftedStream stream, Utility utility) in period.Streams.Where(stream => stream.IsUtility).Zip(period.Utilities))
        {
            int load = NewLoad(utility.Capacity ?? double.PositiveInfinity, utility.Cost);
            GroupOf(stream).Parts.Add(new(load, grid.Place(stream.Pieces[0]), 1));
        }
    }

    /// <summary>Its optional heat is an unknown in each interval. Nothing is gained by taking these out of their order.</summary>
    private void AddSoft(ShiftedStream stream)
    {
        PlacedPiece piece = grid.Place(stream.Pieces[0]);
        double[] required = new double[grid.Count];
        for (int interval = piece.First; interval <= piece.Last; interval++)
        {
            double before = stream.Duty * (stream.IsHot ? piece.ShareAbove(interval) : 1 - piece.ShareAbove(interval + 1));
            double heat = stream.Duty * piece.ShareIn(interval);
            required[interval] = Math.Max(0, Math.Min(heat, stream.Stream.RequiredDuty - before));
            if (heat - required[interval] > Tolerance.Rounding * stream.Duty)
            {
                GroupOf(stream).Parts.Add(new(NewLoad(heat - required[interval], 0), Within(interval), 1));
            }
        }

        GroupOf(stream).AddFixed(required);
    }

    private void AddRelief(bool isHot, int interval)
    {
        groups.Add(new(-1, isHot, null, new double[grid.Count + 1]));
        groups[^1].Parts.Add(new(NewLoad(double.PositiveInfinity, null), Within(interval), 1));
    }

    private PlacedPiece Within(int interval) => new(grid, interval, interval, grid[interval], grid[interval + 1]);

    private HeatRow RowDownTo(Func<Group, int> depthOf)
    {
        double[] slopes = new double[Loads.Count];
        double constant = 0;
        foreach (Group group in groups)
        {
            int depth = depthOf(group);
            double sign = group.IsHot ? 1 : -1;
            constant += sign * group.FixedAbove[depth];
            foreach (Part part in group.Parts)
            {
                slopes[part.Load] += sign * part.Factor * part.Piece.ShareAbove(depth);
            }
        }

        return new(slopes, constant);
    }

    /// <summary>Only the corners of the grand composite curve that some loads could touch: its hull, less what other rows imply.</summary>
    private List<HeatRow> CascadeRows()
    {
        List<(HeatRow Row, double Temperature)> hull = [];
        for (int boundary = 0; boundary <= grid.Count; boundary++)
        {
            HeatRow row = RowDownTo(_ => boundary);
            while (hull.Count > 1 && hull[^2].Temperature - grid[boundary] is > 0 and double span
                && hull[^1].Row.FollowsFrom(hull[^2].Row, row, (hull[^2].Temperature - hull[^1].Temperature) / span))
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add((row, grid[boundary]));
        }

        List<HeatRow> kept = [];
        foreach ((HeatRow row, _) in hull)
        {
            if (!row.FollowsFrom(hull[0].Row) && !row.FollowsFrom(Balance) && !kept.Exists(row.FollowsFrom))
            {
                kept.RemoveAll(other => other.FollowsFrom(row));
                kept.Add(row);
            }
        }

        return kept;
    }

    /// <summary>The heat that each kW of a load puts on a piece.</summary>
    private readonly record struct Part(int Load, PlacedPiece Piece, double Factor);

    /// <summary>Streams of one kind that may match the same partners. Relief has no example.</summary>
    private sealed class Group(int kind, bool isHot, ShiftedStream? example, double[] fixedAbove)
    {
        public int Class => kind;

        public bool IsHot => isHot;

        public ShiftedStream? Example => example;

        /// <summary>By boundary.</summary>
        public double[] FixedAbove => fixedAbove;

        public List<Part> Parts { get; } = [];

        public void AddFixed(double[] heatByInterval)
        {
            double sum = 0;
            for (int interval = 0; interval < heatByInterval.Length; interval++)
            {
                sum += heatByInterval[interval];
                fixedAbove[interval + 1] += sum;
            }
        }

        public double HeatAbove(int boundary, double[] loads)
        {
            double heat = fixedAbove[boundary];
            foreach (Part part in Parts)
            {
                heat += loads[part.Load] * part.Factor * part.Piece.ShareAbove(boundary);
            }

            return heat;
        }
    }
}

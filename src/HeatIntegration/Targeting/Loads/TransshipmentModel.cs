using HeatIntegration.Solvers;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Writes one period's transshipment LP into a model. Streams that may match the same partners share a residual.</summary>
/// <remarks>
/// <code>
/// hot group h, interval k:   R(h,k) - R(h,k-1) + sum over c of Q(h,c,k) = heat of h in k
/// cold group c, interval k:                      sum over h of Q(h,c,k) = heat of c in k
/// </code>
/// A utility's heat in an interval is a fixed part of its load. That of a stream with a target range is an unknown of its own.
/// </remarks>
internal sealed class TransshipmentModel
{
    private readonly LinearModelBuilder model;
    private readonly PeriodBalance balance;
    private readonly string period;

    /// <param name="model">Takes the variables and the rows.</param>
    /// <param name="balance">The period.</param>
    /// <param name="costOf">What each kW of a load adds to the objective.</param>
    public TransshipmentModel(LinearModelBuilder model, PeriodBalance balance, Func<FreeLoad, double> costOf)
    {
        this.model = model;
        this.balance = balance;
        period = balance.Period.Name;
        Loads = [.. balance.FreeLoads.Where(free => !free.IsPhantom).Select(free => AddLoad(free, costOf(free)))];

        Node[] nodes = [.. balance.Groups.Where(group => group.Example is not null).Select(NodeOf)];
        foreach (Node hot in nodes.Where(node => node.Group.IsHot))
        {
            AddResiduals(hot);
            foreach (Node cold in nodes.Where(node => !node.Group.IsHot && balance.MayMatch(hot.Group, node.Group, 0)))
            {
                AddMatch(hot, cold);
            }
        }

        Array.ForEach(nodes, AddBalances);
    }

    /// <summary>The variable of each free load that is no phantom, in their order.</summary>
    public int[] Loads { get; }

    private int Intervals => balance.Grid.Count;

    /// <summary>What the model of a period has at most.</summary>
    public static long MostVariablesOf(PeriodBalance balance)
    {
        long hot = balance.Groups.Count(group => group is { IsHot: true, Example: not null });
        long cold = balance.Groups.Count(group => group is { IsHot: false, Example: not null });
        return balance.Grid.Count * ((hot * (cold + 1)) + balance.FreeLoads.Count(free => !free.IsUtility));
    }

    private static double HeatIn(FreeLoad free, int interval, double load)
    {
        (double slope, double constant) = free.HeatAbove(interval + 1, load);
        (double slopeBefore, double constantBefore) = free.HeatAbove(interval, load);
        return Math.Max(0, ((slope - slopeBefore) * load) + (constant - constantBefore));
    }

    private int AddLoad(FreeLoad free, double cost) =>
        model.AddVariable(
            free.Least,
            free is { IsUtility: true, IsCapped: false } ? double.PositiveInfinity : free.Most,
            cost,
            name: $"load_{period}_{free.Source!.Name}");

    private Node NodeOf(HeatGroup group)
    {
        List<Term>[] rows = [.. Enumerable.Range(0, Intervals).Select(_ => new List<Term>())];
        var node = new Node(group, balance.Grid.HeatOf(group.FixedStreams), rows);
        foreach (FreeLoad free in group.FreeLoads)
        {
            AddFreeHeat(node, free);
        }

        return node;
    }

    private void AddFreeHeat(Node node, FreeLoad free)
    {
        List<Term> total = [new(Loads[free.Index], -1)];
        foreach (int interval in Enumerable.Range(0, Intervals).Where(interval => HeatIn(free, interval, free.Most) > 0))
        {
            if (free.IsUtility)
            {
                node.Rows[interval].Add(new(Loads[free.Index], -HeatIn(free, interval, 1)));
                continue;
            }

            double most = HeatIn(free, interval, free.Most);
            double least = Math.Min(most, HeatIn(free, interval, free.Least));
            int heat = model.AddVariable(least, most, name: NameOf("heat", free.Source!.Name, interval));
            node.Rows[interval].Add(new(heat, -1));
            total.Add(new(heat, 1));
        }

        if (!free.IsUtility)
        {
            model.AddConstraint(0, 0, total, $"total_{period}_{free.Source!.Name}");
        }
    }

    private void AddResiduals(Node hot)
    {
        for (int interval = 0; interval < Intervals - 1; interval++)
        {
            int residual = model.AddVariable(0, double.PositiveInfinity, name: NameOf("R", hot.Name, interval));
            hot.Rows[interval].Add(new(residual, 1));
            hot.Rows[interval + 1].Add(new(residual, -1));
        }
    }

    private void AddMatch(Node hot, Node cold)
    {
        foreach (int interval in Enumerable.Range(0, Intervals).Where(cold.HasHeatIn))
        {
            int heat = model.AddVariable(0, double.PositiveInfinity, name: NameOf("Q", $"{hot.Name}_{cold.Name}", interval));
            hot.Rows[interval].Add(new(heat, 1));
            cold.Rows[interval].Add(new(heat, 1));
        }
    }

    private void AddBalances(Node node)
    {
        foreach (int interval in Enumerable.Range(0, Intervals).Where(node.HasHeatIn))
        {
            model.AddConstraint(node.Fixed[interval], node.Fixed[interval], node.Rows[interval], NameOf("balance", node.Name, interval));
        }
    }

    private string NameOf(string kind, string streams, int interval) =>
        FormattableString.Invariant($"{kind}_{period}_{streams}_{interval}");

    /// <summary>A group, with its fixed heat and the terms of its balance in each interval. It goes by its first member's name.</summary>
    private sealed record Node(HeatGroup Group, double[] Fixed, List<Term>[] Rows)
    {
        public string Name => Group.Example!.Name;

        public bool HasHeatIn(int interval) => Fixed[interval] > 0 || Rows[interval].Count > 0;
    }
}

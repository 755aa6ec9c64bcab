using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>A short period's part of a MILP: the transshipment balances with free utility loads, and a switch for each subnetwork of a contested pair.</summary>
/// <remarks>Each row is in shares of its own stream's duty and each flow in shares of its smaller side's, so that a solver's tolerance hides no small stream.</remarks>
internal sealed class ShortPeriodModel
{
    private readonly ShortPeriod period;
    private readonly LinearModelBuilder model;
    private readonly Dictionary<string, List<Term>[]> rows;
    private readonly Dictionary<(StreamPair Pair, int Subnetwork), int> switches = [];
    private readonly Dictionary<string, List<Term>> softLoads = [];
    private readonly List<Term> cost = [];

    /// <summary>Adds the period's variables and rows to a model.</summary>
    /// <param name="period">The period.</param>
    /// <param name="model">The model.</param>
    /// <param name="switchOfAdded">The variable that switches on a heater or cooler that has no unit yet; null where those are free.</param>
    public ShortPeriodModel(ShortPeriod period, LinearModelBuilder model, Func<StreamPair, int>? switchOfAdded)
    {
        (this.period, this.model) = (period, model);
        ShiftedStream[] streams = period.Balance.Streams;
        rows = streams.ToDictionary(stream => stream.Name, stream => Array.ConvertAll(period.Heat[stream.Name], _ => new List<Term>()));
        foreach (ShiftedStream hot in streams.Where(stream => stream.IsHot))
        {
            AddResiduals(hot);
            foreach (ShiftedStream cold in streams.Where(stream => !stream.IsHot && period.MayMatch(hot, stream)))
            {
                AddFlows(hot, cold, switchOfAdded);
            }
        }

        Array.ForEach(streams, AddBalances);
    }

    /// <summary>The utility cost in units of the given cost, as a sum.</summary>
    public IEnumerable<Term> CostIn(double unit) => cost.Select(term => term with { Coefficient = term.Coefficient / unit });

    public ShortPeriodChoice ChoiceIn(Solution solution, ISet<StreamPair>? added) => new(
        switches.Where(entry => solution.Values[entry.Value] < 0.5).Select(entry => entry.Key).ToHashSet(),
        added,
        softLoads.ToDictionary(entry => entry.Key, entry => entry.Value.Sum(term => term.Coefficient * solution.Values[term.Variable])));

    private double SizeOf(ShiftedStream side) => side.IsUtility ? period.Balance.Scale : side.Duty;

    private int FirstIntervalOf(ShiftedStream side) => Array.FindIndex(period.Heat[side.Name], heat => heat > 0);

    private void AddResiduals(ShiftedStream hot)
    {
        for (int interval = FirstIntervalOf(hot) + 1; interval < period.Balance.Grid.Count; interval++)
        {
            int residual = model.AddVariable(0, 1);
            rows[hot.Name][interval - 1].Add(new(residual, 1));
            rows[hot.Name][interval].Add(new(residual, -1));
        }
    }

    private void AddFlows(ShiftedStream hot, ShiftedStream cold, Func<StreamPair, int>? switchOfAdded)
    {
        var pair = new StreamPair(hot.Name, cold.Name);
        double size = Math.Min(SizeOf(hot), SizeOf(cold));
        var flows = new List<(int Subnetwork, int Variable, double Most)>();
        for (int interval = FirstIntervalOf(hot); interval < period.Balance.Grid.Count; interval++)
        {
            if (period.Heat[cold.Name][interval] is > 0 and var need)
            {
                int flow = model.AddVariable(0, 1);
                rows[hot.Name][interval].Add(new(flow, size / SizeOf(hot)));
                rows[cold.Name][interval].Add(new(flow, size / SizeOf(cold)));
                flows.Add((period.SubnetworkOf(interval), flow, cold.IsUtility ? 1 : need / size));
            }
        }

        if (period.Contested.TryGetValue(pair, out int[]? subnetworks))
        {
            foreach (int subnetwork in subnetworks)
            {
                switches[(pair, subnetwork)] = model.AddVariable(0, 1, isInteger: true);
                Gate(flows.FindAll(flow => flow.Subnetwork == subnetwork), switches[(pair, subnetwork)]);
            }

            model.AddConstraint(0, period.UnitsOf(pair), subnetworks.Select(subnetwork => new Term(switches[(pair, subnetwork)], 1)));
        }
        else if (switchOfAdded is not null && period.UnitsOf(pair) == 0 && flows.Count > 0)
        {
            Gate(flows, switchOfAdded(pair));
        }
    }

    private void Gate(List<(int Subnetwork, int Variable, double Most)> flows, int gate) =>
        model.AddConstraint(double.NegativeInfinity, 0, flows.Select(flow => new Term(flow.Variable, 1)).Append(new(gate, -Math.Min(1, flows.Sum(flow => flow.Most)))));

    private void AddBalances(ShiftedStream side)
    {
        double[] shares = Array.ConvertAll(period.Heat[side.Name], heat => heat / side.Duty);
        FreeLoad? free = Array.Find(period.Balance.FreeLoads, load => load.Source == side);
        if (free is { IsUtility: true })
        {
            int load = model.AddVariable(0, free.Most / SizeOf(side));
            cost.Add(new(load, free.Price * SizeOf(side)));
            for (int interval = 0; interval < shares.Length; interval++)
            {
                rows[side.Name][interval].Add(new(load, -shares[interval]));
            }
        }
        else if (free is not null)
        {
            AddTargetRange(side, free, shares);
        }

        for (int interval = 0; interval < shares.Length; interval++)
        {
            double given = free is null ? shares[interval] : 0;
            if (given > 0 || rows[side.Name][interval].Any(term => term.Coefficient != 0))
            {
                model.AddConstraint(given, given, rows[side.Name][interval]);
            }
        }
    }

    private void AddTargetRange(ShiftedStream side, FreeLoad free, double[] shares)
    {
        var parts = new Term[shares.Length];
        double owed = free.Least / free.Most;
        foreach (int interval in side.IsHot ? Enumerable.Range(0, shares.Length) : Enumerable.Range(0, shares.Length).Reverse())
        {
            parts[interval] = new(model.AddVariable(Math.Clamp(owed, 0, shares[interval]), shares[interval]), 1);
            rows[side.Name][interval].Add(parts[interval] with { Coefficient = -1 });
            owed -= shares[interval];
        }

        softLoads[side.Name] = [.. parts.Select(part => part with { Coefficient = free.Most })];

        // A cold stream cannot take heat above a pinch, where its unit may be, without first being heated up to it.
        foreach (int pinch in period.Edges.Where(edge => !side.IsHot && free.WholeBelow(edge) > free.Least && free.WholeBelow(edge) < free.Most))
        {
            int passes = model.AddVariable(0, 1, isInteger: true);
            model.AddConstraint(double.NegativeInfinity, 0, parts.Take(pinch).Append(new(passes, -shares.Take(pinch).Sum())));
            model.AddConstraint(0, double.PositiveInfinity, parts.Skip(pinch).Append(new(passes, -shares.Skip(pinch).Sum())));
        }
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Solvers;

namespace HeatIntegration.Equipment.Model;

/// <summary>The LP of a whole cycle with given machines, and the meaning of its variables.</summary>
/// <remarks>
/// <code>
/// minimise      sum over p of weight(p) x (utilities + work) at their prices + sum over machines of annual price x size
/// each period   the rows of its cascade
/// heat pump     heat(p) &lt;= size
/// store         content(p) = content(p - 1) x (1 - loss) ^ hours + hours x (charge(p) - discharge(p)),   content(p) &lt;= size
/// </code>
/// The period before the first is the last. Heat, time and money are scaled, since solvers have absolute tolerances.
/// </remarks>
internal sealed class CycleModel
{
    /// <summary>What the heat of the largest period is scaled to.</summary>
    private const double ScaledHeat = 1000;

    /// <summary>What a usual price in a period of usual weight is scaled to.</summary>
    private const double ScaledPrice = 10;

    /// <summary>A toll on every load and size of a machine, scaled. Among equal answers it picks that with no idle circulation.</summary>
    private const double Toll = 1e-6 * ScaledPrice;

    /// <summary>Where credits might pay for loads without limit, they stop at this multiple of the largest period's heat.</summary>
    private const double Ceiling = 1e5;

    /// <summary>How much dearer relief is than any real way to serve a kW.</summary>
    private const double ReliefPenalty = 1e3;

    /// <summary>Solvers drop smaller coefficients, or choke on them.</summary>
    private const double LeastCoefficient = 2e-9;

    private readonly LinearModelBuilder builder = new();
    private readonly Cycle cycle;
    private readonly Machine[] machines;
    private readonly PeriodCascade[] cascades;
    private readonly double kilowatts;
    private readonly double hours;
    private readonly double money;
    private readonly double reliefPrice;
    private readonly double mostLoad;

    /// <summary>By period, its first load's variable.</summary>
    private readonly int[] firstLoad;

    /// <summary>By machine, the place of its first load among a period's.</summary>
    private readonly int[] loadOf;

    /// <summary>By store, the variable of its content after the first period.</summary>
    private readonly int[] firstContent;

    public CycleModel(Cycle cycle, Machine[] machines, PeriodCascade[] cascades)
    {
        this.cycle = cycle;
        this.machines = machines;
        this.cascades = cascades;
        kilowatts = Math.Pow(2, Math.Round(Math.Log(cycle.HeatScale / ScaledHeat, 2)));
        hours = cycle.Periods.Average(period => period.Hours);
        money = ScaledPrice * cascades.Length / cycle.PriceScale;
        double longest = cycle.Periods.Max(period => period.Hours);
        reliefPrice = ReliefPenalty * (cycle.LargestPrice + machines.Max(one => one.Offer.AnnualPerSize * (one.IsPump ? 1 : longest)));
        mostLoad = cycle.HasCredits ? Ceiling * cycle.HeatScale : double.PositiveInfinity;
        loadOf = [.. machines.Select((_, index) => machines.Take(index).Sum(LoadCount))];
        firstContent = new int[machines.Length];
        firstLoad = [.. Enumerable.Range(0, cascades.Length).Select(AddPeriod)];
        Sizes = [.. machines.Select((machine, index) => machine.IsPump ? AddPump(index) : AddStore(index))];
        Model = builder.Build();
    }

    public LinearModel Model { get; }

    /// <summary>By machine, the variable of its size.</summary>
    public int[] Sizes { get; }

    /// <summary>Every variable that is zero where a machine is not built.</summary>
    public IEnumerable<int> VariablesOf(int machine) =>
        firstLoad.SelectMany(first => Enumerable.Range(first + loadOf[machine], LoadCount(machines[machine]))).Append(Sizes[machine]);

    /// <summary>The value of a machine's size variable at this size.</summary>
    public double Scaled(int machine, double size) => size / kilowatts / (machines[machine].IsPump ? 1 : hours);

    /// <summary>A period's loads, in kW.</summary>
    public double[] LoadsIn(int period, Solution solution)
    {
        double[] loads = new double[cascades[period].Loads.Count];
        for (int load = 0; load < loads.Length; load++)
        {
            loads[load] = WithoutNoise(solution.Values[firstLoad[period] + load] * kilowatts);
        }

        return loads;
    }

    public Schedule Read(Solution solution)
    {
        double[][] loads = [.. Enumerable.Range(0, cascades.Length).Select(period => LoadsIn(period, solution))];
        double cost = 0;
        double relief = 0;
        for (int period = 0; period < loads.Length; period++)
        {
            for (int load = 0; load < loads[period].Length; load++)
            {
                double? price = cascades[period].Loads[load].Price;
                cost += loads[period][load] * (cycle.Periods[period].Weight * price ?? reliefPrice);
                relief += price is null ? loads[period][load] : 0;
            }
        }

        MachineRun[] runs = [.. Enumerable.Range(0, machines.Length).Select(machine => RunOf(machine, loads, solution))];
        return new(runs, cost + runs.Sum(run => run.Size * run.Machine.Offer.AnnualPerSize))
        {
            LacksService = relief > 0,
            IsRunaway = runs.Any(run => run.Given.Concat(run.Taken).Max() > mostLoad / 2),
        };
    }

    private static int LoadCount(Machine machine) => machine.IsPump ? 1 : 2;

    private static double Kept(double coefficient) => Math.Abs(coefficient) < LeastCoefficient ? 0 : coefficient;

    private double WithoutNoise(double kilowatt) => kilowatt > Tolerance.Placed / 100 * cycle.HeatScale ? kilowatt : 0;

    private MachineRun RunOf(int index, double[][] loads, Solution solution)
    {
        Machine machine = machines[index];
        double[] given = Array.ConvertAll(loads, period => period[loadOf[index]]);
        if (machine.IsPump)
        {
            return new(machine, given, Array.ConvertAll(given, heat => heat - (heat * machine.WorkShare)), []);
        }

        double ContentAfter(int period) => Math.Max(0, solution.Values[firstContent[index] + period]) * kilowatts * hours;
        double[] taken = Array.ConvertAll(loads, period => period[loadOf[index] + 1]);
        return new(machine, given, taken, [.. Enumerable.Range(0, loads.Length).Select(ContentAfter)]);
    }

    private int AddPeriod(int period)
    {
        PeriodCascade cascade = cascades[period];
        int first = builder.VariableCount;
        int ofMachines = loadOf[^1] + LoadCount(machines[^1]);
        foreach ((double most, double? price) in cascade.Loads)
        {
            bool isMachine = builder.VariableCount - first < ofMachines;
            double cost = money * (cycle.Periods[period].Weight * price ?? reliefPrice);

            // Utilities stop later than machines, so that it is a machine that shows a runaway.
            double ceiling = isMachine ? mostLoad : mostLoad * (ofMachines + 1);
            builder.AddVariable(0, Math.Min(most, ceiling) / kilowatts, cost + (isMachine ? Toll : 0));
        }

        AddRow(cascade.Balance, first, isEquality: true);
        cascade.Rows.ForEach(row => AddRow(row, first, isEquality: false));
        return first;
    }

    private void AddRow(HeatRow row, int first, bool isEquality)
    {
        double least = -row.Constant / kilowatts;
        IEnumerable<Term> terms = row.Slopes.Select((slope, load) => new Term(first + load, Kept(slope)));
        builder.AddConstraint(least, isEquality ? least : double.PositiveInfinity, terms);
    }

    private int AddPump(int machine)
    {
        int size = builder.AddVariable(0, double.PositiveInfinity, (money * machines[machine].Offer.AnnualPerSize) + Toll);
        foreach (int first in firstLoad)
        {
            builder.AddConstraint(double.NegativeInfinity, 0, [new(first + loadOf[machine], 1), new(size, -1)]);
        }

        return size;
    }

    private int AddStore(int machine)
    {
        Offer offer = machines[machine].Offer;
        int size = builder.AddVariable(0, double.PositiveInfinity, (money * hours * offer.AnnualPerSize) + Toll);
        int first = firstContent[machine] = builder.VariableCount;
        Array.ForEach(cascades, _ => builder.AddVariable(0, double.PositiveInfinity));
        for (int period = 0; period < cascades.Length; period++)
        {
            double length = cycle.Periods[period].Hours;
            double left = Kept(Math.Pow(1 - offer.Store!.Loss, length));
            int before = first + ((period + cascades.Length - 1) % cascades.Length);
            int discharge = firstLoad[period] + loadOf[machine];
            Term[] change =
            [
                new(first + period, 1), new(before, -left), new(discharge, length / hours), new(discharge + 1, -length / hours),
            ];
            builder.AddConstraint(0, 0, change.AsSpan());
            builder.AddConstraint(double.NegativeInfinity, 0, [new(first + period, 1), new(size, -1)]);
        }

        return size;
    }
}

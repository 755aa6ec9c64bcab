namespace HeatIntegration.Equipment.Model;

/// <summary>How some machines run through a cycle.</summary>
/// <param name="Runs">One for each machine that was tried, used or not.</param>
/// <param name="VariableCost">For a year: utilities, electricity, and the capital that grows with size.</param>
internal sealed record Schedule(MachineRun[] Runs, double VariableCost)
{
    /// <summary>Whether some heat has nowhere to come from or to go. The cost then includes a penalty for it.</summary>
    public bool LacksService { get; init; }

    /// <summary>Whether larger machines would earn more without limit. They were stopped at a size that no plant could use.</summary>
    public bool IsRunaway { get; init; }

    /// <summary>False where the time ran out first. The cost is then no bound, and may leave out a rule on matches.</summary>
    public bool IsSettled { get; init; } = true;

    public IEnumerable<MachineRun> Built => Runs.Where(run => run.IsUsed);

    public double AnnualCost => VariableCost + Built.Sum(run => run.Machine.Offer.AnnualFixed);

    public static Schedule Nothing(Cycle cycle) => new([], cycle.PlainCost) { LacksService = double.IsInfinity(cycle.PlainCost) };

    /// <summary>The mean over the year of the heat pumps' work times a figure of each period, such as its price.</summary>
    public double WorkTimes(Cycle cycle, Func<CyclePeriod, double> figure) =>
        cycle.Periods.Select((period, index) => period.Weight * figure(period) * Runs.Sum(run => run.WorkIn(index))).Sum();
}

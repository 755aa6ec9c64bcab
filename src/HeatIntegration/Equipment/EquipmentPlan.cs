using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Equipment;

/// <summary>The heat pumps and stores that are worth building, and the plant with and without them. Immutable.</summary>
/// <remarks>Its costs leave out every exchanger.</remarks>
public sealed record EquipmentPlan
{
    internal EquipmentPlan(Problem problem, UtilityTargets plain)
    {
        Problem = problem;
        Targets = plain;
        TargetsWithout = plain;
    }

    /// <summary>The problem as given, with its candidates.</summary>
    public Problem Problem { get; }

    /// <summary>The problem with ordinary streams in place of what is built, and no candidates. Later stages work on this.</summary>
    public Problem Expanded => Targets.Problem;

    /// <summary>The targets of <see cref="Expanded"/>. Where they are not feasible, nothing was found that serves every period.</summary>
    public UtilityTargets Targets { get; internal init; }

    /// <summary>The targets with nothing built.</summary>
    public UtilityTargets TargetsWithout { get; }

    /// <summary>The heat pumps that are built, by name.</summary>
    public ImmutableArray<BuiltHeatPump> HeatPumps { get; internal init; } = [];

    /// <summary>The stores that are built, by name.</summary>
    public ImmutableArray<BuiltStore> Stores { get; internal init; } = [];

    /// <summary>Whether anything is built.</summary>
    public bool BuildsAnything => !HeatPumps.IsEmpty || !Stores.IsEmpty;

    /// <summary>Whether no choice has a lower <see cref="AnnualCost"/>. That is never proven where a temperature has a range.</summary>
    public bool IsProven { get; internal init; }

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>What was assumed, and any answer of the solver that could not be used.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>What the heat pumps and stores cost to build.</summary>
    public double Capital => HeatPumps.Sum(pump => pump.Capital) + Stores.Sum(store => store.Capital);

    /// <summary>The part of <see cref="Capital"/> that falls on a year.</summary>
    public double AnnualCapitalCost => Capital * (Problem.ExchangerCost?.AnnualFactor ?? 1);

    /// <summary>The heat pumps' electricity for a year, with its carbon.</summary>
    public double AnnualElectricityCost { get; internal init; }

    /// <summary>Utilities, electricity and annualised capital; null where there are no targets.</summary>
    public double? AnnualCost => Targets.IsFeasible ? Targets.AnnualCost + AnnualElectricityCost + AnnualCapitalCost : null;

    /// <summary>The utilities with nothing built; null where they could not serve every period.</summary>
    public double? AnnualCostWithout => TargetsWithout.IsFeasible ? TargetsWithout.AnnualCost : null;

    /// <summary>
    /// Tonnes of CO2 a year, from utilities and electricity; null where none states its emissions, or there are no targets.
    /// </summary>
    public double? Emissions => EmissionsOf(Targets) + ElectricityEmissions;

    /// <summary>The same with nothing built.</summary>
    public double? EmissionsWithout => EmissionsOf(TargetsWithout);

    /// <summary>The capital over the yearly saving in utilities and electricity; null where nothing is built, or saved.</summary>
    public double? PaybackYears =>
        BuildsAnything && AnnualCostWithout - AnnualCost + AnnualCapitalCost is > 0 and double saving ? Capital / saving : null;

    /// <summary>Where no heat pump is built: the electricity price, per kW and year in every period, below which one would be.</summary>
    /// <remarks>It leaves out the carbon price. It is 0 where even free electricity would not do, and null where it is not known.</remarks>
    public double? BreakEvenElectricityCost { get; internal init; }

    /// <summary>The part of <see cref="Emissions"/> that comes from electricity.</summary>
    public double ElectricityEmissions { get; internal init; }

    /// <summary>The curves of one of <see cref="Targets"/>, with the heat pumps and stores among the utilities, not the process.</summary>
    public CompositeCurves CurvesOf(PeriodTarget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        HashSet<string> machines = [.. EquipmentValidator.StreamsOf(Problem.Data).Select(stream => stream.Name)];
        return new(target, stream => stream.IsUtility || machines.Contains(stream.Name));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        BuildsAnything ? string.Join(", ", HeatPumps.Select(pump => pump.Name).Concat(Stores.Select(store => store.Name))) : "Nothing";

    /// <summary>The plan of building nothing after all.</summary>
    /// <param name="excess">By how much the plant with these machines is dearer in a year; null where that is not known.</param>
    /// <param name="why">A warning.</param>
    internal EquipmentPlan Abandoned(double? excess, string why)
    {
        double whole = Problem.Periods.Sum(period => period.Duration);
        double work = HeatPumps.Sum(pump => pump.Work.Zip(Problem.Periods, (load, period) => load * period.Duration / whole).Sum());
        double? affordable = AnnualElectricityCost - (ElectricityEmissions * Problem.CarbonPrice) - excess;
        return new(Problem, TargetsWithout)
        {
            StopReason = StopReason,
            Warnings = Warnings.Add(why),
            BreakEvenElectricityCost = work > 0 && affordable > 0 ? affordable / work : null,
        };
    }

    private double? EmissionsOf(UtilityTargets targets)
    {
        bool isStated = Problem.HasEmissions
            || Problem.Electricity is { } power && power.ByPeriod.Values.Append(power).Any(figures => figures.Emissions is not null);
        double Rate(PeriodTarget target) =>
            Problem.UtilitiesIn(target.Period).Sum(utility => target.Utilities[utility.Name] * utility.Emissions ?? 0);
        return isStated && targets.IsFeasible ? targets.MeanOf(Rate) * Problem.HoursPerYear * Problem.TonnesPerKilowattHour : null;
    }
}

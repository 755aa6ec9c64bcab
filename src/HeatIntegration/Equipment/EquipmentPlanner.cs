using HeatIntegration.Domain;
using HeatIntegration.Equipment.Checking;
using HeatIntegration.Equipment.Model;
using HeatIntegration.Equipment.Search;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Equipment;

/// <summary>Chooses heat pumps and stores, with their temperatures, sizes and loads, over all periods together.</summary>
public static class EquipmentPlanner
{
    private const string Stage = "Heat pumps and stores";
    private const string InProcess = "the library's own, slower simplex method chose the heat pumps and stores";
    private const double ShareForTemperatures = 0.45;

    /// <summary>The rest is for the targets of the expanded problem, and for the check.</summary>
    private const double ShareForBuilding = 0.85;

    private const double ShareForBreakEven = 0.5;

    /// <summary>Finds the least annual cost of utilities, electricity and capital, checks it, and expands the problem.</summary>
    /// <param name="problem">The problem, with its candidates.</param>
    /// <param name="options">The time limit, at which the best so far is returned, and the solver.</param>
    /// <param name="progress">Told when the stage begins, and of its answer.</param>
    /// <param name="cancellationToken">Ends the work early.</param>
    /// <exception cref="ProblemException">The prices would let a machine earn money by running in a circle.</exception>
    /// <exception cref="Solvers.SolverException">The solver cannot be loaded, and the cycle is too long to plan without it.</exception>
    public static EquipmentPlan Plan(
        Problem problem,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return Plan(problem, options, progress, new Deadline(options.TimeLimit, cancellationToken), 1);
    }

    /// <inheritdoc cref="Plan(Problem, SearchOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<EquipmentPlan> PlanAsync(
        Problem problem,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Workers.RunAsync(() => Plan(problem, options, progress, cancellationToken));
    }

    /// <summary>The search has a share of the time. The targets that every later stage needs may take longer.</summary>
    internal static EquipmentPlan Plan(
        Problem problem, SearchOptions options, IProgress<SearchProgress>? progress, Deadline deadline, double shareForSearch)
    {
        progress?.Report(new(Stage, null, null, deadline.Elapsed));
        StandInSolver solver = CycleSolver.For(problem, options.Solver);
        var nothing = new EquipmentPlan(problem, UtilityTargeter.Target(Expansion.Of(problem, []), options, deadline));
        if (nothing.Targets.StopReason != StopReason.Completed || !problem.HasEquipment)
        {
            return nothing with { StopReason = nothing.Targets.StopReason, IsProven = nothing.Targets.IsFeasible };
        }

        var cycle = Cycle.Of(problem, nothing.Targets);
        Offer[] offers = Offer.AllOf(problem);
        CirclePrices.RequireNoCircle(cycle, offers);
        Deadline search = deadline.Share(shareForSearch);
        SearchOptions forCycle = options with { Solver = solver };
        Machine[] machines = TemperatureSearch.Choose(cycle, offers, forCycle, search.Share(ShareForTemperatures));
        var choice = BuildChoice.Make(cycle, machines, forCycle, search.Share(ShareForBuilding));
        CirclePrices.RequireBounded(choice.Best);

        var faults = new Faults();
        EquipmentPlan? accepted = Checked(nothing, cycle, choice.Best, options, deadline, faults);
        EquipmentPlan plan = accepted ?? nothing;
        bool isComplete = choice.IsComplete && accepted is not null;
        StopReason reason = search.ReasonOr(deadline.IsOver && !isComplete ? StopReason.TimeLimit : StopReason.Completed);
        if (!choice.IsComplete && reason == StopReason.Completed)
        {
            faults.Report(solver, $"The LP of the heat pumps and stores was not solved for every choice of what to build.");
        }

        progress?.Report(new(Stage, plan.AnnualCost, null, deadline.Elapsed));
        return plan with
        {
            IsProven = isComplete && plan.Targets.IsFeasible && !offers.Any(offer => offer.HasChoice),
            StopReason = reason,
            Warnings = [.. Notes(plan, reason), .. solver.Warnings(InProcess), .. faults.Messages],
            BreakEvenElectricityCost = isComplete && !problem.HeatPumps.IsEmpty && plan is { HeatPumps.IsEmpty: true, AnnualCost: { } cost }
                ? BreakEven.Find(cycle, offers, cost, forCycle, search.Share(ShareForBreakEven))
                : null,
        };
    }

    /// <summary>The plan that a schedule gives; null if it fails its check, or the time ran out first.</summary>
    private static EquipmentPlan? Checked(
        EquipmentPlan nothing, Cycle cycle, Schedule schedule, SearchOptions options, Deadline deadline, Faults faults)
    {
        MachineRun[] built = [.. schedule.Built];
        if (built.Length == 0)
        {
            return nothing;
        }

        Problem problem = nothing.Problem;
        EquipmentPlan plan = nothing with
        {
            Targets = UtilityTargeter.Target(Expansion.Of(problem, built), options, deadline),
            HeatPumps = [.. built.Where(run => run.Machine.IsPump).Select(AsPump)],
            Stores = [.. built.Where(run => !run.Machine.IsPump).Select(AsStore)],
            AnnualElectricityCost = schedule.WorkTimes(cycle, period => period.PowerPrice),
            ElectricityEmissions = schedule.WorkTimes(cycle, period => period.PowerEmissions),
        };
        if (plan.Targets.StopReason != StopReason.Completed || (!schedule.IsSettled && !(plan.AnnualCost < cycle.PlainCost)))
        {
            return null;
        }

        if (EquipmentChecker.Breaches(plan).FirstOrDefault() is { } breach)
        {
            faults.Report(options.Solver, $"The heat pumps and stores that were chosen failed their check, so none is built. {breach}");
            return null;
        }

        // The targeter solves each period by another method, so the two must agree.
        double slack = Tolerance.Balance * (Math.Abs(schedule.AnnualCost) + (cycle.PriceScale * cycle.HeatScale));
        if (schedule.IsSettled && Math.Abs(plan.AnnualCost.GetValueOrDefault() - schedule.AnnualCost) > slack)
        {
            faults.Report(options.Solver, $"The heat pumps and stores cost {plan.AnnualCost:G8}, not the LP's {schedule.AnnualCost:G8}.");
            return null;
        }

        return plan;
    }

    private static IEnumerable<string> Notes(EquipmentPlan plan, StopReason reason)
    {
        Problem problem = plan.Problem;
        if (reason != StopReason.Completed)
        {
            yield return "The search for heat pumps and stores was cut short, so a better choice may exist. Allow more time.";
        }

        bool hasCapital = problem.HeatPumps.Any(pump => pump.Fixed + pump.PerKw > 0)
            || problem.Stores.Any(store => store.Fixed + store.PerKwh > 0);
        if (problem.ExchangerCost is null && hasCapital)
        {
            yield return "With no exchanger cost law there is no annual factor, so a heat pump or store must pay within a year.";
        }

        IEnumerable<string> NamesIn(bool isShort) =>
            plan.Expanded.Periods.Where(period => period.IsShort == isShort).SelectMany(period => period.Streams).Select(one => one.Name);
        IEnumerable<string> ofMachines = EquipmentValidator.StreamsOf(problem.Data).Select(stream => stream.Name);
        foreach (string name in ofMachines.Intersect(NamesIn(isShort: true)).Except(NamesIn(isShort: false)))
        {
            yield return $"'{name}' flows only in short periods, which earn it no exchanger with the process. Leave one of them unmarked.";
        }
    }

    private static BuiltHeatPump AsPump(MachineRun run) => new(run.Machine.Offer.Pump!)
    {
        Evaporating = run.Machine.Low,
        Condensing = run.Machine.High,
        Cop = 1 / run.Machine.WorkShare,
        Capacity = run.Size,
        Heat = [.. run.Given],
        Work = [.. Enumerable.Range(0, run.Given.Length).Select(run.WorkIn)],
    };

    private static BuiltStore AsStore(MachineRun run) => new(run.Machine.Offer.Store!)
    {
        Cold = run.Machine.Low,
        Hot = run.Machine.High,
        Capacity = run.Size,
        Charge = [.. run.Taken],
        Discharge = [.. run.Given],
        Content = [.. run.Content],
    };
}

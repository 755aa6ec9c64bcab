using HeatIntegration.Domain;
using HeatIntegration.Equipment.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Equipment.Search;

/// <summary>Chooses which machines to build, at given temperatures, by branch and bound on their fixed costs.</summary>
/// <remarks>
/// A node's bound is its LP, in which undecided machines run without their fixed cost, plus the fixed cost of those decided for.
/// Binaries in the model would need a limit on each size, and no valid one is known where machines feed each other.
/// </remarks>
internal sealed class BuildChoice
{
    private readonly Machine[] machines;
    private readonly CycleProgram program;

    private BuildChoice(Cycle cycle, Machine[] machines, CycleProgram program)
    {
        this.machines = machines;
        this.program = program;
        Best = Schedule.Nothing(cycle);
    }

    public Schedule Best { get; private set; }

    /// <summary>Whether every choice was tried or ruled out.</summary>
    public bool IsComplete { get; private set; } = true;

    public static BuildChoice Make(Cycle cycle, Machine[] machines, SearchOptions options, Deadline deadline)
    {
        using var program = new CycleProgram(cycle, machines, options, deadline);
        var choice = new BuildChoice(cycle, machines, program);
        choice.Explore(new bool?[machines.Length], null);
        return choice;
    }

    private void Explore(bool?[] isBuilt, Schedule? known)
    {
        if (isBuilt.All(decision => decision == false))
        {
            return;
        }

        Schedule? schedule = known ?? program.Solve(machine => isBuilt[machine] != false);
        IsComplete &= schedule is { IsSettled: true };
        if (schedule is not { LacksService: false })
        {
            return;
        }

        if (IsGain(schedule.AnnualCost))
        {
            Best = schedule;
        }

        int[] open = [.. Enumerable.Range(0, machines.Length).Where(machine => isBuilt[machine] is null && schedule.Runs[machine].IsUsed)];
        double bound = schedule.VariableCost + machines.Where((_, machine) => isBuilt[machine] == true).Sum(one => one.Offer.AnnualFixed);
        if (open.Length == 0 || !IsGain(bound))
        {
            return;
        }

        int dearest = open.OrderByDescending(machine => machines[machine].Offer.AnnualFixed).First();
        bool?[] Deciding(bool decision) => [.. isBuilt.Select((earlier, machine) => machine == dearest ? decision : earlier)];
        Explore(Deciding(true), schedule);
        if (IsGain(bound))
        {
            Explore(Deciding(false), null);
        }
    }

    private bool IsGain(double cost) => cost + (Tolerance.Placed * Math.Abs(cost)) < Best.AnnualCost;
}

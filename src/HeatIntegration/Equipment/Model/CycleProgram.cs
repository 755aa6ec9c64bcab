using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Solvers;

namespace HeatIntegration.Equipment.Model;

/// <summary>Solves a cycle's LP for any subset of some machines, each time from the last basis. Use it on one thread.</summary>
internal sealed class CycleProgram(Cycle cycle, Machine[] machines, SearchOptions options, Deadline deadline) : IDisposable
{
    private readonly CycleProgram? sample = cycle.Sample() is var few && few != cycle ? new(few, machines, options, deadline) : null;
    private PeriodCascade[]? cascades;
    private CycleModel? model;
    private ISolverSession? session;

    /// <summary>The best schedule of all the machines; null if the solver found none in time.</summary>
    public static Schedule? Solve(Cycle cycle, Machine[] machines, SearchOptions options, Deadline deadline)
    {
        using var program = new CycleProgram(cycle, machines, options, deadline);
        return program.Solve(_ => true);
    }

    /// <summary>The best schedule of the machines, by index, that may run; null if the solver found none in time.</summary>
    public Schedule? Solve(Func<int, bool> mayRun)
    {
        Schedule? unsettled = null;
        Schedule? guess = sample?.Solve(mayRun);
        while (Open() is { } current)
        {
            Allow(mayRun);
            if ((unsettled ?? guess) is { } near && sample is not null)
            {
                unsettled = StartFrom(near) ?? unsettled;
                Allow(mayRun);
            }

            if (Run() is not { } solution)
            {
                break;
            }

            Schedule schedule = current.Read(solution);
            if (!CutOff(solution) && !deadline.IsOver)
            {
                return schedule;
            }

            unsettled = schedule with { IsSettled = false };
            Close();
        }

        return unsettled;
    }

    public void Dispose()
    {
        Close();
        sample?.Dispose();
    }

    private void Close()
    {
        session?.Dispose();
        session = null;
    }

    private void Allow(Func<int, bool> mayRun)
    {
        for (int machine = 0; machine < machines.Length; machine++)
        {
            foreach (int variable in model!.VariablesOf(machine))
            {
                session!.SetVariableBounds(variable, 0, mayRun(machine) ? model.Model.Variables[variable].Upper : 0);
            }
        }
    }

    /// <summary>
    /// A free size ties every period to every other, which makes each step of the simplex method slow. At fixed sizes a long cycle is
    /// solved quickly, and from that basis few steps are left.
    /// </summary>
    /// <returns>The schedule at those sizes, which stands in if the time runs out.</returns>
    private Schedule? StartFrom(Schedule near)
    {
        for (int machine = 0; machine < machines.Length; machine++)
        {
            double size = model!.Scaled(machine, near.Runs[machine].Size);
            session!.SetVariableBounds(model.Sizes[machine], size, size);
        }

        return Run() is { } solution ? model!.Read(solution) with { IsSettled = false } : null;
    }

    private Solution? Run()
    {
        Solution solution = session!.Solve(new() { TimeLimit = deadline.Remaining, Seed = options.Seed }, null, deadline.Token);
        if (solution.Termination == Termination.TimeLimit)
        {
            deadline.CutIn();
        }

        bool isWhole = solution.Values.Length == model!.Model.VariableCount && solution.Values.All(double.IsFinite);
        return solution.Termination == Termination.Optimal && isWhole ? solution : null;
    }

    /// <summary>Null once the deadline has passed.</summary>
    private CycleModel? Open()
    {
        cascades ??= Cascades();
        if (deadline.IsOver)
        {
            return null;
        }

        if (session is null)
        {
            model = new(cycle, machines, cascades);
            session = options.Solver.Open(model.Model);
        }

        return model;
    }

    private PeriodCascade[] Cascades()
    {
        ShiftedStream Shifted(Domain.Stream stream) => new(cycle.Problem, stream, isUtility: false);
        var streams = Array.ConvertAll(machines, machine => (machine, Shifted(machine.Giving(1)), Shifted(machine.Taking(1))));
        return [.. cycle.Periods.TakeWhile(_ => !deadline.IsOver).Select(period => new PeriodCascade(cycle, period, streams))];
    }

    private bool CutOff(Solution solution)
    {
        bool hasCut = false;
        for (int period = 0; period < cascades!.Length && !deadline.IsOver; period++)
        {
            hasCut |= cascades[period].TryCutOff(model!.LoadsIn(period, solution), cycle.HeatScale, deadline);
        }

        return hasCut;
    }
}

using HeatIntegration.Domain;

namespace HeatIntegration.Operability.Search;

/// <summary>Finds the best change to a settled point, with every limit taken as linear there. Not thread-safe.</summary>
internal sealed class Stepper
{
    /// <summary>Flows bend the limits more than loads do, so they move less far in a step.</summary>
    private const double FlowReach = 0.25;

    /// <summary>Kelvin. Gives an exchanger that has no area yet a size to grow by.</summary>
    private const double UsualDifference = 100;

    private readonly Flowsheet sheet;
    private readonly PeriodModel model;
    private readonly ScaledProgram program;
    private readonly Sensitivity sensitivity;
    private readonly LimitRows limits;
    private readonly int firstGrowth;

    public Stepper(Flowsheet sheet, ScaledProgram program)
    {
        (this.sheet, model, this.program, sensitivity) = (sheet, sheet.Model, program, new(sheet));
        firstGrowth = sensitivity.FirstCourse + model.Streams.Length;
        limits = new(sheet, program, sensitivity, firstGrowth);
    }

    /// <summary>The limits that held back the last step, each with the gain from easing it by about its own size.</summary>
    public IEnumerable<(int Exchanger, int Limit, double Worth)> Binding => limits.Binding;

    /// <summary>Solves for a step within a radius, at which 1 leaves the loads free, and returns the merit that it promises to gain.</summary>
    public double Solve(OperatingPoint point, double radius, double enough = double.PositiveInfinity)
    {
        sheet.Trace(point);
        program.Reset(firstGrowth + (sheet.Goal == Goal.LeastArea ? point.Loads.Length : 0), sheet.IsRelaxed);
        int[] working = [.. Enumerable.Range(0, point.Loads.Length).Where(exchanger => CanWork(exchanger, point))];
        Course[] present = [.. model.Layout.Courses.Where(sheet.IsPresent)];
        Array.ForEach(working, exchanger => FreeExchanger(exchanger, point, radius));
        Array.ForEach(present, course => FreeCourse(course, point, radius));
        program.BeginRows();
        limits.Add(working, point);
        Array.ForEach(present, course => AddBalances(course, point));
        return program.Maximise(enough);
    }

    /// <summary>The settled point after the step last solved for.</summary>
    public OperatingPoint Apply(OperatingPoint from)
    {
        ReadOnlySpan<double> step = program.Values();
        OperatingPoint point = from.Copy();
        for (int exchanger = 0; exchanger < point.Loads.Length; exchanger++)
        {
            point.Loads[exchanger] += step[exchanger];
            point.Growth[exchanger] = Math.Max(0, point.Growth[exchanger] + (sheet.Goal == Goal.LeastArea ? step[firstGrowth + exchanger] : 0));
        }

        foreach (Course course in model.Layout.Courses)
        {
            if (MovesFlows(course))
            {
                MoveFlows(course, point, step);
            }
        }

        return sheet.Settle(point);
    }

    private bool MovesFlows(Course course) => !sheet.IsRelaxed && model.IsFree(course);

    private bool CanWork(int exchanger, OperatingPoint point) =>
        model.Couplings[exchanger] is not null && sheet.Services[exchanger] switch
        {
            Service.Limited => sheet.CapacityOf(exchanger, point).IsOpen,
            Service.Unlimited => true,
            _ => false,
        };

    private void FreeExchanger(int exchanger, OperatingPoint point, double radius)
    {
        Coupling coupling = model.Couplings[exchanger]!;
        (double load, double reach) = (point.Loads[exchanger], radius * coupling.Scale);
        double gain = GainOn(coupling.Hot) + GainOn(coupling.Cold) - (sheet.Goal == Goal.LeastCost ? coupling.Price : 0);
        double most = sheet.Services[exchanger] == Service.Unlimited ? Fresh(sheet.CapacityOf(exchanger, point)).Most() : coupling.Scale;
        program.Free(exchanger, coupling.Scale, -Math.Min(load, reach), Math.Min(most - load, reach), gain);
        if (sheet.Goal == Goal.LeastArea && (model.Growing ?? exchanger) == exchanger)
        {
            double size = coupling.Conductance + point.Growth[exchanger] + (coupling.Scale / UsualDifference);
            program.Free(firstGrowth + exchanger, size, -Math.Min(point.Growth[exchanger], radius * size / 2), radius * size, -sheet.GrowthPrice(coupling));
        }
    }

    private static Capacity Fresh(Capacity capacity) => capacity with { Hot = capacity.Hot with { Inlet = 0 }, Cold = capacity.Cold with { Inlet = 0 } };

    /// <summary>A stream with a target range gains nothing past the start of its range, so its gain has a variable of its own.</summary>
    private double GainOn(Coupling.Side side) =>
        sheet.IsMetered(side) || side.Stream.TargetRange is not null ? 0 : OperatingPoint.MissWeight * (side.IsUtility ? Flowsheet.UtilityWeight : 1) / side.Stream.Duty;

    private void FreeCourse(Course course, OperatingPoint point, double radius)
    {
        Stream stream = model.Streams[course.Index]!;
        double flow = sheet.FlowOf(course, point), reach = radius * FlowReach * Math.Max(flow, 0.1);
        if (model.IsUtility[course.Index])
        {
            program.Free(sensitivity.FirstCourse + course.Index, 1, -Math.Min(flow - Flowsheet.Trickle, 4 * reach), 4 * reach, -OperatingPoint.MissWeight * Flowsheet.UtilityWeight);
        }
        else if (stream.TargetRange is not null)
        {
            program.Free(sensitivity.FirstCourse + course.Index, 1, -1, sheet.MissOf(course, point), OperatingPoint.MissWeight);
        }

        for (int node = course.Supply; node < course.Target && MovesFlows(course); node++)
        {
            foreach (int pipe in model.Layout.Nodes[node].Leaving.AsSpan(1))
            {
                program.Free(sensitivity.FirstBranch + model.Layout.BranchOf[pipe], 1, -Math.Min(point.Flows[pipe] - Flowsheet.Trickle, reach), reach, 0);
            }
        }
    }

    private void AddBalances(Course course, OperatingPoint point)
    {
        Stream stream = model.Streams[course.Index]!;
        double load = Flowsheet.LoadOn(course, point);
        DraftLoad(course, 1)[sensitivity.FirstCourse + course.Index] = model.IsUtility[course.Index] ? -stream.Duty : 0;
        program.Commit((stream.Duty * sheet.FlowOf(course, point)) - load);
        if (stream.TargetRange is not null)
        {
            DraftLoad(course, -1)[sensitivity.FirstCourse + course.Index] = stream.Duty;
            program.Commit(load - stream.RequiredDuty);
        }

        for (int node = course.Supply; node < course.Target && MovesFlows(course); node++)
        {
            if (model.Layout.Nodes[node].Leaving is [var first, _, ..])
            {
                sensitivity.AddPipe(course, first, -1, program.Draft());
                program.Commit(point.Flows[first] - Flowsheet.Trickle);
            }
        }
    }

    private Span<double> DraftLoad(Course course, double sign)
    {
        Span<double> row = program.Draft();
        foreach (int exchanger in course.Exchangers)
        {
            row[exchanger] = sign;
        }

        return row;
    }

    private void MoveFlows(Course course, OperatingPoint point, ReadOnlySpan<double> step)
    {
        Layout layout = model.Layout;
        for (int node = course.Supply; node < course.Target; node++)
        {
            double left = node > course.Supply ? 0 : sheet.FlowOf(course, point) + (model.IsUtility[course.Index] ? step[sensitivity.FirstCourse + course.Index] : 0);
            foreach (int pipe in layout.Nodes[node].Entering)
            {
                left += point.Flows[pipe];
            }

            foreach (int pipe in layout.Nodes[node].Leaving.AsSpan(1))
            {
                left -= point.Flows[pipe] += step[sensitivity.FirstBranch + layout.BranchOf[pipe]];
            }

            point.Flows[layout.Nodes[node].Leaving[0]] = left;
        }
    }
}

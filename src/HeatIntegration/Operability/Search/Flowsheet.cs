using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>Follows the heat through a network at one operating point after another, for the search. Not thread-safe.</summary>
/// <remarks>
/// Less load in one exchanger never harms another, so cutting each load to its capacity makes any point keep every limit.
/// A relaxed flowsheet gives each exchanger its streams' whole flows and only the heat that is surely upstream, which no real split can better.
/// </remarks>
internal sealed class Flowsheet(PeriodModel model, Goal goal, bool isRelaxed = false)
{
    /// <summary>A shut pipe keeps this trickle, so that its temperature and the gain from opening it stay defined.</summary>
    public const double Trickle = 1e-10;

    /// <summary>A utility that leaves short of its target weighs more than a stream, so that it is never the cheaper thing to miss.</summary>
    public const double UtilityWeight = 8;

    private readonly Layout layout = model.Layout;
    private readonly double installedArea = 1e-9 + model.Couplings.Sum(coupling => coupling is { Conductance: < double.PositiveInfinity } ? coupling.Conductance / coupling.Coefficient : 0);

    public PeriodModel Model => model;

    public Goal Goal => goal;

    public bool IsRelaxed => isRelaxed;

    public Service[] Services { get; } = new Service[model.Couplings.Length];

    /// <summary>By node, as last traced: the flow, and the place on the stream's curve before and after it.</summary>
    public (double Flow, double Inlet, double Outlet)[] Nodes { get; } = new (double, double, double)[model.Layout.Nodes.Length];

    /// <summary>The cost of a kW/K added to an exchanger.</summary>
    public double GrowthPrice(Coupling coupling) => 1 / (coupling.Coefficient * installedArea);

    public bool IsPresent(Course course) => model.Streams[course.Index] is not null && !(isRelaxed && model.IsUtility[course.Index]);

    /// <summary>Makes the flows add up, cuts the loads to what can be passed, and fills in the point's misses and cost.</summary>
    public OperatingPoint Settle(OperatingPoint point, double trickle = Trickle)
    {
        foreach (Course course in layout.Courses)
        {
            BalanceFlows(course, point, trickle);
            if (IsPresent(course) && LoadOn(course, point) / DutyOf(course, point) is > 1 and var excess)
            {
                ScaleLoads(course, point, 1 / excess);
            }
        }

        Trace(point);
        for (int exchanger = 0; exchanger < Services.Length; exchanger++)
        {
            point.Loads[exchanger] = point.Loads[exchanger] > 0 ? Allowed(exchanger, point) : 0;
        }

        Measure(point);
        return point;
    }

    public void Trace(OperatingPoint point)
    {
        foreach (Course course in layout.Courses)
        {
            for (int node = course.Supply + 1; node <= course.Target; node++)
            {
                Nodes[node] = isRelaxed ? (1, layout.SurelyUpstream[node].Sum(exchanger => point.Loads[exchanger]), 0) : Mix(layout.Nodes[node], point);
            }
        }
    }

    /// <summary>An exchanger's limits at the point last traced.</summary>
    public Capacity CapacityOf(int exchanger, OperatingPoint point)
    {
        Coupling coupling = model.Couplings[exchanger]!;
        StreamKind? metered = IsMetered(coupling.Hot) ? StreamKind.Hot : IsMetered(coupling.Cold) ? StreamKind.Cold : null;
        return new(PassageOf(coupling.Hot), PassageOf(coupling.Cold), metered, coupling.Approach, coupling.Conductance + point.Growth[exchanger]);
    }

    public bool IsMetered(Coupling.Side side) => side.Course is null || (isRelaxed && side.IsUtility);

    public static double LoadOn(Course course, OperatingPoint point) => Sum(course.Exchangers, point.Loads);

    /// <summary>1 for a stream; for a utility, the multiple of its nominal flow.</summary>
    public double FlowOf(Course course, OperatingPoint point) => model.IsUtility[course.Index] ? Math.Max(Trickle, Sum(layout.Nodes[course.Supply].Leaving, point.Flows)) : 1;

    /// <summary>The heat that a present stream still has to give or take, in kW.</summary>
    public double Unplaced(Course course, OperatingPoint point) =>
        Math.Max(0, (model.Streams[course.Index]!.RequiredDuty * FlowOf(course, point)) - LoadOn(course, point));

    /// <summary>That heat as a part of its duty.</summary>
    public double MissOf(Course course, OperatingPoint point) => Unplaced(course, point) / (model.Streams[course.Index]!.Duty * Math.Max(1e-2, FlowOf(course, point)));

    private static double Sum(int[] places, double[] values)
    {
        double sum = 0;
        foreach (int place in places)
        {
            sum += values[place];
        }

        return sum;
    }

    private static void ScaleLoads(Course course, OperatingPoint point, double factor)
    {
        foreach (int exchanger in course.Exchangers)
        {
            point.Loads[exchanger] *= factor;
        }
    }

    private double DutyOf(Course course, OperatingPoint point) => model.Streams[course.Index]!.Duty * FlowOf(course, point);

    private Passage PassageOf(Coupling.Side side) =>
        side.Course is null ? new(side.Stream, 0, 1)
        : IsMetered(side) ? new(Stream.FromDuty(side.Stream.Name, side.Stream.Supply, side.Stream.Supply, 1, side.Stream.Kind), 0, 1)
        : new(side.Stream, Nodes[side.Node].Inlet, Nodes[side.Node].Flow);

    private void BalanceFlows(Course course, OperatingPoint point, double trickle)
    {
        for (int node = course.Supply; node < course.Target; node++)
        {
            int[] leaving = layout.Nodes[node].Leaving;
            double flow = node == course.Supply ? FlowOf(course, point) : Sum(layout.Nodes[node].Entering, point.Flows), wanted = 0;
            foreach (int pipe in leaving)
            {
                wanted += point.Flows[pipe] = Math.Max(trickle, point.Flows[pipe]);
            }

            foreach (int pipe in leaving)
            {
                point.Flows[pipe] = flow * (point.Flows[pipe] / wanted);
            }
        }
    }

    private (double Flow, double Inlet, double Outlet) Mix(StreamGraph.Node node, OperatingPoint point)
    {
        double flow = 0, heat = 0;
        foreach (int pipe in node.Entering)
        {
            flow += point.Flows[pipe];
            heat += point.Flows[pipe] * Nodes[layout.From[pipe]].Outlet;
        }

        return (flow, heat / flow, (heat + (node.Exchanger < 0 ? 0 : point.Loads[node.Exchanger])) / flow);
    }

    private double Allowed(int exchanger, OperatingPoint point)
    {
        if (model.Couplings[exchanger] is not { } coupling || Services[exchanger] != Service.Limited)
        {
            return Services[exchanger] == Service.Unlimited ? point.Loads[exchanger] : 0;
        }

        Capacity capacity = CapacityOf(exchanger, point);
        if (!capacity.IsOpen && capacity.Metered is { } utility)
        {
            // A heater or cooler loses its whole load when its gate shuts, so after a slight overshoot it is better to take back a little upstream.
            Coupling.Side process = utility == StreamKind.Hot ? coupling.Cold : coupling.Hot;
            double overshoot = -capacity.Gate / Math.Abs(process.Stream.TemperatureAfter(Nodes[process.Node].Inlet) - process.Stream.Supply);
            if (overshoot < 0.1)
            {
                ScaleLoads(process.Course!, point, 1 - overshoot);
                Trace(point);
                capacity = CapacityOf(exchanger, point);
            }
        }

        return Math.Min(point.Loads[exchanger], capacity.Most());
    }

    private void Measure(OperatingPoint point)
    {
        (point.TotalMiss, point.WorstMiss, point.Cost) = (model.Unpiped.Length, Math.Min(1, model.Unpiped.Length), 0);
        foreach (Course course in layout.Courses)
        {
            if (IsPresent(course))
            {
                point.TotalMiss += (model.IsUtility[course.Index] ? UtilityWeight : 1) * Unplaced(course, point) / model.Streams[course.Index]!.Duty;
                point.WorstMiss = Math.Max(point.WorstMiss, MissOf(course, point));
            }
        }

        for (int exchanger = 0; exchanger < Services.Length && goal != Goal.Operable; exchanger++)
        {
            if (model.Couplings[exchanger] is { } coupling)
            {
                point.Cost += goal == Goal.LeastCost ? coupling.Price * point.Loads[exchanger] : GrowthPrice(coupling) * point.Growth[exchanger];
            }
        }
    }
}

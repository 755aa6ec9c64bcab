using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>Points from which to descend.</summary>
internal static class Starts
{
    /// <summary>The part of its nominal flow at which a piped utility starts.</summary>
    private const double UtilityFlow = 0.25;

    /// <summary>No loads, and each split by the duties of the exchangers on its branches.</summary>
    public static OperatingPoint Cold(PeriodModel model) => SplitFor(model, [.. model.Couplings.Select(coupling => coupling?.Scale ?? 0)]);

    /// <summary>No loads, and each split by the loads that its branches are meant to take.</summary>
    public static OperatingPoint SplitFor(PeriodModel model, double[] loads)
    {
        Layout layout = model.Layout;
        (double[] flows, double[] onward) = (new double[layout.From.Length], new double[layout.Nodes.Length]);
        foreach (Course course in layout.Courses)
        {
            double spare = 0.01 * (model.Streams[course.Index]?.Duty ?? 1);
            for (int node = course.Target - 1; node >= course.Supply; node--)
            {
                onward[node] = LoadAt(layout.Nodes[node], loads);
                foreach (int pipe in layout.Nodes[node].Leaving)
                {
                    StreamGraph.Node next = layout.Nodes[layout.To[pipe]];
                    double load = next.Entering.Length == 1 ? onward[layout.To[pipe]] : 0;
                    onward[node] += load;
                    flows[pipe] = spare + load;
                }
            }
        }

        return Unloaded(model, flows);
    }

    /// <summary>No loads, and splits at random.</summary>
    public static OperatingPoint Random(PeriodModel model, ref FastRandom random)
    {
        double[] flows = new double[model.Layout.From.Length];
        for (int pipe = 0; pipe < flows.Length; pipe++)
        {
            flows[pipe] = 0.01 + Math.Pow(random.NextDouble(), 2);
        }

        return Unloaded(model, flows);
    }

    /// <summary>The loads and shares that the network holds for a period; null where it holds none.</summary>
    public static OperatingPoint? Carried(PeriodModel model, string period)
    {
        var point = new OperatingPoint(model.Layout.Given.LoadsIn(period), model.Layout.Given.SharesIn(period));
        foreach (Course course in model.Layout.Courses.Where(course => model.IsUtility[course.Index]))
        {
            double flow = Flowsheet.LoadOn(course, point) / (model.Streams[course.Index]?.Duty ?? 1);
            foreach (int pipe in model.Layout.Nodes[course.Supply].Leaving)
            {
                point.Flows[pipe] *= flow;
            }
        }

        return point.Loads.Any(load => load > 0) ? point : null;
    }

    private static double LoadAt(StreamGraph.Node node, double[] loads) => node.Exchanger < 0 ? 0 : loads[node.Exchanger];

    private static OperatingPoint Unloaded(PeriodModel model, double[] flows)
    {
        foreach (Course course in model.Layout.Courses.Where(course => model.IsUtility[course.Index]))
        {
            int[] leaving = model.Layout.Nodes[course.Supply].Leaving;
            double total = leaving.Sum(pipe => flows[pipe]);
            Array.ForEach(leaving, pipe => flows[pipe] *= UtilityFlow / total);
        }

        return new(new double[model.Couplings.Length], flows);
    }
}

using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>How the flow and the heat that reach an exchanger change with the loads and the free flows, by a sweep upstream. Not thread-safe.</summary>
/// <remarks>A row has a column for each load, then one for each branch, then one for each course, which is a utility's whole flow.</remarks>
internal sealed class Sensitivity(Flowsheet sheet)
{
    private readonly Layout layout = sheet.Model.Layout;
    private readonly double[] byOutlet = new double[sheet.Nodes.Length];
    private readonly double[] alongMain = new double[sheet.Nodes.Length];
    private readonly double[] byPipe = new double[sheet.Model.Layout.From.Length];

    public int FirstBranch { get; } = sheet.Services.Length;

    public int FirstCourse => FirstBranch + (sheet.IsRelaxed ? 0 : layout.Branches);

    /// <summary>Adds to a row the gradient of a quantity with these slopes by the inlet heat and by the flow of one side.</summary>
    public void AddSide(Coupling.Side side, double byInlet, double byFlow, OperatingPoint point, Span<double> row)
    {
        if (sheet.IsRelaxed)
        {
            foreach (int exchanger in layout.SurelyUpstream[side.Node])
            {
                row[exchanger] += byInlet;
            }

            return;
        }

        Course course = side.Course!;
        Array.Clear(byOutlet, course.Supply, side.Node - course.Supply);
        for (int node = side.Node; node > course.Supply; node--)
        {
            (double flow, double inlet, double outlet) = sheet.Nodes[node];
            if (node < side.Node)
            {
                (byInlet, byFlow) = (byOutlet[node], byOutlet[node] * (inlet - outlet) / flow);
                if (layout.Nodes[node].Exchanger is >= 0 and var exchanger)
                {
                    row[exchanger] += byInlet / flow;
                }
            }

            foreach (int pipe in layout.Nodes[node].Entering)
            {
                byPipe[pipe] = byFlow + (byInlet * (sheet.Nodes[layout.From[pipe]].Outlet - inlet) / flow);
                byOutlet[layout.From[pipe]] += byInlet * point.Flows[pipe] / flow;
            }
        }

        if (sheet.Model.IsFree(course))
        {
            Project(course, row);
        }
    }

    /// <summary>Adds to a row the gradient of one pipe's flow, times a factor.</summary>
    public void AddPipe(Course course, int pipe, double factor, Span<double> row)
    {
        byPipe[pipe] = factor;
        Project(course, row);
    }

    /// <summary>Flow put into a branch leaves the first pipe of its split, and both changes run on to the target by first pipes.</summary>
    private void Project(Course course, Span<double> row)
    {
        for (int node = course.Target - 1; node >= course.Supply; node--)
        {
            StreamGraph.Node at = layout.Nodes[node];
            foreach (int pipe in at.Leaving)
            {
                double onward = byPipe[pipe] + alongMain[layout.To[pipe]];
                byPipe[pipe] = 0;
                if (layout.BranchOf[pipe] < 0)
                {
                    alongMain[node] = onward;
                }
                else
                {
                    row[FirstBranch + layout.BranchOf[pipe]] += onward - alongMain[node];
                }
            }
        }

        if (sheet.Model.IsUtility[course.Index])
        {
            row[FirstCourse + course.Index] += alongMain[course.Supply];
        }
    }
}

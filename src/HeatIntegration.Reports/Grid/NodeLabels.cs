using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Grid;

/// <summary>A text beside a node, placed from where the node's column meets a lane.</summary>
internal readonly record struct NodeLabel(string Text, TextStyle Style, int Lane, double X, double Y, Anchor Anchor)
{
    public Reach Reach
    {
        get
        {
            double width = TextMetrics.Width(Text, Style), half = 0.6 * Style.Size;
            double start = X - (Anchor switch { Anchor.Start => 0, Anchor.Middle => width / 2, _ => width });
            return new(-start, start + width, half - Y, half + Y);
        }
    }
}

/// <summary>What is written at each node. The layout makes room for the labels of all periods, and the painter writes those of one.</summary>
internal sealed class NodeLabels(Problem problem, Network network, ChangeMarks marks)
{
    private const double LineHeight = 15, WidestName = 110, AbovePipe = -9;

    /// <summary>From a circle to the middle of the nearest label. Any less, and in DejaVu Sans a long name meets the temperature.</summary>
    private const double FirstLine = 10;

    private readonly HashSet<string> utilities = [.. problem.Utilities.Select(utility => utility.Name)];

    // A bypass that stays shut in every period would only be clutter.
    private readonly string?[] bypassedStreams = [.. network.Exchangers.Select(unit =>
        unit.BypassSide is null || (unit.Loads.Count > 0 && unit.Bypass.Values.All(share => share < Figures.LeastShare)) ? null : unit.BypassSide == StreamKind.Hot ? unit.Hot : unit.Cold)];

    public bool HasBypass(GridNode unit) => bypassedStreams[unit.Exchanger] == unit.Band.Name;

    /// <summary>Whether the other side of this circle is a utility.</summary>
    public bool IsServed(GridNode node, Exchanger exchanger) => utilities.Contains(node.IsHotSide(exchanger) ? exchanger.Cold : exchanger.Hot);

    /// <summary>What stands in a circle: H or C for a heater or cooler, else the exchanger's name if that fits.</summary>
    public string MarkOf(GridNode node, Exchanger exchanger) =>
        IsServed(node, exchanger) ? (node.IsHotSide(exchanger) ? "C" : "H") : NameFits(exchanger) ? exchanger.Name : "";

    public IEnumerable<NodeLabel> Of(GridNode node, PeriodSimulation period) => node.Kind switch
    {
        GridNodeKind.Unit => OfUnit(node, period),
        GridNodeKind.Fork or GridNodeKind.Join => OfJunction(node, period),
        _ => [],
    };

    private static bool NameFits(Exchanger exchanger) => TextMetrics.Width(exchanger.Name, GridStyle.Mark) <= (2 * GridStyle.Radius) - 3;

    private static IEnumerable<NodeLabel> OfJunction(GridNode node, PeriodSimulation period)
    {
        if (node.Inlets.Count(inlet => inlet.TemperatureIn(period) is not null) > 1 && !node.IsLast && node.Outlets[0].TemperatureIn(period) is { } mixed)
        {
            yield return Temperature(node, mixed, 5);
        }

        foreach (GridEdge branch in node.Outlets.Count > 1 && period.HasFlows() && node.Band.EndsIn(period) is not null ? node.Outlets : [])
        {
            yield return Downstream(node, Figures.Percent(period.Pipes[branch.Pipe!.Value].Share), GridStyle.Note, branch.Lane, GridStyle.Slant - 2, -AbovePipe);
        }
    }

    private static NodeLabel Temperature(GridNode node, double temperature, double distance) =>
        Downstream(node, Figures.Temperature(temperature), new(11, GridStyle.ColourOf(node.Band)), node.Lane, distance, AbovePipe);

    private static NodeLabel Downstream(GridNode node, string text, TextStyle style, int lane, double distance, double y) =>
        node.Band.RunsRight ? new(text, style, lane, distance, y, Anchor.Start) : new(text, style, lane, -distance, y, Anchor.End);

    private static IEnumerable<NodeLabel> Stack(GridNode node, List<(string Text, TextStyle Style)> lines, double clearance, int direction) =>
        lines.Select((line, index) => new NodeLabel(
            TextMetrics.Shorten(line.Text, line.Style, WidestName),
            line.Style,
            node.Lane,
            0,
            direction * (clearance + FirstLine + (index * LineHeight)),
            Anchor.Middle));

    private IEnumerable<NodeLabel> OfUnit(GridNode node, PeriodSimulation period)
    {
        ExchangerState state = period.Exchangers[node.Exchanger];
        Exchanger exchanger = state.Exchanger;
        bool hasBypass = HasBypass(node);
        List<(string Text, TextStyle Style)> above = [], below = [];
        if (hasBypass && !state.IsIdle && state.Bypass >= Figures.LeastShare)
        {
            (node.IsLower ? below : above).Add(($"bypass {Figures.Percent(state.Bypass)}", GridStyle.Note));
        }

        if (!node.IsLower && (node.Partner is null || !NameFits(exchanger)))
        {
            above.Add((exchanger.Name, GridStyle.Mark));
        }

        if (!node.IsLower)
        {
            above.AddRange(marks.TagsOf(exchanger).Select(tag => (tag, ChangeMarks.Style)));
        }

        if (!node.IsUpper && period.HasFlows())
        {
            below.Insert(0, state.IsIdle ? ("idle", GridStyle.Note) : ($"{Figures.Amount(state.Load)} kW", GridStyle.Load));
        }

        if (!node.IsUpper && exchanger.Shells > 1)
        {
            below.Add((Figures.Count(exchanger.Shells, "shell"), GridStyle.Note));
        }

        if (node.Partner is null)
        {
            below.Add((node.IsHotSide(exchanger) ? exchanger.Cold : exchanger.Hot, GridStyle.Note));
        }

        double clearance = hasBypass || marks.IsChanged(exchanger) ? GridStyle.Loop : GridStyle.Radius;
        IEnumerable<NodeLabel> labels = Stack(node, above, node.IsLower ? GridStyle.Radius : clearance, -1).Concat(Stack(node, below, node.IsLower ? clearance : GridStyle.Radius, 1));
        return !state.IsIdle && !node.IsLast && node.TemperaturesIn(period).Outlet is { } outlet ? labels.Append(Temperature(node, outlet, clearance + 3)) : labels;
    }
}

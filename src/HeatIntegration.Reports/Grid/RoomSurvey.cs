using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Grid;

/// <summary>Measures the room that each column takes in each row, at its widest over the periods.</summary>
internal sealed class RoomSurvey(NodeLabels labels, IReadOnlyList<PeriodSimulation> periods, int rowCount)
{
    private static readonly Reach Line = new(2, 2);

    private readonly Dictionary<GridNode, List<(int Row, Reach Reach)>> captions = [];

    /// <summary>The most room that anything measured so far takes in each row.</summary>
    public Reach[] RowReaches { get; } = new Reach[rowCount];

    /// <summary>Makes room above and below the streams for the temperatures of a pinch line.</summary>
    public void AddPinchCaptions(List<PinchStop> stops, string top, string bottom)
    {
        foreach ((GridNode node, int row, string text) in new[] { (stops[0].Node, 0, top), (stops[^1].Node, rowCount - 1, bottom) })
        {
            captions.TryAdd(node, []);
            captions[node].Add((row, new NodeLabel(text, GridStyle.PinchText, 0, 0, 0, Anchor.Middle).Reach));
        }
    }

    public PackedColumn Measure(List<GridNode> column)
    {
        Dictionary<int, Reach> room = [];
        foreach ((int row, Reach reach) in column.SelectMany(node => ShapeOf(node).Concat(LabelsOf(node))))
        {
            room[row] = room.GetValueOrDefault(row).With(reach);
            RowReaches[row] = RowReaches[row].With(reach);
        }

        bool isFinalCooler = column is [{ Kind: GridNodeKind.Unit, Partner: null, IsLast: true, Band.RunsRight: true }];
        return new(column, [.. room.Select(each => (each.Key, each.Value))], isFinalCooler || column[0].Kind == GridNodeKind.Fork);
    }

    private static IEnumerable<(int Row, Reach Reach)> Across(int first, int second, Reach reach) =>
        Enumerable.Range(Math.Min(first, second), Math.Abs(second - first) + 1).Select(row => (row, reach));

    private IEnumerable<(int Row, Reach Reach)> LabelsOf(GridNode node) => periods
        .SelectMany(period => labels.Of(node, period)).Select(label => (node.Band.RowOf(label.Lane), label.Reach))
        .Concat(captions.GetValueOrDefault(node) ?? []);

    private IEnumerable<(int Row, Reach Reach)> ShapeOf(GridNode node) => node.Kind switch
    {
        GridNodeKind.Unit => ShapeOfUnit(node),
        GridNodeKind.Fork => node.RightEdges.SelectMany(edge => Across(node.Row, edge.Row, new(2, GridStyle.Slant))),
        GridNodeKind.Join => node.LeftEdges.SelectMany(edge => Across(node.Row, edge.Row, new(GridStyle.Slant, 2))),
        GridNodeKind.Pinch => Across(node.Band.ChannelRow, node.Band.RowOf(node.Band.LaneCount), new(5, 5)),
        _ => [(node.Row, default)],
    };

    private IEnumerable<(int Row, Reach Reach)> ShapeOfUnit(GridNode node)
    {
        double size = labels.HasBypass(node) ? GridStyle.Loop : GridStyle.Radius;
        Reach circle = node.IsLower ? new(size, size, GridStyle.Radius, size) : new(size, size, size, GridStyle.Radius);

        // The two halves of a link meet in the channel above the lower stream.
        int meeting = node.Partner is { } other ? (node.IsLower ? node : other).Band.ChannelRow : node.Row;
        return Across(node.Row, meeting, Line).Append((node.Row, circle));
    }
}

namespace HeatIntegration.Reports.Grid;

/// <summary>The height of every lane, and of the tracks along which links and pinch lines step sideways between streams.</summary>
internal sealed class GridRows
{
    private const double LeastReach = 14, BandPadding = 3, HeaderHeight = 30;

    private readonly Dictionary<int, double> lanes = [];
    private readonly Dictionary<GridNode, double> tracks = [];
    private readonly List<double> edges = [];

    public GridRows(List<GridBand> bands, Reach[] reaches, List<List<PinchStop>> pinchLines)
    {
        double y = HeaderHeight;
        foreach (GridBand band in bands)
        {
            edges.Add(y);
            y = LayTracks(y, pinchLines.Where(line => band.Index > 0 && line[band.Index].Node.X != line[band.Index - 1].Node.X).Select(line => line[band.Index].Node));
            y = LayTracks(y, band.Units.Where(unit => unit.IsLower && unit.IsElbowed).OrderBy(unit => unit.X > unit.Partner!.X ? -unit.X : unit.X)) + BandPadding;
            foreach (int row in Enumerable.Range(band.RowOf(0), band.LaneCount))
            {
                lanes[row] = y = Math.Ceiling(y + Math.Max(LeastReach, reaches[row].Above) + 1);
                y += Math.Max(LeastReach, reaches[row].Below) + 1;
            }

            y = Math.Ceiling(y + BandPadding);
        }

        edges.Add(y);
    }

    public double Top => edges[0];

    public double Bottom => edges[^1];

    public double this[int row] => lanes[row];

    public double TopOf(GridBand band) => edges[band.Index];

    public double BottomOf(GridBand band) => edges[band.Index + 1];

    /// <summary>The height at which the line that comes down to this node steps sideways; the top of its stream where it comes straight.</summary>
    public double TrackOf(GridNode node) => tracks.GetValueOrDefault(node, TopOf(node.Band));

    private double LayTracks(double y, IEnumerable<GridNode> nodes)
    {
        foreach (GridNode node in nodes)
        {
            tracks[node] = y + Math.Ceiling(GridStyle.Track / 2);
            y += GridStyle.Track;
        }

        return y;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Grid;

/// <summary>Where everything on a grid diagram lies. It is worked out once, with room for every period that may be drawn.</summary>
internal sealed class GridLayout
{
    private const double LeastWidth = 520;

    private readonly Dictionary<PeriodSimulation, List<PinchLine>> pinchLines = [];

    public GridLayout(Problem problem, Network network, IReadOnlyList<PeriodSimulation> periods, UtilityTargets? targets, ChangeMarks marks)
    {
        Marks = marks;
        (Problem, Labels, Bands) = (problem, new(problem, network, marks), BandsOf(problem, network));
        Units = [.. Bands.SelectMany(band => band.Units).GroupBy(unit => unit.Exchanger).OrderBy(sides => sides.Key).Select(sides => sides.ToList())];
        ColumnGraph graph = LinkUnits();
        var placer = new PinchPlacer(problem, Bands, graph);
        Dictionary<string, PeriodTarget> targetOf = targets?.Periods.ToDictionary(target => target.Period.Name) ?? [];
        foreach (PeriodSimulation period in periods)
        {
            PeriodTarget? target = period.HasFlows() ? targetOf.GetValueOrDefault(period.Period.Name) : null;
            IReadOnlyList<Pinch> process = target?.ProcessPinches ?? [];
            List<Pinch> pinches = [.. process.Union(target?.Pinches ?? []).OrderByDescending(pinch => pinch.Hot)];
            pinchLines[period] =
                [.. placer.Place(period, pinches).Select(line => line with { IsOfUtility = !process.Contains(line.Pinch) })];
        }

        List<List<PinchStop>> lines = placer.Finish();
        Dictionary<int, double> hotness = Units.ToDictionary(sides => sides[0].Exchanger, sides => Hotness(sides, periods));
        List<List<GridNode>> columns = graph.Sort(unit => hotness[unit.Exchanger]);
        int rowCount = AssignRows(columns);
        var room = new RoomSurvey(Labels, periods, rowCount);
        foreach ((Pinch pinch, List<PinchStop> stops) in pinchLines.Values.SelectMany(each => each).Where(line => line.Stops.Count > 0))
        {
            room.AddPinchCaptions(stops, PinchCaption(pinch.Hot), PinchCaption(pinch.Cold));
        }

        Width = ColumnPacker.Pack([.. columns.Select(room.Measure)], rowCount, LeastWidth);
        Bands.ForEach(band => band.RightEnd.X = Width);
        Rows = new(Bands, room.RowReaches, lines);
        Margins = new(Bands, periods, Width);
    }

    public Problem Problem { get; }

    /// <summary>The heat pumps and stores, whose streams are marked.</summary>
    public EquipmentPlan? Equipment { get; init; }

    public NodeLabels Labels { get; }

    public ChangeMarks Marks { get; }

    /// <summary>The streams from the top: hot ones, then cold ones, with piped utilities outermost.</summary>
    public List<GridBand> Bands { get; }

    /// <summary>The one or two circles of each exchanger, the upper first.</summary>
    public List<List<GridNode>> Units { get; }

    /// <summary>The length of the streams, which start at zero.</summary>
    public double Width { get; }

    public GridRows Rows { get; }

    public GridMargins Margins { get; }

    /// <summary>For the key to name.</summary>
    public IReadOnlyList<Caution> Cautions { get; init; } = [];

    public List<PinchLine> PinchLinesIn(PeriodSimulation period) => pinchLines[period];

    public string PinchCaption(double temperature) => $"{Figures.Temperature(temperature)} {Figures.DegreesOf(Problem)}";

    private static List<GridBand> BandsOf(Problem problem, Network network)
    {
        HashSet<string> piped = [.. network.Pipes.Select(pipe => pipe.Stream)];
        IEnumerable<(string Name, bool IsHot, Utility? Utility)> known = problem.Periods.SelectMany(period => period.Streams)
            .Where(stream => stream.Duty > 0).Select(stream => (stream.Name, stream.Kind == StreamKind.Hot, (Utility?)null))
            .Concat(problem.Utilities.Where(utility => piped.Contains(utility.Name)).Select(utility => (utility.Name, utility.Kind == StreamKind.Hot, (Utility?)utility)));

        // A network that is being rated may have piping for a stream that none of these periods has.
        IEnumerable<(string Name, bool IsHot, Utility? Utility)> absent = network.Pipes.Select(pipe => (pipe.Stream, network.Exchangers.Any(unit => unit.Hot == pipe.Stream), (Utility?)null));
        return [.. known.Concat(absent).DistinctBy(each => each.Name)
            .OrderBy(each => each.IsHot ? (each.Utility is null ? 1 : 0) : (each.Utility is null ? 2 : 3))
            .Select((each, index) => new GridBand(index, each.Name, each.IsHot, each.Utility, network))];
    }

    /// <summary>What orders the units where the piping leaves a choice. Final heaters come before all others and final coolers after, so that they line up.</summary>
    private static double Hotness(List<GridNode> sides, IReadOnlyList<PeriodSimulation> periods)
    {
        const double BeyondAnyStream = 1e6;
        double mean = periods.SelectMany(period => sides.Select(side => side.TemperaturesIn(period))).Average(ends => ends.Inlet + ends.Outlet) ?? 0;
        return sides is [{ IsLast: true } lone] ? mean + (lone.Band.RunsRight ? -BeyondAnyStream : BeyondAnyStream) : mean;
    }

    private ColumnGraph LinkUnits()
    {
        var graph = new ColumnGraph(Bands);
        foreach (List<GridNode> sides in Units.Where(sides => sides.Count == 2).OrderByDescending(sides => sides[1].Band.Index - sides[0].Band.Index))
        {
            (sides[0].Partner, sides[1].Partner) = (sides[1], sides[0]);
            graph.TryAlign(sides[0], sides[1]);
        }

        return graph;
    }

    /// <summary>Ranks the nodes, spreads the streams over lanes and numbers the rows. The first and last rows hold the pinch temperatures.</summary>
    private int AssignRows(List<List<GridNode>> columns)
    {
        foreach ((int rank, List<GridNode> column) in columns.Index())
        {
            column.ForEach(node => node.Rank = rank);
        }

        int row = 1;
        foreach (GridBand band in Bands)
        {
            (band.LeftEnd.Rank, band.RightEnd.Rank, band.ChannelRow) = (-1, columns.Count, row);
            LaneAssigner.Assign(band);
            row = band.RowOf(band.LaneCount);
        }

        return row + 1;
    }
}

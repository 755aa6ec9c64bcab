using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Grid;

/// <summary>Where a pinch line meets one stream. It is not drawn there unless it parts the stream's hotter units from its colder ones.</summary>
internal readonly record struct PinchStop(GridNode Node, bool Parts);

/// <summary>A pinch of one period, with a stop on every stream; with none where too few streams are parted for a line to mean anything.</summary>
internal sealed record PinchLine(Pinch Pinch, List<PinchStop> Stops)
{
    public bool IsOfUtility { get; init; }

    public string Name => IsOfUtility ? "Utility pinch" : "Pinch";

    public Pen Pen => IsOfUtility ? GridStyle.UtilityPinchPen : GridStyle.PinchPen;
}

/// <summary>Orders the columns so that each period's pinch lines run as straight as the piping and the other periods allow.</summary>
internal sealed class PinchPlacer(Problem problem, List<GridBand> bands, ColumnGraph graph)
{
    /// <summary>Kelvin. A unit that passes the pinch by less than the diagram can show does not span it.</summary>
    private const double Unseen = 0.05;

    private readonly Dictionary<string, List<List<PinchStop>>> stopsByPattern = [];

    [Flags]
    private enum Side
    {
        Either = 0,
        Hot = 1,
        Cold = 2,
        Both = Hot | Cold,
    }

    public List<PinchLine> Place(PeriodSimulation period, IReadOnlyList<Pinch> pinches)
    {
        List<Dictionary<GridNode, Side>> sides = [.. pinches.Select(pinch => SidesOf(period, pinch))];
        string pattern = string.Join('/', sides.Select(each => string.Concat(each.Values.Select(side => (int)side))));
        if (!stopsByPattern.TryGetValue(pattern, out List<List<PinchStop>>? lines))
        {
            stopsByPattern[pattern] = lines = [];
            sides.ForEach(each => lines.Add(Draw(each, lines.FindLast(line => line.Count > 0))));
        }

        return [.. pinches.Zip(lines, (pinch, stops) => new PinchLine(pinch, stops))];
    }

    /// <summary>Lets lines of different periods share a column, and returns every line.</summary>
    public List<List<PinchStop>> Finish()
    {
        List<List<PinchStop>> lines = [.. stopsByPattern.Values.SelectMany(each => each).Where(line => line.Count > 0)];
        List<GridNode> apart = [];
        foreach (GridNode top in lines.Select(line => line[0].Node).Where(top => !apart.Exists(other => graph.TryAlign(other, top))))
        {
            apart.Add(top);
        }

        return lines;
    }

    private List<PinchStop> Draw(Dictionary<GridNode, Side> sides, List<PinchStop>? hotter)
    {
        List<PinchStop> stops = [];
        bool IsSpanned(GridBand band) => band.Units.Any(unit => sides[unit] == Side.Both);
        if (2 * bands.Count(IsSpanned) > bands.Count)
        {
            return stops;
        }

        foreach (GridBand band in bands)
        {
            GridNode node = graph.AddPinch(band);
            GridNode[] before = hotter is null ? [] : [hotter[band.Index].Node];
            bool placed = graph.TryPutBetween(node, band.Units.Where(unit => sides[unit] == Side.Hot).Concat(before), band.Units.Where(unit => sides[unit] == Side.Cold));
            if (!placed)
            {
                graph.TryPutBetween(node, before, []);
            }

            if (stops.Count > 0)
            {
                graph.TryAlign(stops[^1].Node, node);
            }

            stops.Add(new(node, placed && !IsSpanned(band)));
        }

        return stops;
    }

    private Dictionary<GridNode, Side> SidesOf(PeriodSimulation period, Pinch pinch)
    {
        Dictionary<GridNode, Side> sides = [];
        foreach (GridBand band in bands)
        {
            double contribution = band.EndsIn(period)?.ApproachContribution ?? (problem.MinApproach / 2);
            double temperature = pinch.Shifted + (band.RunsRight ? contribution : -contribution);
            foreach (GridNode unit in band.Units)
            {
                sides[unit] = !period.Exchangers[unit.Exchanger].IsIdle && unit.TemperaturesIn(period) is ({ } inlet, { } outlet)
                    ? (Math.Max(inlet, outlet) > temperature + Unseen ? Side.Hot : Side.Either) | (Math.Min(inlet, outlet) < temperature - Unseen ? Side.Cold : Side.Either)
                    : Side.Either;
            }
        }

        return sides;
    }
}

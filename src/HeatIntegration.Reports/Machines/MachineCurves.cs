using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Targeting;
using ProcessStream = HeatIntegration.Domain.Stream;

namespace HeatIntegration.Reports.Machines;

/// <summary>Marks the heat pumps and stores of one period on the line that serves its grand composite curve.</summary>
internal sealed class MachineCurves
{
    private const double WidestName = 130;
    private static readonly Pen Bar = new(Palette.Machine, 4);
    private static readonly Pen Lift = new(Palette.Machine, 1.2);
    private static readonly TextStyle Style = new(11, Palette.Machine);

    private readonly CompositeCurves curves;
    private readonly double shift;
    private readonly Dictionary<string, (ProcessStream Stream, (double X, double Y)[] Path)> pieces = [];
    private readonly List<BuiltHeatPump> pumps;

    public MachineCurves(EquipmentPlan plan, CompositeCurves curves)
    {
        this.curves = curves;
        shift = plan.Problem.MinApproach / 2;
        foreach (ProcessStream stream in curves.Period.Streams.Where(stream => MachineKey.IsMachine(plan, stream.Name)))
        {
            pieces[stream.Name] = (stream, PathOf(stream));
        }

        pumps = [.. plan.HeatPumps.Where(pump => pieces.ContainsKey(pump.Candidate.CondenserName))];
    }

    public IEnumerable<(double X, double Y, string Text, TextStyle Style)> Notes => pieces.Values.Select(piece =>
    {
        string text = $"{TextMetrics.Shorten(piece.Stream.Name, Style, WidestName)} {Figures.Amount(piece.Stream.Duty)} kW";
        double middle = (piece.Path[0].Y + piece.Path[^1].Y) / 2;
        return (CurveCharts.HeatAt(curves.Utilities, middle).High, middle, text, Style);
    });

    public void Draw(Plot plot)
    {
        foreach ((_, (double X, double Y)[] path) in pieces.Values)
        {
            plot.Curve(Bar, path);
        }

        if (pieces.Count > 0)
        {
            plot.Key.Add(pumps.Count == 0 ? "Store" : pieces.Count > 2 * pumps.Count ? "Heat pump or store" : "Heat pump", Bar);
        }

        foreach (BuiltHeatPump pump in pumps)
        {
            plot.Arrow(Lift, [MiddleOf(pump.Candidate.EvaporatorName), MiddleOf(pump.Candidate.CondenserName)]);
            plot.Key.Add(
                $"{pump.Name}: lift {Figures.Temperature(pump.Condensing - pump.Evaporating)} K, COP {Figures.Amount(pump.Cop, 3)}", Lift);
        }
    }

    private (double X, double Y) MiddleOf(string name) => (pieces[name].Path.Average(point => point.X), pieces[name].Path[0].Y);

    private (double X, double Y)[] PathOf(ProcessStream stream)
    {
        double move = stream.Kind == StreamKind.Hot ? -shift : shift;
        double low = Math.Min(stream.Supply, stream.Target) + move;
        double high = Math.Max(stream.Supply, stream.Target) + move;
        if (low == high)
        {
            double start = CurveCharts.HeatAt(curves.Utilities, low).Low;
            return [(start, low), (start + stream.Duty, low)];
        }

        // A level piece at either end belongs to another stream. The curve runs from its cold end, and has a corner at both.
        bool IsWithin(CurvePoint point) => point.Temperature >= low - CurveCharts.Unseen && point.Temperature <= high + CurveCharts.Unseen;
        (double X, double Y)[] within = [.. curves.Utilities.Where(IsWithin).Select(point => (point.Heat, point.Temperature))];
        int first = Array.FindLastIndex(within, point => point.Y <= low + CurveCharts.Unseen);
        int last = Array.FindIndex(within, point => point.Y >= high - CurveCharts.Unseen);
        (double X, double Y) EndAt(int index, double level) =>
            index >= 0 ? within[index] : (CurveCharts.HeatAt(curves.Utilities, level).Low, level);
        return [EndAt(first, low), .. within.Take(last < 0 ? within.Length : last).Skip(first + 1), EndAt(last, high)];
    }
}

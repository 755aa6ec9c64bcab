using System.Xml.Linq;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;

namespace HeatIntegration.Reports.Tests;

public sealed class GridDiagramTests
{
    [Test]
    public void It_shows_loads_temperatures_splits_and_bypasses() => Assert.That(
        Svg.Texts(GridDiagram.ToSvg(Results.Sample, "P2")),
        Is.SupersetOf(["Format sample, period P2", "H1", "210", "60%", "40%", "360 kW", "135", "144.4", "138.8", "bypass 35%", "bypass 46%", "C", "Water", "630 kW"]));

    [Test]
    public void Every_exchanger_keeps_its_place_in_every_period()
    {
        foreach (SynthesisResult result in Enumerable.Range(0, 30).Select(TangledNetworks.Make))
        {
            XElement[][] units = [.. result.Problem.Periods.Select(period => XElement.Parse(GridDiagram.ToSvg(result, period.Name)).Units())];
            Assert.That(units[0], Has.Length.EqualTo(result.Network!.Exchangers.Length));
            Assert.That(units.Select(period => period.Select(Svg.Circles)), Has.All.EqualTo(units[0].Select(Svg.Circles)));
        }
    }

    [Test]
    public void Every_pipe_is_drawn_once_the_way_that_its_stream_runs_and_never_over_another()
    {
        foreach (SynthesisResult result in Enumerable.Range(0, 300).Select(TangledNetworks.Make))
        {
            var source = new ReportSource(result);
            List<GridBand> bands = source.LayOut(source.Periods)!.Bands;
            List<GridEdge> edges = [.. bands.SelectMany(band => band.Edges)];
            Assert.That(bands.Select(band => band.RunsRight), Is.Ordered.Descending);
            Assert.That(edges.Select(edge => edge.Pipe).OfType<int>().Order(), Is.EqualTo(Enumerable.Range(0, result.Network!.Pipes.Length)));
            Assert.That(edges.All(edge => edge.Left.Band.RunsRight ? edge.Upstream.X < edge.Downstream.X : edge.Upstream.X > edge.Downstream.X));
            Assert.That(edges.GroupBy(edge => edge.Row).Select(lane => lane.OrderBy(edge => edge.Left.X).ToList())
                .All(lane => lane.Zip(lane.Skip(1)).All(pair => pair.First.Right.X <= pair.Second.Left.X)));
        }
    }

    [Test]
    public void A_pinch_line_runs_straight_between_the_units_above_and_below_it()
    {
        Network network = Pinched().Exchanger("Hi", "H", "C", loads: [("P1", 100)]).Exchanger("Lo", "H", "C", loads: [("P1", 10)])
            .Route("H", "Hi", "Lo", "Cooler").Route("C", "Lo", "Hi", "Heater").Build();
        XElement diagram = XElement.Parse(GridDiagram.ToSvg(Results.Checked(PinchedProblem(), network)));
        double line = diagram.Lines(Palette.Pinch)[0].Select(point => point.X).Distinct().Single();

        Assert.That(diagram.Units().Select(unit => unit.Circles()[0].X < line), Is.EqualTo([true, false, true, false]));
        Assert.That(Svg.Texts(diagram.ToString()), Is.SupersetOf(["100 °C", "90 °C"]));
    }

    [Test]
    public void A_pinch_that_the_exchangers_span_is_named_and_not_drawn()
    {
        Network network = Pinched().Exchanger("E", "H", "C", loads: [("P1", 110)]).Route("H", "E", "Cooler").Route("C", "E", "Heater").Build();
        string[] texts = Svg.Texts(GridDiagram.ToSvg(Results.Checked(PinchedProblem(), network)));

        Assert.That(texts, Has.Member("Pinch at 100 / 90 °C not drawn: exchangers span it").And.No.Member("100 °C"));
    }

    [Test]
    public void An_idle_unit_is_greyed_and_says_so()
    {
        Network network = Pinched().Exchanger("E", "H", "C", loads: [("P1", 0)]).Route("H", "E", "Cooler").Route("C", "E", "Heater").Build();
        XElement unit = XElement.Parse(GridDiagram.ToSvg(Results.Checked(PinchedProblem(), network))).Units()[2];

        Assert.That(unit.Lines(Palette.Idle), Has.Length.EqualTo(1));
        Assert.That(Svg.Texts(unit.ToString()), Has.Member("idle"));
    }

    [Test]
    public void A_network_without_loads_shows_its_piping_and_calls_nothing_idle()
    {
        Network network = new NetworkBuilder().Exchanger("E", "H", "C").Route("H", "E").Route("C", "E").Build();

        Assert.That(Svg.Texts(GridDiagram.ToSvg(Results.Checked(PinchedProblem(), network))), Is.SupersetOf(["E", "200", "40", "70", "180"]).And.No.Member("idle"));
    }

    [Test]
    public void Names_are_text_and_characters_that_XML_cannot_hold_are_replaced()
    {
        Problem problem = new ProblemBuilder(10).Hot("a\u0001b\ud800", 90, 50, 1).Cold("<b>&amp;", 20, 30, 4).Build();
        Network network = new NetworkBuilder().Exchanger("]]>", "a\u0001b\ud800", "<b>&amp;").Route("a\u0001b\ud800", "]]>").Route("<b>&amp;", "]]>").Build();

        Assert.That(Svg.Texts(GridDiagram.ToSvg(Results.Checked(problem, network))), Is.SupersetOf(["a\uFFFDb\uFFFD", "<b>&amp;", "]]>"]));
    }

    [Test]
    public void What_cannot_be_drawn_is_refused_and_the_old_file_is_kept()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "old");
        var deadEnd = new Network([new("E", "H", "C")], [new("H", Pipe.Supply, "E"), new("C", Pipe.Supply, "E"), new("C", "E", Pipe.Target)]);

        Assert.That(() => GridDiagram.Write(Results.Sample, path, "P9"), Throws.ArgumentException.With.Message.Contains("'P9'"));
        Assert.That(() => GridDiagram.Write(Synthesis.Target(PinchedProblem()), path), Throws.ArgumentException.With.Message.Contains("no network"));
        Assert.That(() => GridDiagram.Write(Results.Checked(PinchedProblem(), deadEnd), path), Throws.TypeOf<ProblemException>().With.Message.Contains("dead end"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("old"));
        File.Delete(path);
    }

    /// <summary>Pinched at 100 / 90, with 80 kW of steam and 50 kW of water.</summary>
    private static Problem PinchedProblem() => new ProblemBuilder(10).HotUtility("Steam", 250, 250, 10).ColdUtility("Water", 10, 20, 1)
        .Hot("H", 200, 40, 1).Add(Domain.Stream.FromSegments("C", 70, [new(90, 10), new(180, 180)])).Build();

    private static NetworkBuilder Pinched() =>
        new NetworkBuilder().Exchanger("Heater", "Steam", "C", loads: [("P1", 80)]).Exchanger("Cooler", "H", "Water", loads: [("P1", 50)]);
}

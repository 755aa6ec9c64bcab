using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>An exchanger's two temperatures against the heat passed, from its cold end.</summary>
internal static class ExchangerChart
{
    public static Picture Draw(ExchangerState state, Problem problem)
    {
        var plot = new Plot(
            ExchangerFacts.TitleOf(state.Exchanger),
            new("Heat from the cold end, kW", [0, state.Load], 6, endsAtLastValue: true),
            new($"Temperature, {Figures.DegreesOf(problem)}", state.Profile.SelectMany(point => new[] { point.Hot + 1, point.Cold - 1 }), 6),
            width: 270,
            height: 200);
        plot.Arrow(new(Palette.Hot, 2), state.Profile.Select(point => (state.Load - point.Heat, point.Hot)));
        plot.Arrow(new(Palette.Cold, 2), state.Profile.Reverse().Select(point => (state.Load - point.Heat, point.Cold)));
        return plot.Finish();
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports;

/// <summary>What a reader is told on pointing at an exchanger.</summary>
internal static class ExchangerFacts
{
    public static string TitleOf(Exchanger exchanger) => TitleOf(exchanger.Name, exchanger.Hot, exchanger.Cold);

    public static string TitleOf(string name, string hot, string cold) => $"{name}: {hot} → {cold}";

    public static IEnumerable<string> Of(ExchangerState state, PeriodSimulation period, Problem problem)
    {
        string degrees = Figures.DegreesOf(problem);
        yield return !period.HasFlows() ? "No load is known" : state.IsIdle ? "Idle in this period" : $"Load {Figures.Amount(state.Load)} kW";
        if (state is { HotInlet: { } hotIn, HotOutlet: { } hotOut, ColdInlet: { } coldIn, ColdOutlet: { } coldOut, LeastApproach: { } approach })
        {
            yield return $"Hot side {Figures.Temperature(hotIn)} to {Figures.Temperature(hotOut)} {degrees}";
            yield return $"Cold side {Figures.Temperature(coldIn)} to {Figures.Temperature(coldOut)} {degrees}";
            yield return $"Least approach {Figures.Temperature(approach)} K";
        }

        if (state.Exchanger.Area is { } area)
        {
            yield return $"Area {Figures.Amount(area)} m²";
        }

        if (state is { IsIdle: false, Bypass: >= Figures.LeastShare, Exchanger.BypassSide: { } side })
        {
            yield return $"Bypass {Figures.Percent(state.Bypass)} of the {(side == StreamKind.Hot ? "hot" : "cold")} side";
        }
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports;

/// <summary>What a reader is told on pointing at an exchanger.</summary>
internal static class ExchangerFacts
{
    /// <summary>Pixels: one line of a card.</summary>
    private const double WidestType = 180;

    public static string TitleOf(Exchanger exchanger) => TitleOf(exchanger.Name, exchanger.Hot, exchanger.Cold);

    public static string TitleOf(string name, string hot, string cold) => $"{name}: {hot} → {cold}";

    /// <summary>Null for a counter-current exchanger in one piece, which need not be a shell at all.</summary>
    public static int? ShellsOf(Exchanger exchanger, Problem problem) =>
        exchanger.Shells > 1 || (exchanger.Area is not null && exchanger.TypeIn(problem)?.Flow == FlowArrangement.ShellAndTube)
            ? exchanger.Shells
            : null;

    public static IEnumerable<string> Of(ExchangerState state, PeriodSimulation period, Problem problem)
    {
        string degrees = Figures.DegreesOf(problem);
        yield return !period.HasFlows() ? "No load is known" : state.IsIdle ? "Idle in this period" : $"Load {Figures.Amount(state.Load)} kW";
        if (state is { HotInlet: { } hotIn, HotOutlet: { } hotOut, ColdInlet: { } coldIn, ColdOutlet: { } coldOut, LeastApproach: { } approach })
        {
            yield return $"Hot side {Figures.Temperature(hotIn)} to {Figures.Temperature(hotOut)} {degrees}";
            yield return $"Cold side {Figures.Temperature(coldIn)} to {Figures.Temperature(coldOut)} {degrees}";
            string inside =
                state is { Bypass: >= Figures.LeastShare, CoreApproach: { } core } ? $", unmixed {Figures.Temperature(core)}" : "";
            yield return $"Least approach {Figures.Temperature(approach)} K{inside}";
        }

        if (state.Exchanger.Area is { } area)
        {
            string shells = ShellsOf(state.Exchanger, problem) is { } count ? $" in {Figures.Count(count, "shell")}" : "";
            string ft = state.Ft < 1 ? $", Ft {Figures.Format(state.Ft.Value, "0.00")}" : "";
            yield return $"Area {Figures.Amount(area)} m²{shells}{ft}";
        }

        if (state.Exchanger.TypeIn(problem) is { } type)
        {
            yield return $"Type {TextMetrics.Shorten(type.Name, new(12.5), WidestType)}";
        }

        if (state is { IsIdle: false, Bypass: >= Figures.LeastShare, Exchanger.BypassSide: { } side })
        {
            yield return $"Bypass {Figures.Percent(state.Bypass)} of the {(side == StreamKind.Hot ? "hot" : "cold")} side";
        }
    }
}

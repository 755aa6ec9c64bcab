using HeatIntegration.Networks;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Machines;

namespace HeatIntegration.Reports;

/// <summary>The charts of the report, each as an <c>svg</c> element that can stand alone or be put into a page. Thread-safe.</summary>
/// <remarks>A period is given by name; null stands for the first. Each method throws <see cref="ArgumentException"/> where the result lacks what it draws.</remarks>
public static class Charts
{
    /// <summary>A period's hot and cold composite curves, with its heating, cooling and process pinches.</summary>
    public static string CompositeCurves(SynthesisResult result, string? period = null) => CurvesOf(result, period).Composite().ToString();

    /// <summary>A period's grand composite curve, with the utility levels, any heat pumps and stores, and every pinch.</summary>
    public static string GrandCompositeCurve(SynthesisResult result, string? period = null) => CurvesOf(result, period).Grand().ToString();

    /// <summary>The named exchanger's temperatures against heat, in a period in which it works.</summary>
    public static string ExchangerProfile(SynthesisResult result, string exchanger, string? period = null)
    {
        PeriodView view = new ReportSource(result).Find(period);
        ExchangerState state = view.Simulation?.Exchangers.FirstOrDefault(each => each.Exchanger.Name == exchanger && !each.Profile.IsEmpty)
            ?? throw Lacks(result, $"exchanger '{exchanger}' that works in period '{view.Name}'");
        return ExchangerChart.Draw(state, result.Problem).ToString();
    }

    /// <summary>Each utility's load in each period: bars for up to 24 periods, and lines for more.</summary>
    public static string UtilitiesByPeriod(SynthesisResult result) =>
        new ReportSource(result) is { HasUtilityLoads: true } source ? LoadCharts.Utilities(source).ToString() : throw Lacks(result, "utility loads");

    /// <summary>The load of each exchanger, or without a network of each match, in each period that the report shows.</summary>
    public static string LoadsByUnit(SynthesisResult result) =>
        new ReportSource(result) is { HasUnitLoads: true } source ? LoadCharts.Units(source).ToString() : throw Lacks(result, "exchangers or matches with loads");

    /// <summary>The annual cost of each exchanger and utility.</summary>
    public static string Costs(SynthesisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return LoadCharts.Costs(result.Cost ?? throw Lacks(result, "annual cost"), result.Problem, result.Equipment).ToString();
    }

    /// <summary>Each heat pump's load and each store's content through the cycle, under the price of electricity.</summary>
    public static string HeatPumpsAndStores(SynthesisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return CycleChart.Draw(result.Equipment is { BuildsAnything: true } plan ? plan : throw Lacks(result, "heat pump or store"))
            .ToString();
    }

    /// <summary>The annual cost of the network and of the designs with fewer exchangers, against their number.</summary>
    public static string Designs(SynthesisResult result) => new ReportSource(result).Designs is { Count: > 0 } designs
        ? DesignsChart.Draw(designs).ToString()
        : throw Lacks(result, "designs with fewer exchangers");

    /// <summary>The saving and the net benefit of a retrofit's options, against their structural changes.</summary>
    public static string Retrofit(SynthesisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return RetrofitChart.Draw(result.Retrofit is { Best: not null } study ? study : throw Lacks(result, "retrofit option")).ToString();
    }

    /// <summary>Cost, utilities, area and units against the minimum approach, with the best approach marked.</summary>
    public static string Sweep(SynthesisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return SweepChart.Draw(result.Sweep is { IsFeasible: true } sweep ? sweep : throw Lacks(result, "sweep with an answer")).ToString();
    }

    private static CurveCharts CurvesOf(SynthesisResult result, string? period)
    {
        PeriodView view = new ReportSource(result).Find(period);
        return view.Target is { IsFeasible: true } target
            ? new(result.Problem, target, result.Equipment)
            : throw Lacks(result, $"utility target for period '{view.Name}'");
    }

    private static ArgumentException Lacks(SynthesisResult result, string part) =>
        new($"The result{(result.Problem.Name is { } name ? $" for '{name}'" : "")} has no {part}, so this chart cannot be drawn.", nameof(result));
}

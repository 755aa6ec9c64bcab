using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Operability;

namespace HeatIntegration.Retrofit;

/// <summary>
/// The best changes found for a network that stands, for each number of structural changes. None is proven best. Immutable.
/// </summary>
public sealed class RetrofitStudy
{
    internal RetrofitStudy(Baseline baseline, ImmutableArray<RetrofitOption> options)
    {
        Existing = baseline.Rating;
        BaselineUtilityCost = baseline.Bill.AnnualCost;
        BaselineEmissions = baseline.Bill.Emissions;
        MissingHeatCost = baseline.MissingHeatCost;
        Options = options;
    }

    /// <summary>How the existing network runs at its best.</summary>
    public Rating Existing { get; }

    /// <summary>What savings count from: the utilities of a year at that operation, with <see cref="MissingHeatCost"/>.</summary>
    public double BaselineUtilityCost { get; }

    /// <summary>The heat by which it misses its targets, at the price of the cheapest utility that could supply it.</summary>
    public double MissingHeatCost { get; }

    /// <summary>In tonnes of CO2 a year; null where no utility states its emissions.</summary>
    public double? BaselineEmissions { get; }

    /// <summary>Each has more structural changes than the one before, and costs less. Empty where none meets every target.</summary>
    public ImmutableArray<RetrofitOption> Options { get; }

    /// <summary>The option with the most benefit; null where there is none.</summary>
    public RetrofitOption? Best => Options.LastOrDefault();

    /// <summary>The names of the prices that the problem leaves out, and that therefore count as zero.</summary>
    public ImmutableArray<string> PricesLeftOut { get; internal init; } = [];

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; internal init; }

    internal ImmutableArray<string> Warnings { get; init; } = [];
}

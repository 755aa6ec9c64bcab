using System.Collections.Immutable;

namespace HeatIntegration.Economics;

/// <summary>What a network costs in a year, broken down by exchanger, utility and period. Immutable.</summary>
public sealed class NetworkCost
{
    internal NetworkCost(ImmutableArray<ExchangerCharge> exchangers, ImmutableArray<UtilityCharge> utilities, ImmutableArray<PeriodCharge> periods) =>
        (Exchangers, Utilities, Periods) = (exchangers, utilities, periods);

    /// <summary>Exchangers, splits and utilities together.</summary>
    public double TotalAnnualCost => AnnualExchangerCost + AnnualSplitCost + AnnualUtilityCost;

    /// <summary>Every branch beyond the first at each split, at the problem's split cost.</summary>
    public double AnnualSplitCost { get; internal init; }

    /// <summary>Every exchanger, priced at its installed area.</summary>
    public double AnnualExchangerCost => Exchangers.Sum(charge => charge.AnnualCost);

    /// <summary>The utilities, with the periods weighted by their durations.</summary>
    public double AnnualUtilityCost => Periods.Sum(charge => charge.AnnualCost);

    /// <summary>One for each exchanger, in the network's order.</summary>
    public ImmutableArray<ExchangerCharge> Exchangers { get; }

    /// <summary>One for each utility, in the order of their names.</summary>
    public ImmutableArray<UtilityCharge> Utilities { get; }

    /// <summary>One for each period, in the problem's order.</summary>
    public ImmutableArray<PeriodCharge> Periods { get; }
}

using System.Collections.Immutable;
using HeatIntegration.Economics;
using HeatIntegration.Networks;

namespace HeatIntegration.Retrofit;

/// <summary>A set of changes, with the checked network that they give and what it saves. Immutable.</summary>
public sealed class RetrofitOption
{
    private readonly UtilityBill baseline;
    private readonly UtilityBill bill;

    internal RetrofitOption(NetworkCheck check, ImmutableArray<RetrofitChange> changes, UtilityBill baseline)
    {
        Check = check;
        Changes = changes;
        this.baseline = baseline;
        bill = UtilityBill.Of(check.Simulation);
    }

    /// <summary>The network after the changes. Existing exchangers keep their names.</summary>
    public Network Network => Check.Simulation.Network;

    /// <summary>The check that it passed in every period, which holds every temperature.</summary>
    public NetworkCheck Check { get; }

    /// <summary>In the order of <see cref="ChangeKind"/>; empty where the network stays as it is.</summary>
    public ImmutableArray<RetrofitChange> Changes { get; }

    /// <summary>The number of new, relocated and removed exchangers.</summary>
    public int StructuralChanges => Changes.Count(change => change.Kind is ChangeKind.New or ChangeKind.Relocated or ChangeKind.Removed);

    /// <summary>What all changes cost once, not annualised.</summary>
    public double Capital => Changes.Sum(change => change.Capital);

    /// <summary>What the utilities cost in a year after the changes.</summary>
    public double AnnualUtilityCost => bill.AnnualCost;

    /// <summary>The utilities and the annualised capital.</summary>
    public double AnnualCost => AnnualUtilityCost + (Check.Simulation.Problem.ExchangerCost!.AnnualFactor * Capital);

    /// <summary>The baseline's utility cost less this one's.</summary>
    public double AnnualSaving => baseline.AnnualCost - AnnualUtilityCost;

    /// <summary>The saving less the annualised capital. It is negative where mending a miss costs more than is saved.</summary>
    public double NetAnnualBenefit => baseline.AnnualCost - AnnualCost;

    /// <summary>The capital over the saving; null where nothing is saved.</summary>
    public double? PaybackYears => AnnualSaving > Domain.Tolerance.Balance * Math.Abs(baseline.AnnualCost) ? Capital / AnnualSaving : null;

    /// <summary>In tonnes of CO2 a year; null where no utility states its emissions.</summary>
    public double? Emissions => bill.Emissions;

    /// <summary>The baseline's emissions less these.</summary>
    public double? EmissionsSaved => baseline.Emissions - Emissions;
}

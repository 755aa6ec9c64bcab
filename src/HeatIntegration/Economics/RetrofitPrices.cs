using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>What each change to a standing network costs in a year. New exchangers and splits are in <see cref="PriceList"/>.</summary>
internal sealed class RetrofitPrices
{
    /// <summary>The problem must have an exchanger cost law.</summary>
    public RetrofitPrices(Problem problem)
    {
        ExchangerCost law = problem.ExchangerCost ?? throw new ArgumentException("It has no exchanger cost law.", nameof(problem));
        RetrofitCost stated = problem.RetrofitCost ?? new();
        AnnualFactor = law.AnnualFactor;
        Enlarging = new(law, stated.AddedArea is { } own ? new(own.Fixed, own.PerArea, own.Exponent) : null);
        MostAddedShare = stated.MaxAddedArea ?? double.PositiveInfinity;
        Relocation = AnnualFactor * (stated.Relocation ?? 0);
        Removal = AnnualFactor * (stated.Removal ?? 0);
        Bypass = AnnualFactor * (stated.Bypass ?? 0);
    }

    /// <summary>The share of capital that falls on one year.</summary>
    public double AnnualFactor { get; }

    /// <summary>On the area added to one exchanger, as one shell.</summary>
    public CapitalLaw Enlarging { get; }

    /// <summary>The most that may be added, as a share of the installed area; infinite where there is no limit.</summary>
    public double MostAddedShare { get; }

    public double Relocation { get; }

    public double Removal { get; }

    public double Bypass { get; }
}

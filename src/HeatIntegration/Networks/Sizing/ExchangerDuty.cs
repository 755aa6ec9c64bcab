using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Sizing;

/// <summary>What an exchanger has to do in one period.</summary>
/// <param name="Exchange">The branches that enter it.</param>
/// <param name="Load">In kW.</param>
/// <param name="HasUtility">Whether it is a heater or a cooler.</param>
internal readonly record struct ExchangerDuty(Exchange Exchange, double Load, bool HasUtility)
{
    /// <summary>Whether its load, if it has one, has a hot branch to give it and a cold one to take it.</summary>
    public bool IsPossible => Load == 0 || (Load > 0 && Exchange is { IsPossible: true, Hot.Share: > 0, Cold.Share: > 0 });

    public Demand Demand => Demand.Of(Exchange, Load);
}

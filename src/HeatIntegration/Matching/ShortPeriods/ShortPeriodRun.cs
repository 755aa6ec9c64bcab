using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>A short period at the least cost that one choice allows. It has no flows where the choice allows no way to run.</summary>
internal sealed record ShortPeriodRun(ShortPeriod Period, ShortPeriodChoice Choice, PeriodTarget Operation, ImmutableArray<IntervalFlow> Flows)
{
    public bool IsFeasible => Operation.IsFeasible;

    /// <summary>Whether it is proven that no choice costs less or, if this one is not feasible, that none is.</summary>
    public bool IsProven { get; init; }

    /// <summary>The pairs that it uses and that have no unit.</summary>
    public IEnumerable<StreamPair> Added => Flows.Select(flow => new StreamPair(flow.Hot, flow.Cold)).Distinct().Where(pair => Period.UnitsOf(pair) == 0);

    /// <summary>Its cost with credits counted as charges, against which a difference in cost is rounding or not.</summary>
    public double Turnover => Operation.Problem.UtilitiesIn(Operation.Period)
        .Sum(utility => Math.Abs(utility.Cost) * Operation.Utilities.GetValueOrDefault(utility.Name));

    public bool CostsNoMoreThan(ShortPeriodRun other) =>
        IsFeasible && (!other.IsFeasible || Operation.Cost <= other.Operation.Cost + (Tolerance.Placed * other.Turnover));
}

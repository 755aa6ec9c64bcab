using System.Collections.Immutable;
using HeatIntegration.Execution;

namespace HeatIntegration.Economics;

/// <summary>Which minimum approaches a sweep tries.</summary>
public sealed record SweepOptions : SearchOptions
{
    /// <summary>In kelvin. Where empty, as by default, the sweep tries the problem's own and 33 others from 0.5 to 50 K, and goes on past an end that is cheapest.</summary>
    public ImmutableArray<double> Approaches
    {
        get;
        init => field = value.IsDefault ? []
            : value.All(approach => double.IsFinite(approach) && approach >= 0) ? value
            : throw new ArgumentOutOfRangeException(nameof(Approaches), "An approach is negative or not finite. Give each in kelvin, zero or more.");
    } = [];
}

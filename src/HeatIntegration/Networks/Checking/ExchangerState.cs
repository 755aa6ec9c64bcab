using System.Collections.Immutable;
using HeatIntegration.Networks.Checking;

namespace HeatIntegration.Networks;

/// <summary>How an exchanger runs in one period. Immutable.</summary>
/// <remarks>
/// Outlets, approach and <see cref="LogMean"/> are taken after its own bypass has rejoined, so load = U x <see cref="NeededArea"/> x
/// <see cref="Ft"/> x <see cref="LogMean"/>.
/// The <c>Core</c> figures are taken inside the bypass, so load = U x <see cref="ActiveArea"/> x <see cref="CoreFt"/> x
/// <see cref="CoreLogMean"/>.
/// A temperature is null where nothing flows on that side.
/// </remarks>
public sealed class ExchangerState
{
    internal ExchangerState(Exchanger exchanger) => Exchanger = exchanger;

    /// <summary>The exchanger.</summary>
    public Exchanger Exchanger { get; }

    /// <summary>In kW.</summary>
    public double Load { get; internal init; }

    /// <summary>Whether it passes no heat. It then has no approach to keep, and no log mean.</summary>
    public bool IsIdle => Load == 0;

    /// <summary>The temperature at which the hot side enters.</summary>
    public double? HotInlet { get; internal init; }

    /// <summary>The temperature at which the hot side leaves.</summary>
    public double? HotOutlet { get; internal init; }

    /// <summary>The temperature at which the cold side enters.</summary>
    public double? ColdInlet { get; internal init; }

    /// <summary>The temperature at which the cold side leaves.</summary>
    public double? ColdOutlet { get; internal init; }

    /// <summary>The share of the hot stream's whole flow in its branch; for a utility without pipes, its share of that utility's load.</summary>
    public double HotShare { get; internal init; }

    /// <summary>The share of the cold stream's whole flow in its branch; for a utility without pipes, its share of that utility's load.</summary>
    public double ColdShare { get; internal init; }

    /// <summary>Both ends and every kink, from the hot end on; empty where it is idle.</summary>
    public ImmutableArray<ProfilePoint> Profile { get; internal init; } = [];

    /// <summary>The least temperature difference along it, in kelvin; null where it is idle.</summary>
    public double? LeastApproach => Profile.IsEmpty ? null : Profile.Min(point => point.Approach);

    /// <summary>The least difference allowed, in kelvin; null where it is idle.</summary>
    public double? RequiredApproach { get; internal init; }

    /// <summary>U, in kW/(m2 K), with fouling; null where it is not known and a side is absent or has no film coefficient.</summary>
    public double? HeatTransferCoefficient { get; internal init; }

    /// <summary>The log mean difference in kelvin; with kinks, the load over the sum of each zone's load / log mean. Null where it is idle or the temperatures touch.</summary>
    public double? LogMean { get; internal init; }

    /// <summary>The correction of the log mean for 1-2 shells: 1 where it is counter-current, null where it is idle.</summary>
    public double? Ft { get; internal init; }

    /// <summary>The area that this period needs, in m2: zero where it is idle, null where U is unknown or no area would do.</summary>
    public double? NeededArea => IsIdle ? 0 : Ft > 0 ? Load / (HeatTransferCoefficient * LogMean * Ft) : null;

    /// <summary>The share of the branch on the bypass side that is sent around it.</summary>
    public double Bypass { get; internal init; }

    /// <summary>The temperature of the hot side before its bypass rejoins.</summary>
    public double? CoreHotOutlet { get; internal init; }

    /// <summary>The temperature of the cold side before its bypass rejoins.</summary>
    public double? CoreColdOutlet { get; internal init; }

    /// <summary>The log mean difference inside the bypass, in kelvin; the same as <see cref="LogMean"/> where nothing is bypassed.</summary>
    public double? CoreLogMean { get; internal init; }

    /// <summary>The same as <see cref="Ft"/>, inside the bypass.</summary>
    public double? CoreFt { get; internal init; }

    /// <summary>The least temperature difference inside the bypass, in kelvin; null where it is idle.</summary>
    public double? CoreApproach { get; internal init; }

    /// <summary>The area at work, in m2: all that is installed where a bypass sets the load, else the part left by turning down the utility or raising the liquid level.</summary>
    public double? ActiveArea => IsIdle ? 0 : CoreFt > 0 ? Load / (HeatTransferCoefficient * CoreLogMean * CoreFt) : null;

    /// <summary>The two sides of a working exchanger; null where it is idle or cannot work.</summary>
    internal ExchangerSides? Sides { get; init; }
}

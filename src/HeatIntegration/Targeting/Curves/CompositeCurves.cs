using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting.Curves;

namespace HeatIntegration.Targeting;

/// <summary>The composite and grand composite curves of one period at its utility target. Immutable.</summary>
/// <remarks>Every curve runs from its cold end to its hot end. One that has no streams is empty, and all are where the period has no target.</remarks>
public sealed class CompositeCurves
{
    /// <param name="target">The period.</param>
    /// <param name="serves">Which streams count among the utilities.</param>
    internal CompositeCurves(PeriodTarget target, Predicate<ShiftedStream> serves)
    {
        Period = target.Period;
        ShiftedStream[] streams = target.ShiftedStreams();
        ShiftedStream[] process = Array.FindAll(streams, stream => !serves(stream));
        ShiftedStream[] utilities = Array.FindAll(streams, serves);
        double cooling = utilities.Where(utility => !utility.IsHot).Sum(utility => utility.Duty);
        Hot = CurveBuilder.Sum(process.Where(stream => stream.IsHot), isShifted: false);
        Cold = CurveBuilder.Sum(process.Where(stream => !stream.IsHot), isShifted: false, cooling);
        BalancedHot = CurveBuilder.Sum(streams.Where(stream => stream.IsHot), isShifted: false);
        BalancedCold = CurveBuilder.Sum(streams.Where(stream => !stream.IsHot), isShifted: false);

        double noise = Tolerance.Rounding * process.Sum(stream => stream.Duty);
        Grand = Cleaned(CurveBuilder.Sum(process, isShifted: true, cooling, stream => stream.IsHot ? -1 : 1), noise);
        Utilities = Cleaned(CurveBuilder.Sum(utilities, isShifted: true, cooling, utility => utility.IsHot ? 1 : -1), noise);
    }

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>The hot process streams together, in real temperatures, starting at no heat.</summary>
    public ImmutableArray<CurvePoint> Hot { get; }

    /// <summary>The cold process streams together, in real temperatures, starting at the load of the cold utilities.</summary>
    public ImmutableArray<CurvePoint> Cold { get; }

    /// <summary>The hot streams and hot utilities together, in real temperatures, starting at no heat.</summary>
    public ImmutableArray<CurvePoint> BalancedHot { get; }

    /// <summary>The cold streams and cold utilities together, in real temperatures, over the same heat as <see cref="BalancedHot"/>.</summary>
    public ImmutableArray<CurvePoint> BalancedCold { get; }

    /// <summary>The grand composite curve: the heat passed down at each shifted temperature, were all heating at the top and all cooling at the bottom.</summary>
    public ImmutableArray<CurvePoint> Grand { get; }

    /// <summary>The utilities as they fit against <see cref="Grand"/>, in shifted temperatures. The two curves touch at each pinch.</summary>
    public ImmutableArray<CurvePoint> Utilities { get; }

    /// <summary>The curves of a period.</summary>
    public static CompositeCurves Of(PeriodTarget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        return new(target, stream => stream.IsUtility);
    }

    private static ImmutableArray<CurvePoint> Cleaned(ImmutableArray<CurvePoint> curve, double noise) =>
        [.. curve.Select(point => point.Heat <= noise ? point with { Heat = 0 } : point)];
}

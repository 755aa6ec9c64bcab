using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks.Checking;

/// <summary>Divides the heating that a network needs beyond its target among the causes.</summary>
/// <remarks>
/// Take any shifted temperature, and count all heating as above it and all cooling as below. The balance of what is above gives
///   heating - target = exchangers + heaters below + coolers above + mixing + outlets - what crosses at the target.
/// The last term is zero at a process pinch. Without a pinch it is zero above all streams or below them.
/// </remarks>
internal sealed class PinchAccount
{
    private readonly Problem problem;
    private readonly PeriodTarget target;
    private readonly double negligible;
    private readonly double level;

    public PinchAccount(Problem problem, PeriodTarget target)
    {
        this.problem = problem;
        this.target = target;
        negligible = Tolerance.Balance * target.ProcessStreams.Select(stream => stream.Duty).DefaultIfEmpty().Max();

        // A change of phase right at the pinch belongs to one side of it, so both are tried.
        (Pinch? Pinch, double Level)[] places =
        [
            .. target.ProcessPinches.Concat(target.Pinches).SelectMany(pinch =>
                new[] { Tolerance.Touching, -Tolerance.Touching }.Select(offset => ((Pinch?)pinch, pinch.Shifted + offset))),
            (null, double.PositiveInfinity),
            (null, double.NegativeInfinity),
        ];
        double least = places.Min(place => CrossingAtTarget(place.Level));
        (Pinch, level) = places.First(place => CrossingAtTarget(place.Level) <= least + negligible);
    }

    /// <summary>Null where the problem needs only heating or only cooling, so that the pinch is at one end.</summary>
    public Pinch? Pinch { get; }

    /// <summary>The largest part first.</summary>
    public ImmutableArray<CrossPinchHeat> Of(PeriodSimulation state)
    {
        List<CrossPinchHeat> parts = [];
        Dictionary<string, double> exchanged = new(StringComparer.Ordinal);
        double SurplusOf(Passage side, double load)
        {
            double surplus = SurplusAbove(level, side, load);
            exchanged[side.Stream.Name] = exchanged.GetValueOrDefault(side.Stream.Name) + surplus;
            return surplus;
        }

        foreach (ExchangerState unit in state.Exchangers.Where(unit => unit.Sides is not null))
        {
            (Passage hot, Passage cold, _, _) = unit.Sides!.Value;
            bool isHeater = state.Utilities.ContainsKey(unit.Exchanger.Hot);
            bool isCooler = state.Utilities.ContainsKey(unit.Exchanger.Cold);
            double heat = (isHeater ? unit.Load : SurplusOf(hot, unit.Load)) + (isCooler ? 0 : SurplusOf(cold, unit.Load));
            CrossingKind kind = isHeater ? CrossingKind.Heater : isCooler ? CrossingKind.Cooler : CrossingKind.Exchanger;
            parts.Add(new(kind, unit.Exchanger.Name, null, heat));
        }

        Dictionary<string, double> targeted =
            target.ProcessStreams.ToDictionary(stream => stream.Name, stream => WholeAbove(level, stream));
        foreach ((Stream stream, double heat, _) in state.Streams)
        {
            double whole = SurplusAbove(level, new(stream, 0, 1), heat);
            parts.Add(new(CrossingKind.Mixing, null, stream.Name, whole - exchanged.GetValueOrDefault(stream.Name)));
            parts.Add(new(CrossingKind.Outlet, null, stream.Name, targeted.GetValueOrDefault(stream.Name) - whole));
        }

        parts.Add(new(CrossingKind.Unavoidable, null, null, -CrossingAtTarget(level)));
        return [.. parts.Where(part => Math.Abs(part.Heat) > negligible).OrderByDescending(part => part.Heat)];
    }

    private double CrossingAtTarget(double shifted) =>
        problem.Utilities.Where(utility => utility.Kind == StreamKind.Hot).Sum(utility => target.Utilities.GetValueOrDefault(utility.Name))
        + target.ProcessStreams.Sum(stream => WholeAbove(shifted, stream));

    private double WholeAbove(double shifted, Stream stream) => SurplusAbove(shifted, new(stream, 0, 1), stream.Duty);

    /// <summary>The heat that a branch gives above a shifted temperature; negative for what it takes there.</summary>
    private double SurplusAbove(double shifted, Passage side, double load)
    {
        double sign = side.Stream.Kind == StreamKind.Hot ? 1 : -1;
        return sign * side.LoadAbove(shifted + (sign * problem.ContributionOf(side.Stream.ApproachContribution)), load);
    }
}

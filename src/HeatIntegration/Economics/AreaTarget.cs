using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;
using HeatIntegration.Targeting.Curves;
using HeatIntegration.Thermal;

namespace HeatIntegration.Economics;

/// <summary>The area for heat that passes vertically between the balanced composite curves, each stream with its own film coefficient.</summary>
internal static class AreaTarget
{
    /// <summary>The parts in which both curves are straight; null where a film coefficient is missing or the curves touch.</summary>
    public static List<AreaZone>? Zones(ShiftedStream[] streams)
    {
        if (streams.Any(stream => stream.Stream.FilmCoefficient is null))
        {
            return null;
        }

        Stretch[] hot = Stretches(Array.FindAll(streams, stream => stream.IsHot));
        Stretch[] cold = Stretches(Array.FindAll(streams, stream => !stream.IsHot));

        // Where both curves jump at the same heat, rounding may leave a sliver in which they seem to cross.
        double sliver = Tolerance.Rounding * streams.Sum(stream => stream.Duty);
        List<AreaZone> zones = [];
        for (int upper = 0, lower = 0; upper < hot.Length && lower < cold.Length;)
        {
            (Stretch giver, Stretch taker) = (hot[upper], cold[lower]);
            (double from, double to) = (Math.Max(giver.From.Heat, taker.From.Heat), Math.Min(giver.To.Heat, taker.To.Heat));
            (double first, double second) = (giver.TemperatureAt(from) - taker.TemperatureAt(from), giver.TemperatureAt(to) - taker.TemperatureAt(to));
            if (Math.Min(first, second) > Tolerance.Touching)
            {
                zones.Add(new(
                    to - from,
                    new(giver.TemperatureAt(from), giver.TemperatureAt(to)),
                    new(taker.TemperatureAt(from), taker.TemperatureAt(to)),
                    giver.Resistance + taker.Resistance));
            }
            else if (to - from > sliver)
            {
                return null;
            }

            (upper, lower) = giver.To.Heat <= taker.To.Heat ? (upper + 1, lower) : (upper, lower + 1);
        }

        return zones;
    }

    private static Stretch[] Stretches(ShiftedStream[] side)
    {
        ImmutableArray<CurvePoint> curve = CurveBuilder.Sum(side, isShifted: false);
        ImmutableArray<CurvePoint> overFilm =
            CurveBuilder.Sum(side, isShifted: false, weightOf: stream => Curve.ResistanceOf(stream.Stream));
        return
        [
            .. from end in Enumerable.Range(0, curve.Length).Skip(1)
               let heat = curve[end].Heat - curve[end - 1].Heat
               where heat > 0
               select new Stretch(curve[end - 1], curve[end], (overFilm[end].Heat - overFilm[end - 1].Heat) / heat),
        ];
    }

    /// <summary>A straight part of a composite curve, with the mean of 1 / film coefficient over its heat.</summary>
    private readonly record struct Stretch(CurvePoint From, CurvePoint To, double Resistance)
    {
        public double TemperatureAt(double heat) => From.Temperature + ((To.Temperature - From.Temperature) * (heat - From.Heat) / (To.Heat - From.Heat));
    }
}

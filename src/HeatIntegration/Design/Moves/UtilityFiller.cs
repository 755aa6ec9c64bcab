using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Moves;

/// <summary>Serves what a period's streams still lack with heaters and coolers at their ends.</summary>
internal static class UtilityFiller
{
    /// <summary>The chance that a utility which can serve a stream is taken although it is not the cheapest.</summary>
    private const double DearerChance = 0.1;

    /// <summary>Gives each stream's lack to a free utility that can meet it, through a new exchanger unless it ends in one.</summary>
    /// <remarks>The period then needs repair. Without a source of chance, the utility is always the cheapest.</remarks>
    public static void Fill(Candidate candidate, OperatingPoint point, RandomSource? random)
    {
        int before = candidate.Exchangers;
        for (int stream = 0; stream < candidate.Piping.Streams; stream++)
        {
            if (point.IsShort(stream)
                && !candidate.Problem.Streams[stream].IsUtility
                && UtilityFor(candidate, point, stream, random) is { } utility)
            {
                int exchanger = LastExchangerWith(candidate, stream, utility);
                point.Loads[exchanger] += Math.Min(point.MissingOf(stream), point.CurveOf(utility).Duty - point.TallyOf(utility).Placed);
                point.Trace(utility);
            }
        }

        foreach (OperatingPoint other in candidate.Exchangers > before ? candidate.Points : [])
        {
            other.Tally();
        }
    }

    private static int LastExchangerWith(Candidate candidate, int stream, int utility)
    {
        EditablePiping piping = candidate.Piping;
        if (piping.SidesOn(stream) is [.., var last]
            && !piping[last].IsSplit
            && piping.StreamOf(last.Opposite) == utility
            && piping.FittingOf(last.Exchanger) is null)
        {
            return last.Exchanger;
        }

        return candidate.Add(Slot.EndOf(Math.Min(stream, utility)), Slot.EndOf(Math.Max(stream, utility)));
    }

    private static int? UtilityFor(Candidate candidate, OperatingPoint point, int stream, RandomSource? random)
    {
        var outlet = new Branch(point.CurveOf(stream), point.TallyOf(stream).Placed, 1);
        double lack = point.MissingOf(stream);
        (int? Utility, double Served, double Price) best = (null, 0, 0);
        for (int other = 0; other < candidate.Piping.Streams; other++)
        {
            ref readonly StreamGoal utility = ref point.GoalOf(other);
            if (utility.Curve.IsMetered && utility.Curve.IsHot != outlet.Curve.IsHot && candidate.Problem.Allows(stream, other))
            {
                double spare = Math.Min(lack, utility.Curve.Duty - point.TallyOf(other).Placed);
                double served = Math.Min(spare, Approach.Capacity(Exchange.Between(outlet, new(utility.Curve, 0, 1))));
                bool isBetter = served > best.Served
                    || (served == lack && (utility.Price < best.Price || random?.Chance(DearerChance) == true));
                best = isBetter ? (other, served, utility.Price) : best;
            }
        }

        return best.Utility;
    }
}

using HeatIntegration.Design.Model;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Starts;

/// <summary>One exchanger for each unit of a match set, at its loads, all in series in the order of their temperatures.</summary>
/// <remarks>It has the count to reach, but rarely keeps its approaches.</remarks>
internal static class MatchedNetwork
{
    public static Candidate Build(DesignProblem problem, MatchedHeat[] matched)
    {
        var candidate = new Candidate(problem);
        IEnumerable<List<Duty>> exchangers = Duties(problem, matched).GroupBy(duty => (duty.Hot, duty.Cold)).SelectMany(ShareOut);
        foreach (List<Duty> duties in exchangers.OrderByDescending(MeanLevel))
        {
            int cold = duties[0].Cold;
            Slot coldSlot = candidate.Piping.SidesOn(cold) is [var hotter, ..] ? new(cold, hotter, Joint.SectionBefore) : Slot.EndOf(cold);
            int exchanger = candidate.Add(Slot.EndOf(duties[0].Hot), coldSlot);
            foreach (Duty duty in duties)
            {
                candidate.Points[duty.Period].Loads[exchanger] += duty.Heat;
            }
        }

        return candidate;
    }

    private static double MeanLevel(IEnumerable<Duty> duties) => duties.Sum(duty => duty.Level * duty.Heat) / duties.Sum(duty => duty.Heat);

    /// <summary>Each pair's heat in each subnetwork.</summary>
    private static IEnumerable<Duty> Duties(DesignProblem problem, MatchedHeat[] matched)
    {
        List<Duty> byInterval = [];
        foreach (IGrouping<(int Period, int Cold), MatchedHeat> stream in matched.GroupBy(heat => (heat.Period, heat.Cold)))
        {
            Curve curve = problem.Periods[stream.Key.Period].Piped[stream.Key.Cold].Curve;
            double taken = 0;
            foreach (IGrouping<int, MatchedHeat> interval in stream.GroupBy(heat => heat.Interval).Reverse())
            {
                double total = interval.Sum(heat => heat.Heat);
                double level = -curve.LevelAt(taken + (total / 2));
                byInterval.AddRange(interval.Select(heat => new Duty(heat.Period, heat.Hot, heat.Cold, heat.Subnetwork, heat.Heat, level)));
                taken += total;
            }
        }

        return byInterval
            .GroupBy(duty => (duty.Period, duty.Hot, duty.Cold, duty.Subnetwork))
            .OrderBy(parts => parts.Key)
            .Select(parts => parts.First() with { Heat = parts.Sum(duty => duty.Heat), Level = MeanLevel(parts) });
    }

    /// <summary>Gives one pair's duties to as many exchangers as its busiest period needs, each to the free one nearest in level.</summary>
    private static List<Duty>[] ShareOut(IEnumerable<Duty> duties)
    {
        Duty[][] periods =
            [.. duties.GroupBy(duty => duty.Period).Select(period => period.ToArray()).OrderByDescending(period => period.Length)];
        List<Duty>[] exchangers = [.. periods[0].Select(duty => new List<Duty> { duty })];
        foreach (Duty[] period in periods.Skip(1))
        {
            int first = 0;
            foreach ((int index, Duty duty) in period.Index())
            {
                int free = exchangers.Length - first - (period.Length - 1 - index);
                int nearest = Enumerable.Range(first, free).MinBy(exchanger => Math.Abs(exchangers[exchanger][0].Level - duty.Level));
                exchangers[nearest].Add(duty);
                first = nearest + 1;
            }
        }

        return exchangers;
    }

    /// <summary>Heat between a pair, with the mean level at which its cold side takes it.</summary>
    private sealed record Duty(int Period, int Hot, int Cold, int Subnetwork, double Heat, double Level);
}

namespace HeatIntegration.Networks.Search;

/// <summary>One exchanger for each unit of a match set, at its loads, all in series in the order of their temperatures. It rarely keeps its approaches.</summary>
internal static class MatchedNetwork
{
    public static Candidate Build(Plant plant, Exchange[] exchanges)
    {
        var candidate = new Candidate(plant);
        var units = Duties(plant, exchanges).GroupBy(duty => (duty.Hot, duty.Cold)).SelectMany(ShareOut).OrderByDescending(MeanLevel).ToList();
        foreach (List<Duty> duties in units)
        {
            ReadOnlySpan<int> hotter = candidate.Layout.SidesOn(duties[0].Cold);
            int unit = candidate.Add(new(duties[0].Hot), hotter.IsEmpty ? new(duties[0].Cold) : new(duties[0].Cold, hotter[0], Joint.SectionBefore));
            foreach (Duty duty in duties)
            {
                candidate.Operations[duty.Period].Loads[unit] += duty.Heat;
            }
        }

        return candidate;
    }

    private static double MeanLevel(List<Duty> duties) => duties.Sum(duty => duty.Level * duty.Heat) / duties.Sum(duty => duty.Heat);

    /// <summary>Each pair's heat in each subnetwork, with the mean level at which its cold side takes it.</summary>
    private static IEnumerable<Duty> Duties(Plant plant, Exchange[] exchanges)
    {
        List<(Exchange Exchange, double Level)> levelled = [];
        foreach (IGrouping<(int Period, int Cold), Exchange> lane in exchanges.GroupBy(exchange => (exchange.Period, exchange.Cold)))
        {
            (Curve curve, double taken) = (plant.Periods[lane.Key.Period].Piped[lane.Key.Cold], 0);
            foreach (IGrouping<int, Exchange> interval in lane.GroupBy(exchange => exchange.Interval).Reverse())
            {
                double heat = interval.Sum(exchange => exchange.Heat), level = -curve.LevelAt(taken + (heat / 2));
                levelled.AddRange(interval.Select(exchange => (exchange, level)));
                taken += heat;
            }
        }

        return levelled.GroupBy(entry => (entry.Exchange.Period, entry.Exchange.Hot, entry.Exchange.Cold, entry.Exchange.Subnetwork)).OrderBy(group => group.Key).Select(group =>
        {
            double heat = group.Sum(entry => entry.Exchange.Heat);
            return new Duty(group.Key.Period, group.Key.Hot, group.Key.Cold, heat, group.Sum(entry => entry.Level * entry.Exchange.Heat) / heat);
        });
    }

    /// <summary>Gives one pair's duties to as many units as its busiest period needs, each duty to the free unit nearest in level.</summary>
    private static List<Duty>[] ShareOut(IEnumerable<Duty> duties)
    {
        Duty[][] periods = [.. duties.GroupBy(duty => duty.Period).Select(period => period.ToArray()).OrderByDescending(period => period.Length)];
        List<Duty>[] units = [.. periods[0].Select(duty => new List<Duty> { duty })];
        foreach (Duty[] period in periods.Skip(1))
        {
            int first = 0;
            foreach ((int index, Duty duty) in period.Index())
            {
                int free = units.Length - first - (period.Length - 1 - index);
                int nearest = Enumerable.Range(first, free).MinBy(unit => Math.Abs(units[unit][0].Level - duty.Level));
                units[nearest].Add(duty);
                first = nearest + 1;
            }
        }

        return units;
    }

    private sealed record Duty(int Period, int Hot, int Cold, double Heat, double Level);
}

namespace HeatIntegration.Domain;

/// <summary>Checks the parts of a problem against each other.</summary>
internal static class ProblemValidator
{
    private const string Place = "Problem";
    private const double AbsoluteZeroCelsius = -273.15;

    public static void Validate(ProblemData data)
    {
        Require.Defined(data.TemperatureUnit, Place, "temperature unit");
        Require.NotNegative(data.MinApproach, Place, "minimum approach");
        Require.NotNegative(data.ExchangerApproach, Place, "exchanger approach");
        Require.Positive(data.HoursPerYear, Place, "number of hours per year");
        Require.NotNegative(data.CarbonPrice, Place, "carbon price");
        Require.NotNegative(data.SplitCost, Place, "cost of a split");
        Require.NotNegative(data.MinLoad, Place, "least load");
        Require.Distinct(data.ExchangerTypes.Select(type => type.Name), Place, "exchanger types");
        ValidatePeriods(data);
        ValidateTemperatures(data);
        ValidateKinds(data);
        EquipmentValidator.Validate(data);
        ValidateNames(data);
    }

    private static void ValidatePeriods(ProblemData data)
    {
        if (data.Periods.IsEmpty)
        {
            throw Require.Fault($"{Place}: it has no periods. Add one, with its streams.");
        }

        Require.Distinct(data.Periods.Select(period => period.Name), Place, "periods");
        if (data.Periods.All(period => period.IsShort))
        {
            throw Require.Fault($"{Place}: every period is short, so there is none to design for. Leave at least one unmarked.");
        }

        if (data.Periods.All(period => period.Duration == 0))
        {
            throw Require.Fault($"{Place}: every period has a duration of 0. Give at least one a duration above zero.");
        }
    }

    private static void ValidateTemperatures(ProblemData data)
    {
        double floor = data.TemperatureUnit == TemperatureUnit.Kelvin ? 0 : AbsoluteZeroCelsius;
        foreach (Period period in data.Periods)
        {
            if (period.Streams.FirstOrDefault(stream => Math.Min(stream.Supply, stream.Target) < floor) is { } stream)
            {
                throw TooCold($"Period '{period.Name}', stream '{stream.Name}'", Math.Min(stream.Supply, stream.Target));
            }
        }

        IEnumerable<Utility> forms = data.Utilities.SelectMany(utility => utility.ByPeriod.Keys.Select(utility.In).Prepend(utility));
        if (forms.FirstOrDefault(utility => Math.Min(utility.Supply, utility.Target) < floor) is { } utility)
        {
            throw TooCold($"Utility '{utility.Name}'", Math.Min(utility.Supply, utility.Target));
        }

        static ProblemException TooCold(string place, double temperature) =>
            Require.Fault($"{place}: the temperature {temperature} is below absolute zero. Correct it, or the temperature unit.");
    }

    private static void ValidateKinds(ProblemData data)
    {
        Dictionary<string, (StreamKind Kind, string Period)> firstSeen = [];
        foreach (Period period in data.Periods)
        {
            foreach (Stream stream in period.Streams.Where(stream => stream.Duty > 0))
            {
                if (!firstSeen.TryAdd(stream.Name, (stream.Kind, period.Name)) && firstSeen[stream.Name] is var first && first.Kind != stream.Kind)
                {
                    (string hot, string cold) = stream.Kind == StreamKind.Hot ? (period.Name, first.Period) : (first.Period, period.Name);
                    throw Require.Fault($"Stream '{stream.Name}' is hot in period '{hot}' and cold in period '{cold}': in '{period.Name}' it runs from {stream.Supply} to {stream.Target}. Swap those temperatures, or give the two different names.");
                }
            }
        }
    }

    private static void ValidateNames(ProblemData data)
    {
        Require.Distinct(data.Utilities.Select(utility => utility.Name), Place, "utilities");
        var known = data.Periods.SelectMany(period => period.Streams).Select(stream => (stream.Name, stream.Kind)).ToHashSet();
        if (data.Utilities.FirstOrDefault(utility => known.Contains((utility.Name, StreamKind.Hot)) || known.Contains((utility.Name, StreamKind.Cold))) is { } twin)
        {
            throw Require.Fault($"{Place}: '{twin.Name}' names both a stream and a utility. Rename one.");
        }

        foreach ((StreamPair pair, double weight) in data.MatchWeights)
        {
            Require.NotNegative(weight, $"Match weight {pair}", "weight");
        }

        foreach (RequiredMatch match in data.RequiredMatches)
        {
            Require.NotNegative(match.Load, $"Required match {match}", "load");
        }

        if (data.AllowsUnknownNames)
        {
            return;
        }

        known.UnionWith(data.Utilities.Select(utility => (utility.Name, utility.Kind)));
        ValidatePairs(data.RequiredMatches.Select(match => new StreamPair(match.Hot, match.Cold)), "Required match", known);
        known.UnionWith(EquipmentValidator.StreamsOf(data));
        ValidatePairs(data.ForbiddenMatches, "Forbidden match", known);
        ValidatePairs(data.MatchWeights.Keys, "Match weight", known);
        new RuleValidator(data, known).Validate();
        var periods = data.Periods.Select(period => period.Name).ToHashSet();
        foreach (Utility utility in data.Utilities)
        {
            IEnumerable<string> named = (utility.Periods ?? []).Concat(utility.ByPeriod.Keys.Order(StringComparer.Ordinal));
            foreach (string period in named.Where(name => !periods.Contains(name)))
            {
                throw Require.Fault($"Utility '{utility.Name}': there is no period '{period}'. Use the name of one, such as '{data.Periods[0].Name}'.");
            }
        }
    }

    private static void ValidatePairs(IEnumerable<StreamPair> pairs, string what, HashSet<(string, StreamKind)> known)
    {
        foreach (StreamPair pair in pairs.OrderBy(pair => pair.ToString(), StringComparer.Ordinal))
        {
            if (!known.Contains((pair.Hot, StreamKind.Hot)))
            {
                throw Require.Fault($"{what} {pair}: there is no hot stream or utility '{pair.Hot}'. Check its spelling, and that the hot one comes first.");
            }

            if (!known.Contains((pair.Cold, StreamKind.Cold)))
            {
                throw Require.Fault($"{what} {pair}: there is no cold stream or utility '{pair.Cold}'. Check its spelling, and that the cold one comes second.");
            }
        }
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Reads a problem file.</summary>
internal sealed class ProblemJsonReader(Findings findings)
{
    public static Problem? Read(ArraySegment<byte> utf8, ReadOptions options, Findings findings) =>
        JsonInput.Read(utf8, findings, root => new ProblemJsonReader(findings).ReadProblem(root, options));

    private Problem? ReadProblem(JsonItem root, ReadOptions options)
    {
        if (!root["periods"].IsGiven && (root["targets"].IsGiven || root["network"].IsGiven))
        {
            throw new InputFileException("This is a result file. Give the problem file, which has the periods and their streams.");
        }

        root.IsObjectOf(ProblemFields.Problem);
        double? stated = (options.MinApproach is null ? root["minApproach"].Required() : root["minApproach"]).Number();
        TemperatureUnit? unit = root["temperatureUnit"].Either("C", TemperatureUnit.Celsius, "K", TemperatureUnit.Kelvin);
        var builder = new ProblemBuilder(options.MinApproach ?? stated ?? 0, unit ?? TemperatureUnit.Celsius);
        ReadSettings(root, builder);
        List<Period> periods = root["periods"].Required().Objects(ProblemFields.Period, ReadPeriod);
        periods.ForEach(period => builder.Add(period));
        WarnOfLookalikes(periods);
        root["utilities"].Objects(ProblemFields.Utility, ReadUtility).ForEach(utility => builder.Add(utility));
        ReadMatchRules(root, builder);
        ReadRetrofitCost(root["retrofitCost"], builder);
        new RuleJsonReader(findings).Read(root, builder);
        new EquipmentJsonReader(findings).Read(root, builder);
        return findings.FaultCount > 0 ? null : findings.Try(root, builder.Build);
    }

    /// <summary>"H1" in one period and "h1 " in the next are two streams, which is seldom meant.</summary>
    private void WarnOfLookalikes(List<Period> periods)
    {
        var names = periods.SelectMany(period => period.Streams).CountBy(stream => stream.Name).Where(count => count.Value < periods.Count).Select(count => count.Key);
        foreach (var alike in names.GroupBy(name => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))), StringComparer.OrdinalIgnoreCase).Where(alike => alike.Count() > 1))
        {
            findings.Warn("", $"The names {Findings.List(alike)} differ only in spaces or case, and were taken as different streams.", "names");
        }
    }

    private void ReadSettings(JsonItem root, ProblemBuilder builder)
    {
        builder.Named(root["name"].Text(), root["source"].Text()).CarbonPrice(root["carbonPrice"].Number() ?? 0);
        if (root["hoursPerYear"].Number() is { } hours)
        {
            builder.HoursPerYear(hours);
        }

        if (root["exchangerApproach"].Number() is { } approach)
        {
            builder.ExchangerApproach(approach);
        }

        if (root["exchangerCost"] is { IsGiven: true } law && law.IsObjectOf(ProblemFields.ExchangerCost)
            && (law["fixed"].Required().Number(), law["perArea"].Required().Number(), law["exponent"].Required().Number()) is ({ } fixedCost, { } perArea, { } exponent))
        {
            findings.Try(law, () => builder.ExchangerCost(fixedCost, perArea, exponent, law["annualFactor"].Number() ?? 1));
        }
    }

    private void ReadRetrofitCost(JsonItem item, ProblemBuilder builder)
    {
        if (!item.IsGiven || !item.IsObjectOf(ProblemFields.RetrofitCost))
        {
            return;
        }

        AddedAreaCost? addedArea = item["addedArea"] is { IsGiven: true } law && law.IsObjectOf(ProblemFields.AddedAreaCost)
            ? findings.Try(law, () => new AddedAreaCost(law["fixed"].Number(), law["perArea"].Number(), law["exponent"].Number()))
            : null;
        findings.Try(item, () => builder.RetrofitCost(
            new(addedArea, item["maxAddedArea"].Number(), item["relocation"].Number(), item["removal"].Number(), item["bypass"].Number())));
    }

    private Period? ReadPeriod(JsonItem item)
    {
        (string? name, double? duration, bool? isShort) = (item["name"].Required().Text(), item["duration"].Number(), item["short"].Flag());
        List<ProcessStream> streams = item["streams"].Required().Objects(ProblemFields.Stream, stream => StreamJsonReader.Read(stream, findings));
        return name is null ? null : findings.Try(item, () => new Period(name, streams, duration ?? 1, isShort ?? false));
    }

    private Utility? ReadUtility(JsonItem item)
    {
        (double? film, double? contribution) = (item["filmCoefficient"].Number(), item["approachContribution"].Number());
        List<string>? periods = item["periods"].Texts();
        if ((item["name"].Required().Text(), item["kind"].Required().Kind(), item["supply"].Required().Number(), item["target"].Required().Number(), item["cost"].Required().Number())
            is not ({ } name, { } kind, { } supply, { } target, { } cost))
        {
            return null;
        }

        (supply, target) = UtilityRange.InOrder(name, kind, supply, target, item, findings);
        return findings.Try(item, () => item["byPeriod"].Entries()
            .Where(entry => entry.Value.IsGiven && entry.Value.IsObjectOf(ProblemFields.UtilityFigures))
            .Aggregate(
                new Utility(name, kind, supply, target, cost, film, contribution, periods)
                    .WithFouling(item["fouling"].Number() ?? 0)
                    .WithCapacity(item["capacity"].Number())
                    .WithEmissions(item["emissions"].Number()),
                (utility, entry) => utility.WithFiguresIn(entry.Name, ReadFigures(entry.Value))));
    }

    private static UtilityFigures ReadFigures(JsonItem item) =>
        new(item["supply"].Number(), item["target"].Number(), item["cost"].Number(), item["capacity"].Number(), item["emissions"].Number());

    private static void ReadMatchRules(JsonItem root, ProblemBuilder builder)
    {
        foreach (JsonItem item in root["forbiddenMatches"].Items())
        {
            if (ReadPair(item, ProblemFields.ForbiddenMatch) is { } pair)
            {
                builder.Forbid(pair.Hot, pair.Cold);
            }
        }

        var weighed = new HashSet<StreamPair>();
        foreach (JsonItem item in root["matchWeights"].Items())
        {
            if (ReadPair(item, ProblemFields.MatchWeight) is { } pair)
            {
                builder.Weigh(pair.Hot, pair.Cold, item["weight"].Number() ?? 1);
                if (!weighed.Add(pair))
                {
                    item.Fault($"the pair {pair} already has a weight. Remove one.");
                }
            }
        }
    }

    private static StreamPair? ReadPair(JsonItem item, string[] fields) =>
        item.IsObjectOf(fields) && (item["hot"].Required().Text(), item["cold"].Required().Text()) is ({ } hot, { } cold) ? new(hot, cold) : null;
}

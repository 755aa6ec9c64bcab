using System.Text.Json;
using HeatIntegration.Domain;

namespace HeatIntegration.Files.Json;

/// <summary>Writes a problem file, each stream in the form that it was given in.</summary>
internal static class ProblemJsonWriter
{
    public static void Write(Utf8JsonWriter json, Problem problem)
    {
        json.Text("name", problem.Name);
        json.Text("source", problem.Source);
        json.Text("temperatureUnit", Symbol(problem.TemperatureUnit));
        json.Number("hoursPerYear", problem.HoursPerYear);
        json.Number("minApproach", problem.MinApproach);
        json.Number("exchangerApproach", problem.ExchangerApproach);
        json.Objects("periods", problem.Periods, period => WritePeriod(json, period));
        var periods = problem.Periods.Select(period => period.Name).ToHashSet(StringComparer.Ordinal);
        json.Rows("utilities", problem.Utilities, (row, utility) => WriteUtility(row, utility, problem, periods));
        json.Number("carbonPrice", problem.CarbonPrice > 0 ? problem.CarbonPrice : null);
        WriteRules(json, problem);
        json.Object("exchangerCost", problem.ExchangerCost, law =>
        {
            json.Number("fixed", law.Fixed);
            json.Number("perArea", law.PerArea);
            json.Number("exponent", law.Exponent);
            json.Number("annualFactor", law.AnnualFactor);
        });
        json.Object("retrofitCost", problem.RetrofitCost, cost => WriteRetrofitCost(json, cost));
        EquipmentJsonWriter.Write(json, problem);
    }

    public static string Symbol(TemperatureUnit unit) => unit == TemperatureUnit.Kelvin ? "K" : "C";

    private static void WriteRetrofitCost(Utf8JsonWriter json, RetrofitCost cost)
    {
        json.Object("addedArea", cost.AddedArea, law =>
        {
            json.Number("fixed", law.Fixed);
            json.Number("perArea", law.PerArea);
            json.Number("exponent", law.Exponent);
        });
        json.Number("maxAddedArea", cost.MaxAddedArea);
        json.Number("relocation", cost.Relocation);
        json.Number("removal", cost.Removal);
        json.Number("bypass", cost.Bypass);
    }

    private static void WritePeriod(Utf8JsonWriter json, Period period)
    {
        json.Text("name", period.Name);
        json.Number("duration", period.Duration);
        if (period.IsShort)
        {
            json.WriteBoolean("short", true);
        }

        json.Rows("streams", period.Streams, WriteStream);
    }

    private static void WriteStream(Utf8JsonWriter json, ProcessStream stream)
    {
        json.Text("name", stream.Name);
        json.Kind("kind", stream.Supply == stream.Target || stream.Form == StreamForm.TargetRange ? stream.Kind : null);
        json.Number("supply", stream.Supply);
        json.Number("target", stream.Form is StreamForm.HeatCapacityFlow or StreamForm.Duty ? stream.Target : null);
        json.Range("targetRange", stream.TargetRange);
        json.Number("heatCapacityFlow", stream.Form is StreamForm.HeatCapacityFlow or StreamForm.TargetRange ? stream.HeatCapacityFlow : null);
        json.Number("duty", stream.Form == StreamForm.Duty ? stream.Duty : null);
        if (stream.Form == StreamForm.Segments)
        {
            json.Objects("segments", stream.Segments, segment =>
            {
                json.Number("target", segment.Target);
                json.Number("duty", segment.Duty);
            });
        }

        json.Number("filmCoefficient", stream.FilmCoefficient);
        json.Number("fouling", stream.Fouling > 0 ? stream.Fouling : null);
        json.Number("approachContribution", stream.ApproachContribution);
        if (stream.Uncertainty is { } uncertainty)
        {
            json.WriteStartObject("uncertainty");
            json.Range("supply", uncertainty.Supply);
            json.Range("heatCapacityFlow", uncertainty.HeatCapacityFlow);
            json.WriteEndObject();
        }
    }

    private static void WriteUtility(Utf8JsonWriter json, Utility utility, Problem problem, HashSet<string> periods)
    {
        json.Text("name", utility.Name);
        json.Kind("kind", utility.Kind);
        json.Number("supply", utility.Supply);
        json.Number("target", utility.Target);
        json.Number("cost", utility.Cost);
        json.Number("filmCoefficient", utility.FilmCoefficient);
        json.Number("approachContribution", utility.ApproachContribution);
        if (utility.Periods is { } available)
        {
            json.Values("periods", available.Where(periods.Contains), json.WriteStringValue);
        }

        json.Number("fouling", utility.Fouling > 0 ? utility.Fouling : null);
        json.Number("capacity", utility.Capacity);
        json.Number("emissions", utility.Emissions);
        List<string> differing = [.. problem.Periods.Select(period => period.Name).Where(utility.ByPeriod.ContainsKey)];
        json.Object("byPeriod", differing.Count > 0 ? differing : null, names =>
            names.ForEach(name => json.Object(name, utility.ByPeriod[name], figures => WriteFigures(json, figures))));
    }

    private static void WriteFigures(Utf8JsonWriter json, UtilityFigures figures)
    {
        json.Number("supply", figures.Supply);
        json.Number("target", figures.Target);
        json.Number("cost", figures.Cost);
        json.Number("capacity", figures.Capacity);
        json.Number("emissions", figures.Emissions);
    }

    private static void WriteRules(Utf8JsonWriter json, Problem problem)
    {
        // A problem cut down to some of its periods keeps rules about streams that are gone, which a reader would refuse.
        var known = problem.Periods.SelectMany(period => period.Streams).Select(stream => (stream.Name, stream.Kind))
            .Concat(problem.Utilities.Select(utility => (utility.Name, utility.Kind)))
            .Concat(problem.HeatPumps.SelectMany(pump => Sides(pump.CondenserName, pump.EvaporatorName)))
            .Concat(problem.Stores.SelectMany(store => Sides(store.DischargeName, store.ChargeName))).ToHashSet();
        RuleJsonWriter.Write(json, problem, [.. known.Select(side => side.Name)]);
        if (InForce(problem.ForbiddenMatches) is { Count: > 0 } forbidden)
        {
            json.Rows("forbiddenMatches", forbidden, (row, pair) => row.Pair(pair.Hot, pair.Cold));
        }

        if (InForce(problem.MatchWeights.Keys) is { Count: > 0 } weighed)
        {
            json.Rows("matchWeights", weighed, (row, pair) =>
            {
                row.Pair(pair.Hot, pair.Cold);
                row.Number("weight", problem.MatchWeights[pair]);
            });
        }

        static (string Name, StreamKind Kind)[] Sides(string hot, string cold) => [(hot, StreamKind.Hot), (cold, StreamKind.Cold)];

        List<StreamPair> InForce(IEnumerable<StreamPair> pairs) =>
        [
            .. pairs.Where(pair => known.Contains((pair.Hot, StreamKind.Hot)) && known.Contains((pair.Cold, StreamKind.Cold)))
                .OrderBy(pair => pair.Hot, StringComparer.Ordinal).ThenBy(pair => pair.Cold, StringComparer.Ordinal),
        ];
    }
}

using System.Text.Json;
using HeatIntegration.Domain;

namespace HeatIntegration.Files.Json;

/// <summary>Writes a problem's types of exchanger and its rules for a design.</summary>
internal static class RuleJsonWriter
{
    /// <summary>It leaves out the names that are not known: those of streams that a problem cut down to some periods has lost.</summary>
    public static void Write(Utf8JsonWriter json, Problem problem, HashSet<string> known)
    {
        json.Number("splitCost", problem.SplitCost > 0 ? problem.SplitCost : null);
        json.Number("minLoad", problem.MinLoad > 0 ? problem.MinLoad : null);
        if (!problem.ExchangerTypes.IsEmpty)
        {
            json.Rows("exchangerTypes", problem.ExchangerTypes, (row, type) => WriteType(row, type, known));
        }

        if (!problem.RequiredMatches.IsEmpty)
        {
            json.Rows("requiredMatches", problem.RequiredMatches, (row, match) =>
            {
                row.Pair(match.Hot, match.Cold);
                row.Number("load", match.Load);
            });
        }

        if (!problem.StreamRules.IsEmpty)
        {
            json.Rows("streamRules", problem.StreamRules.Where(rule => known.Contains(rule.Stream)), (row, rule) =>
            {
                row.Text("stream", rule.Stream);
                row.Number("maxBranches", rule.MaxBranches);
                row.Number("trim", rule.Trim);
                row.Number("temperatureLimit", rule.TemperatureLimit);
            });
        }
    }

    private static void WriteType(Utf8JsonWriter json, ExchangerType type, HashSet<string> known)
    {
        json.Text("name", type.Name);
        Side("hot", type.Hot);
        Side("cold", type.Cold);
        json.Word("flow", type.Flow);
        json.Number("minFt", type.Flow == FlowArrangement.ShellAndTube ? type.MinFt : null);
        json.Number("maxShellArea", type.MaxShellArea);
        json.Object("cost", type.Cost, law =>
        {
            json.Number("fixed", law.Fixed);
            json.Number("perArea", law.PerArea);
            json.Number("exponent", law.Exponent);
            json.Number("perDuty", law.PerDuty > 0 ? law.PerDuty : null);
            json.Number("dutyExponent", law.PerDuty > 0 ? law.DutyExponent : null);
        });

        void Side(string field, IEnumerable<string>? names)
        {
            if (names is not null)
            {
                json.Values(field, names.Where(known.Contains), json.WriteStringValue);
            }
        }
    }
}

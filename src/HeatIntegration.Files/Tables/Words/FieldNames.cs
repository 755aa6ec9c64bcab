using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>The words with which a user says what a column holds. Any heading that the reader knows will do as well.</summary>
internal static class FieldNames
{
    private static readonly string[] Listed =
    [
        "name", "type", "supply", "target", "heatCapacityFlow", "duty", "massFlow", "specificHeat", "latentHeat", "filmCoefficient",
        "approachContribution", "price", "period", "timestamp", "duration", "short", "soft", "include", "targetMin", "targetMax",
        "segment", "forbidden", "utility", "temperature", "fouling", "capacity", "emissions", "maxBranches", "trim", "temperatureLimit",
        "requiredMatch", "requiredLoad", "startTime", "endTime", "ignore",
    ];

    public static Label Parse(string field) => Vocabulary.KeyOf(field) switch
    {
        "ignore" => new(field, Field.Note),
        "timestamp" or "time" => new(field, Field.Period),
        _ => WholeHeadings.Find(field.Trim()) ?? Label.Parse(field.Trim()),
    };

    public static void Require(string field)
    {
        if (Parse(field).Field == Field.None)
        {
            string hint = Spelling.Meant(field, Listed) is { } meant
                ? $"Did you mean '{meant}'?"
                : $"Give one of: {string.Join(", ", Listed)}.";
            throw new ArgumentException($"{Findings.Quote(field)} is not a field. {hint}");
        }
    }
}

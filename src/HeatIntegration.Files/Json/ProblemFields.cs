namespace HeatIntegration.Files.Json;

/// <summary>The fields that each object of a problem file may have. A test holds the JSON Schema to these.</summary>
internal static class ProblemFields
{
    public static readonly string[] Problem =
    [
        "$schema", "formatVersion", "name", "source", "temperatureUnit", "hoursPerYear", "minApproach", "exchangerApproach",
        "periods", "utilities", "forbiddenMatches", "matchWeights", "exchangerCost",
        "carbonPrice", "exchangerTypes", "splitCost", "minLoad", "requiredMatches", "streamRules",
        "cycleHours", "electricity", "heatPumps", "stores", "retrofitCost",
    ];

    public static readonly string[] Period = ["name", "streams", "duration", "short"];

    public static readonly string[] Stream =
        [
        "name", "supply", "target", "heatCapacityFlow", "duty", "segments", "targetRange", "kind", "filmCoefficient",
        "approachContribution", "uncertainty", "fouling",
    ];

    public static readonly string[] Segment = ["target", "duty"];
    public static readonly string[] Uncertainty = ["supply", "heatCapacityFlow"];
    public static readonly string[] Utility =
    [
        "name", "kind", "supply", "target", "cost", "filmCoefficient", "approachContribution", "periods",
        "fouling", "capacity", "emissions", "byPeriod",
    ];

    public static readonly string[] UtilityFigures = ["supply", "target", "cost", "capacity", "emissions"];
    public static readonly string[] ExchangerType = ["name", "hot", "cold", "flow", "minFt", "maxShellArea", "cost"];
    public static readonly string[] ExchangerTypeCost = ["fixed", "perArea", "exponent", "perDuty", "dutyExponent"];
    public static readonly string[] RequiredMatch = ["hot", "cold", "load"];
    public static readonly string[] StreamRule = ["stream", "maxBranches", "trim", "temperatureLimit"];
    public static readonly string[] HeatPump =
        ["name", "evaporating", "condensing", "carnotEfficiency", "minLift", "maxLift", "fixed", "perKw", "filmCoefficient"];

    public static readonly string[] Store = ["name", "cold", "hot", "loss", "fixed", "perKwh", "filmCoefficient"];
    public static readonly string[] Electricity = ["cost", "emissions", "byPeriod"];
    public static readonly string[] ElectricityFigures = ["cost", "emissions"];
    public static readonly string[] ForbiddenMatch = ["hot", "cold"];
    public static readonly string[] MatchWeight = ["hot", "cold", "weight"];
    public static readonly string[] ExchangerCost = ["fixed", "perArea", "exponent", "annualFactor"];
    public static readonly string[] RetrofitCost = ["addedArea", "maxAddedArea", "relocation", "removal", "bypass"];
    public static readonly string[] AddedAreaCost = ["fixed", "perArea", "exponent"];
}

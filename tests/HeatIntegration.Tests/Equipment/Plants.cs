using HeatIntegration.Domain;
using HeatIntegration.Files;

namespace HeatIntegration.Tests.Equipment;

/// <summary>Plants small enough to work out on paper.</summary>
internal static class Plants
{
    /// <summary>From 60 to 100 C its COP is 4.</summary>
    public static HeatPump Pump { get; } = new HeatPump("Pump", 60, 100, 4 * 40 / 373.15).WithFilmCoefficient(2);

    public static HeatStore Tank { get; } = new HeatStore("Tank", 50, 80).WithFilmCoefficient(2);

    public static Problem Case(string name) => ProblemFile.Read(CasePaths.Own($"electrify/{name}.json")).Problem;

    public static ProblemBuilder Utilities() =>
        new ProblemBuilder(10).HotUtility("Steam", 200, 200, 100, 2).ColdUtility("Water", 10, 20, 10, 2).ExchangerCost(100, 10, 1);

    /// <summary>It costs 11,000 a year as it is.</summary>
    public static ProblemBuilder Column(ProblemBuilder? utilities = null) =>
        (utilities ?? Utilities()).Condensing("Top", 70, 100, 2).Boiling("Bottom", 90, 100, 2);

    /// <summary>100 kW to spare for four hours, then 100 kW needed for four. It costs 5,500 a year as it is.</summary>
    public static ProblemBuilder Batch(ProblemBuilder? utilities = null) => (utilities ?? Utilities()).CycleHours(8)
        .Period("Cook").Condensing("Vapour", 100, 100, 2)
        .Period("Wash").Cold("Rinse", 20, 40, 5, 2);
}

using System.Collections.Concurrent;
using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Files;
using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Tests.Fixtures;

/// <summary>A result of each kind for <see cref="HostilePlant"/>, each found once.</summary>
internal static class HostileResults
{
    private static readonly SynthesisOptions Options = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };
    private static readonly ConcurrentDictionary<(string, int), SynthesisResult> Known = [];

    public static IEnumerable<string> Kinds => ["equipment", "designs", "check", "rate", "retrofit"];

    public static SynthesisResult Of(string kind, int padding = 0) => Known.GetOrAdd((kind, padding), _ => Find(kind, new(padding)));

    private static SynthesisResult Find(string kind, HostilePlant names)
    {
        Problem offered = ProblemFile.Read(names.Open("problem.json")).Problem;
        Problem plant = EquipmentPlanner.Plan(offered, Options).TargetsWithout.Problem;
        Network network = ResultFile.ReadNetwork(names.Open("results/check.json"));
        Problem day = plant.WithPeriods(plant.Periods.Take(1));
        SynthesisResult result = kind switch
        {
            "equipment" => Synthesis.Design(offered, Options),
            "designs" => Synthesis.Design(Pair(day, names), Options with { Designs = 1 }),
            "check" => Synthesis.Check(plant, network, Options),
            "rate" => Synthesis.Rate(plant, network, Options),
            _ => Synthesis.Retrofit(plant, network, Options.WithMaxChanges(0)),
        };
        return result.WithWarnings([names.Name("Works")]);
    }

    /// <summary>Without the rules, which leave no network with fewer exchangers.</summary>
    private static Problem Pair(Problem day, HostilePlant names) => day.Utilities
        .Aggregate(new ProblemBuilder(10).Named(names.Name("Works")).Add(day.Periods[0]), (builder, utility) => builder.Add(
            new Utility(utility.Name, utility.Kind, utility.Supply, utility.Target, utility.Cost, utility.FilmCoefficient)))
        .ExchangerCost(500, 50, 0.8).Build();
}

using System.CommandLine;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Benchmarks.Operability;

/// <summary>Designs each case and rates the design at its own periods: as it is, without its loads, and with every area halved.</summary>
internal static class OwnRatingCommand
{
    public static Command Create()
    {
        Option<DirectoryInfo?> output = new("--output") { Description = "A folder for each problem and its rated network, to check by other means." };
        Command command = new("rating", "Rates each design at its own periods. Exits 1 if one misses or costs more, or if halved areas go unnoticed.")
        {
            CommonOptions.Folder, CommonOptions.Only, CommonOptions.TimeLimit, CommonOptions.Threads, CommonOptions.Seed, output,
        };
        command.SetAction(given =>
        {
            var options = new SynthesisOptions
            {
                TimeLimit = TimeSpan.FromSeconds(given.GetValue(CommonOptions.TimeLimit)),
                Threads = given.GetValue(CommonOptions.Threads),
                Seed = given.GetValue(CommonOptions.Seed),
            };
            var table = new MarkdownTable("Case", "Exchangers", "Splits", "Design cost", "Rated", "Rated without its loads", "Areas halved");
            return Math.Sign(BenchmarkCase.Load(given.GetRequiredValue(CommonOptions.Folder), given.GetValue(CommonOptions.Only)).Count(found => !Holds(found, options, given.GetValue(output), table)));
        });
        return command;
    }

    private static bool Holds(BenchmarkCase found, SynthesisOptions options, DirectoryInfo? output, MarkdownTable table)
    {
        Problem problem = WithFilms(found.Problem);
        if (Synthesis.Design(problem, options) is not { Network: { } network, Check: { } check })
        {
            table.Row(found.Name, "no design");
            return true;
        }

        double cost = check.Simulation.Periods.Sum(state => state.UtilityCost * state.Period.Duration) / problem.Periods.Sum(period => period.Duration);
        Rating own = NetworkRater.Rate(problem, network, options);
        Rating bare = NetworkRater.Rate(problem, new(network.Exchangers.Select(exchanger => new Exchanger(exchanger.Name, exchanger.Hot, exchanger.Cold, area: exchanger.Area)), network.Pipes), options);
        Rating? halved = network.IsSized ? NetworkRater.Rate(problem, new(network.Exchangers.Select(exchanger => exchanger.WithArea(exchanger.Area / 2)), network.Pipes), options) : null;
        table.Row(found.Name, network.Exchangers.Length, network.Splits, cost, Verdict(own), Verdict(bare), halved is null ? "not sized" : Verdict(halved));
        if (output is not null)
        {
            output.Create();
            ProblemFile.Write(problem, Path.Combine(output.FullName, $"{found.Name}.problem.json"));
            ResultFile.WriteNetwork(own.Network, Path.Combine(output.FullName, $"{found.Name}.rated.json"));
        }

        return own is { IsOperable: true, Check.IsValid: true }
            && own.Periods.Zip(check.Simulation.Periods).All(pair => pair.First.Cost <= pair.Second.UtilityCost)
            && (halved is not { IsOperable: true } || halved.AnnualUtilityCost > cost);
    }

    private static object Verdict(Rating rating) =>
        rating.IsOperable ? rating.AnnualUtilityCost
        : rating.Periods.SelectMany(period => period.Misses).MaxBy(miss => miss.Kelvin) is { } worst ? $"{worst.Stream} misses by {worst.Kelvin:G3} K"
        : "out of time";

    /// <summary>A film coefficient of 1 wherever there is none, so that every design has areas.</summary>
    private static Problem WithFilms(Problem problem) => new(problem.Data with
    {
        Periods = [.. problem.Periods.Select(period => new Period(period.Name, period.Streams.Select(stream => stream.WithFilmCoefficient(stream.FilmCoefficient ?? 1)), period.Duration, period.IsShort))],
        Utilities = [.. problem.Utilities.Select(old => new Utility(old.Name, old.Kind, old.Supply, old.Target, old.Cost, old.FilmCoefficient ?? 1, old.ApproachContribution, old.Periods))],
    });
}

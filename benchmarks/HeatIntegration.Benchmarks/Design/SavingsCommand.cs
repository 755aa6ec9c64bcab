using System.CommandLine;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Benchmarks.Design;

/// <summary>What designing for cost over all periods saves, against the least-utility design and against designing for the longest period alone.</summary>
internal static class SavingsCommand
{
    public static Command Create()
    {
        Command command = DesignTrial.Command("savings", "The annual cost of three ways to design, for a folder of cases with cost data.");
        command.SetAction(given =>
        {
            SynthesisOptions options = DesignTrial.Announce(given), forCost = options with { Objective = DesignObjective.Cost };
            DirectoryInfo? results = given.GetValue(DesignTrial.Results);
            var table = new MarkdownTable("Case", "Least cost", "Least utility", "Saving", "Longest period alone", "Saving");
            foreach ((string name, Problem problem, _) in DesignTrial.Cases(given))
            {
                double? least = DesignTrial.Run(name, problem, forCost, results).Result.Cost?.TotalAnnualCost;
                double? targeted = DesignTrial.Run($"{name}-least-utility", problem, options, results).Result.Cost?.TotalAnnualCost;
                double? patched = LongestPeriodAlone(problem, forCost);
                table.Row(name, least, targeted, $"{1 - (least / targeted):P1}", patched, $"{1 - (least / patched):P1}");
            }
        });
        return command;
    }

    /// <summary>The cheapest network for the longest period, run in all periods at least utility, with heaters and coolers added and enlarged as they need.</summary>
    private static double? LongestPeriodAlone(Problem problem, SynthesisOptions options)
    {
        if (Synthesis.Design(problem.WithPeriods([problem.Periods.MaxBy(period => period.Duration)!]), options).Network is not { } network)
        {
            return null;
        }

        Rating rating = NetworkRater.Rate(problem, WithUtilitiesAtEveryEnd(problem, network), new() { TimeLimit = options.TimeLimit, Threads = options.Threads });
        if (!rating.IsOperable)
        {
            return null;
        }

        NetworkCost? cost = NetworkCosting.Price(NetworkSimulator.Simulate(problem, NetworkSizer.Size(problem, rating.Network).Network));
        return cost?.AnnualUtilityCost + cost?.Exchangers.Where(charge => charge.Area > 1e-6).Sum(charge => charge.AnnualCost);
    }

    /// <summary>Heaters and coolers lose their areas, and each stream that does not end in one gets one, of the utility that reaches furthest.</summary>
    private static Network WithUtilitiesAtEveryEnd(Problem problem, Network network)
    {
        bool IsUtilityUnit(Exchanger unit) => problem.Utilities.Any(utility => utility.Name == unit.Hot || utility.Name == unit.Cold);
        List<Exchanger> exchangers = [.. network.Exchangers.Select(unit => IsUtilityUnit(unit) ? unit.WithArea(null) : unit)];
        List<Pipe> pipes = [.. network.Pipes];
        foreach (Stream stream in problem.Periods.SelectMany(period => period.Streams).DistinctBy(stream => stream.Name))
        {
            Pipe[] ends = [.. pipes.Where(pipe => pipe.Stream == stream.Name && pipe.To == Pipe.Target).DefaultIfEmpty(new(stream.Name, Pipe.Supply, Pipe.Target))];
            Utility? utility = problem.Utilities.Where(utility => utility.Kind != stream.Kind).MaxBy(utility => utility.Kind == StreamKind.Hot ? utility.Supply : -utility.Supply);
            if (utility is null || (ends is [var last] && exchangers.Any(unit => unit.Name == last.From && IsUtilityUnit(unit))))
            {
                continue;
            }

            string added = $"End of {stream.Name}";
            exchangers.Add(stream.Kind == StreamKind.Hot ? new(added, stream.Name, utility.Name) : new(added, utility.Name, stream.Name));
            pipes = [.. pipes.Except(ends), .. ends.Select(pipe => new Pipe(pipe.Stream, pipe.From, added)), new(stream.Name, added, Pipe.Target)];
        }

        return new(exchangers, pipes);
    }
}

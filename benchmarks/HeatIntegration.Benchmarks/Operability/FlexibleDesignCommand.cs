using System.CommandLine;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Benchmarks.Operability;

/// <summary>Designs for a flexibility index of 1, then rates the result all over each period's uncertainty, and again with smaller areas.</summary>
internal static class FlexibleDesignCommand
{
    private const int RandomPoints = 1000, MostQuantitiesForCorners = 12;
    private const double Shrink = 0.95;

    public static Command Create()
    {
        Argument<FileInfo> file = new Argument<FileInfo>("problem") { Description = "A problem with film coefficients and uncertain streams." }.AcceptExistingOnly();
        Command command = new("flexible-design", "Designs for an index of 1 and tests the claim. Exits 1 if it fails.") { file, CommonOptions.TimeLimit, CommonOptions.Threads, CommonOptions.Seed };
        command.SetAction(given => Holds(ProblemFile.Read(given.GetRequiredValue(file).FullName).Problem, new()
        {
            FlexibilityIndex = 1,
            TimeLimit = TimeSpan.FromSeconds(given.GetValue(CommonOptions.TimeLimit)),
            Threads = given.GetValue(CommonOptions.Threads),
            Seed = given.GetValue(CommonOptions.Seed),
        }) ? 0 : 1);
        return command;
    }

    private static bool Holds(Problem problem, SynthesisOptions options)
    {
        SynthesisResult result = Synthesis.Design(problem, options);
        if (result.FlexibleDesign is not { IsReached: true, Plain.Network: { } plain, Design.Network: { } network } flexible)
        {
            Console.WriteLine(result.Message);
            return false;
        }

        options = options with { TimeLimit = Timeout.InfiniteTimeSpan };
        Problem points = problem.WithPeriods(problem.Periods.SelectMany(period => Points(new(period), options.Seed)));
        var shrunk = new Network(
            network.Exchangers.Select(exchanger => exchanger.Area <= plain.Exchangers.FirstOrDefault(old => old.Name == exchanger.Name)?.Area ? exchanger : exchanger.WithArea(exchanger.Area * Shrink)),
            network.Pipes);
        Console.WriteLine($"Critical points added: {flexible.AddedPoints.Length}. Listed periods at their utility targets: {flexible.Design.Check!.MeetsTargets}.");
        var table = new MarkdownTable("Design", "Exchangers", "Area, m2", "Index", $"Operable at, of {points.Periods.Length:N0} points");
        Row("Plain", plain);
        return Row("For an index of 1", network) is { Index: >= 1, IsOperable: true } & Row("Its enlarged areas less 5%", shrunk).Index < 1 && flexible.Design.Check.MeetsTargets == true;

        (double Index, bool IsOperable) Row(string name, Network rated)
        {
            (double index, Rating rating) = (FlexibilityAnalyzer.Analyze(problem, rated, options).Index, NetworkRater.Rate(points, rated, options));
            table.Row(name, rated.Exchangers.Length, rated.TotalArea, $"{index:0.000}", rating.Periods.Count(period => period.IsOperable));
            return (index, rating.IsOperable);
        }
    }

    /// <summary>Every corner, where they are few enough, and points at random.</summary>
    private static IEnumerable<Period> Points(UncertaintyBox box, int seed)
    {
        var random = new FastRandom(seed, sequence: 1);
        int count = box.Quantities.Length;
        return Enumerable.Range(0, count <= MostQuantitiesForCorners ? 1 << count : 0).Select(highs => box.Corner(index => ((highs >> index) & 1) == 1))
            .Concat(Enumerable.Range(0, RandomPoints).Select(_ => Array.ConvertAll(box.Quantities, _ => (2 * random.NextDouble()) - 1)))
            .Select((point, number) => new Period($"{box.Period.Name}/{number}", box.At(point).Streams));
    }
}

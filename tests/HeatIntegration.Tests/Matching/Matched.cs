using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Model;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Matching;

/// <summary>Shorthand for the matching tests.</summary>
internal static class Matched
{
    public static MatchOptions Options { get; } = new() { Threads = 1 };

    public static MatchOptions Plain { get; } = Options with { Engine = MatchEngine.Plain };

    public static Problem Example(int number) => ProblemFile.Read(CasePaths.Example(number)).Problem;

    public static MatchResult Match(this Problem problem, MatchOptions? options = null) => Matcher.Match(UtilityTargeter.Target(problem), options ?? Options);

    public static MatchGraph Graph(this Problem problem, CountRule rule = CountRule.Units) => MatchGraph.Required(UtilityTargeter.Target(problem), rule);

    /// <summary>The weighted count, which must be proven.</summary>
    public static double Optimum(this Problem problem, MatchOptions? options = null)
    {
        var result = problem.Match(options);
        Assert.That(result.IsOptimal, Is.True);
        return result.WeightedCount;
    }

    public static string Text(this IEnumerable<MatchUnit> units) => string.Join(' ', units.Select(unit => $"{unit.Hot}-{unit.Cold}"));

    /// <summary>With one of these weights, drawn at random, on each pair that can match.</summary>
    public static Problem Weighted(this Problem problem, params double[] weights)
    {
        var random = new Random(problem.Periods[0].Streams.Length);
        var builder = new ProblemBuilder(problem.MinApproach);
        problem.Periods.ToList().ForEach(period => builder.Add(period));
        problem.Utilities.ToList().ForEach(utility => builder.Add(utility));
        problem.ForbiddenMatches.ToList().ForEach(pair => builder.Forbid(pair.Hot, pair.Cold));
        Array.ForEach(problem.Graph().Pairs, pair => builder.Weigh(pair.Hot, pair.Cold, weights[random.Next(weights.Length)]));
        return builder.Build();
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Design;

/// <summary>Runs the designer for tests.</summary>
internal static class Designs
{
    /// <summary>One thread and no clock, so that a result depends on the seed alone.</summary>
    public static DesignOptions Repeatable { get; } = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    /// <summary>For properties that must hold however little the search does. Its work is fixed, so every machine tests the same.</summary>
    public static DesignOptions Brief { get; } = Repeatable with { Effort = 0.002 };

    public static Problem Read(string path) => ProblemFile.Read(path).Problem;

    public static MatchResult Match(Problem problem) => Matcher.Match(UtilityTargeter.Target(problem), new() { Threads = 1, Effort = 0.001 });

    public static NetworkDesign DesignOf(Problem problem, DesignOptions? options = null) =>
        NetworkDesigner.Design(Match(problem), options ?? Repeatable);

    /// <summary>Cancels the search once it reports a count or a cost that is low enough.</summary>
    public static NetworkDesign DesignUntil(Problem problem, double enough, DesignOptions options)
    {
        using var source = new CancellationTokenSource();
        string stage = options.Objective == DesignObjective.Cost ? "annual cost" : "exchangers";
        return NetworkDesigner.Design(Match(problem), options, new Watcher(progress => progress.Stage == stage && progress.Best <= enough, source), source.Token);
    }

    /// <summary>Checks the network afresh, and returns it.</summary>
    public static Network Valid(this NetworkDesign design)
    {
        Assert.That(design.Network, Is.Not.Null, design.Message);
        Assert.That(NetworkChecker.Check(design.Matches.Targets.Problem, design.Network).Violations, Is.Empty);
        return design.Network;
    }

    public static Network OnTarget(this NetworkDesign design)
    {
        Assert.That(NetworkChecker.Check(design.Matches.Targets.Problem, design.Valid(), design.Matches.Targets).MeetsTargets, Is.True);
        return design.Network!;
    }

    private sealed class Watcher(Func<SearchProgress, bool> isEnough, CancellationTokenSource source) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value)
        {
            if (isEnough(value))
            {
                source.Cancel();
            }
        }
    }
}

using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Targeting;

/// <summary>The least utility cost of every period of a problem. Immutable, and safe to share between threads.</summary>
public sealed class UtilityTargets
{
    private static readonly TimeSpan TimeToRetarget = TimeSpan.FromSeconds(5);

    private readonly Lazy<double?> costOfForbidding;

    internal UtilityTargets(Problem problem, ImmutableArray<PeriodTarget> periods, StopReason stopReason)
    {
        (Problem, Periods, StopReason) = (problem, periods, stopReason);
        costOfForbidding = new(Retarget);
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>One for each period, short ones included, in the problem's order.</summary>
    public ImmutableArray<PeriodTarget> Periods { get; }

    /// <summary>Why the work ended. Unless it was completed, some periods lack a target only because they were not reached.</summary>
    public StopReason StopReason { get; }

    /// <summary>Each answer of the solver that could not be used, and what was done instead. Empty where there was none.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>Whether every period has a target.</summary>
    public bool IsFeasible => Periods.All(period => period.IsFeasible);

    /// <summary>Why some periods have no target, and what to do; null where all have one.</summary>
    public string? Message => IsFeasible ? null : Summarise([.. Periods.Select(period => period.Message).OfType<string>().Distinct()]);

    /// <summary>The cost of the utilities for a year: the mean of the periods' costs, weighted by duration.</summary>
    public double AnnualCost => MeanOf(target => target.Cost);

    /// <summary>What the forbidden matches add to <see cref="AnnualCost"/>, found on first use by targeting again without them.</summary>
    /// <remarks>Null where none is forbidden, a period has no target, or that takes over five seconds.</remarks>
    public double? CostOfForbiddenMatches => costOfForbidding.Value;

    /// <summary>The mean of a figure over the periods, weighted by duration.</summary>
    internal double MeanOf(Func<PeriodTarget, double> figure) =>
        Periods.Sum(target => figure(target) * target.Period.Duration) / Periods.Sum(target => target.Period.Duration);

    private double? Retarget()
    {
        // A ban between two utilities stays: it only says that their prices are meant.
        bool IsUtility(string name) => Problem.Utilities.Any(utility => utility.Name == name);
        ImmutableHashSet<StreamPair> kept = [.. Problem.ForbiddenMatches.Where(pair => IsUtility(pair.Hot) && IsUtility(pair.Cold))];
        if (kept.Count == Problem.ForbiddenMatches.Count || !IsFeasible)
        {
            return null;
        }

        var unrestricted = new Problem(Problem.Data with { ForbiddenMatches = kept });
        UtilityTargets free = UtilityTargeter.Target(unrestricted, new() { TimeLimit = TimeToRetarget });
        double extra = AnnualCost - free.AnnualCost;
        return !free.IsFeasible ? null : extra > Tolerance.Placed * Math.Abs(AnnualCost) ? extra : 0;
    }

    /// <summary>A year of hours may fail in every one, and the first few say enough.</summary>
    private static string Summarise(string[] messages)
    {
        const int Shown = 10;
        string text = string.Join('\n', messages.Take(Shown));
        return messages.Length > Shown ? FormattableString.Invariant($"{text}\n{messages.Length - Shown} more periods have no target.") : text;
    }
}

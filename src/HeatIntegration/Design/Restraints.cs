using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using static System.FormattableString;

namespace HeatIntegration.Design;

/// <summary>Says which rules may have kept a design from its targets, or from any network, and what that costs.</summary>
internal sealed class Restraints(UtilityTargets targets, DesignOptions options)
{
    private const int NamesShown = 6;

    /// <summary>Each rule that is in force, in words.</summary>
    public string[] Rules { get; } = [.. RulesOf(targets.Problem, options)];

    private string Within => Rules.Length == 0 ? "" : $" within these rules: {string.Join("; ", Rules)}";

    public static string SavesLessThan(double saving, UtilityTargets targets) => targets.AnnualCost > 0
        ? Invariant(
            $"saves less than {saving:#,0.##} a year, which is {100 * saving / targets.AnnualCost:0.##}% of the targeted utility cost")
        : Invariant($"saves less than {saving:#,0.##} a year");

    public string NoNetwork(bool hadTime) => $"No network was found{Within}. {Remedy(hadTime)}";

    /// <param name="check">Of the network that is returned instead.</param>
    /// <param name="criterion">By which another exchanger no longer paid.</param>
    /// <param name="hadTime">Whether the search ended by itself.</param>
    public string OffTarget(NetworkCheck check, string criterion, bool hadTime)
    {
        double year = check.Comparisons.Sum(comparison => comparison.Period.Duration);
        double excess = check.Comparisons.Sum(comparison => comparison.ExcessCost * comparison.Period.Duration) / year;
        string share = targets.AnnualCost > 0 ? Invariant($" ({100 * excess / targets.AnnualCost:0.#}% more)") : "";
        return Invariant($"This network uses more than the targeted utilities, which costs {excess:#,0.##} a year{share}. ")
            + $"None of a sensible size was found that meets them{Within}. "
            + $"It stops where another exchanger {criterion}. {Remedy(hadTime)}";
    }

    private static IEnumerable<string> RulesOf(Problem problem, DesignOptions options)
    {
        string? Of(string rule, Func<StreamRule, bool> has) =>
            Listed(rule, problem.StreamRules.Where(has).Select(own => $"'{own.Stream}'"));
        string?[] rules =
        [
            options.MaxBranches is { } most ? Invariant($"the limit of {most} on branches") : null,
            options.ParallelUtilities ? "no piping of utilities in series" : null,
            problem.MinLoad > 0 ? Invariant($"the least load (minLoad) of {problem.MinLoad} kW") : null,
            Listed("the required match", problem.RequiredMatches.Select(match => match.ToString())),
            Of("the limit on the branches of", rule => rule.MaxBranches is not null),
            Of("the temperature limit of", rule => rule.TemperatureLimit is not null),
            Listed(
                "the least Ft of",
                problem.ExchangerTypes.Where(type => type.Flow == FlowArrangement.ShellAndTube).Select(type => $"'{type}'")),
            Listed("the capacity of", problem.Utilities.Where(utility => utility.Capacity is not null).Select(utility => $"'{utility}'")),
        ];
        return rules.OfType<string>();
    }

    private static string? Listed(string rule, IEnumerable<string> names) => names.ToArray() is [_, ..] all
        ? $"{rule} {string.Join(", ", all.Take(NamesShown))}{(all.Length > NamesShown ? " and others" : "")}"
        : null;

    private string Remedy(bool hadTime) => (Rules.Length > 0, hadTime) switch
    {
        (true, true) => "Relax a rule, or try another seed.",
        (true, false) => "Relax a rule, or allow more time.",
        (false, true) => "Try another seed.",
        (false, false) => "Allow more time.",
    };
}

using HeatIntegration.Domain;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of a problem's types of exchanger and of its rules for a design.</summary>
internal static class RuleTables
{
    public static Table Types(Problem problem) => Table.Of("Exchanger types", problem.ExchangerTypes)
        .Text("Type", type => type.Name)
        .Text("Hot", type => type.Hot is { } names ? string.Join(", ", names) : "any")
        .Text("Cold", type => type.Cold is { } names ? string.Join(", ", names) : "any")
        .Text("Flow", type => type.Flow == FlowArrangement.ShellAndTube ? "1-2 shells" : "counter-current")
        .Number("Least Ft", null, type => type.Flow == FlowArrangement.ShellAndTube ? type.MinFt : null)
        .Number("Largest shell", "m²", type => type.MaxShellArea);

    public static Table Rules(Problem problem) => Table.Of("Rules", RulesOf(problem).Where(rule => rule.Text is not null))
        .Text("Concerns", rule => rule.Subject).Text("Rule", rule => rule.Text);

    private static IEnumerable<(string Subject, string? Text)> RulesOf(Problem problem)
    {
        yield return ("Every exchanger but a trim", problem.MinLoad > 0 ? Carries(problem.MinLoad) : null);
        foreach (RequiredMatch match in problem.RequiredMatches)
        {
            yield return ($"{match.Hot} → {match.Cold}", Carries(match.Load));
        }

        foreach (StreamRule rule in problem.StreamRules)
        {
            yield return (rule.Stream, rule.MaxBranches switch { null => null, 1 => "no splits", int most => Branches(most) });
            yield return (rule.Stream, rule.Trim is { } share ? $"ends in a trim for {Figures.Percent(share)} of its duty" : null);
            yield return (rule.Stream, rule.TemperatureLimit is { } limit ? Limit(limit) : null);
        }

        static string Carries(double load) => $"at least {Figures.Amount(load)} kW in some period";
        static string Branches(int most) => $"at most {Figures.Amount(most)} branches at a split";
        string Limit(double limit) => $"never passes {Figures.Temperature(limit)} {Figures.DegreesOf(problem)}";
    }
}

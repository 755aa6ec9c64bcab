using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Who may exchange heat with whom. Made once for all periods.</summary>
internal sealed class MatchRules
{
    private readonly Problem problem;
    private readonly Dictionary<(string Name, bool IsHot), int> banLists = [];

    public MatchRules(Problem problem)
    {
        this.problem = problem;
        var numbers = new Dictionary<HashSet<string>, int>(HashSet<string>.CreateSetComparer());
        IEnumerable<IGrouping<(string, bool), string>> bans = problem.ForbiddenMatches.GroupBy(pair => (pair.Hot, true), pair => pair.Cold)
            .Concat(problem.ForbiddenMatches.GroupBy(pair => (pair.Cold, false), pair => pair.Hot));
        foreach (IGrouping<(string, bool), string> banned in bans)
        {
            HashSet<string> partners = [.. banned];
            numbers.TryAdd(partners, numbers.Count + 1);
            banLists[banned.Key] = numbers[partners];
        }
    }

    public bool Allows(ShiftedStream hot, ShiftedStream cold) =>
        !(hot.IsUtility && cold.IsUtility) && !problem.ForbiddenMatches.Contains(new(hot.Name, cold.Name));

    /// <summary>Whether a forbidden match names this stream.</summary>
    public bool Restricts(ShiftedStream stream) => banLists.ContainsKey((stream.Name, stream.IsHot));

    /// <summary>A number, zero or more, that two streams share when they are of one kind and have the same permissions.</summary>
    public int ClassOf(ShiftedStream stream) =>
        (4 * banLists.GetValueOrDefault((stream.Name, stream.IsHot))) + (stream.IsUtility ? 2 : 0) + (stream.IsHot ? 1 : 0);
}

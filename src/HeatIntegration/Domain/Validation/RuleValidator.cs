namespace HeatIntegration.Domain;

/// <summary>Refuses types and rules that name nothing, or that no network could keep at any approach.</summary>
internal sealed class RuleValidator(ProblemData data, HashSet<(string Name, StreamKind Kind)> known)
{
    private readonly HashSet<string> utilities = [.. data.Utilities.Select(utility => utility.Name)];

    public void Validate()
    {
        foreach (ExchangerType type in data.ExchangerTypes)
        {
            ValidateSide(type, type.Hot ?? [], StreamKind.Hot);
            ValidateSide(type, type.Cold ?? [], StreamKind.Cold);
        }

        foreach (RequiredMatch match in data.RequiredMatches)
        {
            ValidateMatch(match);
        }

        foreach (StreamRule rule in data.StreamRules)
        {
            ValidateRule(rule);
        }
    }

    private void ValidateSide(ExchangerType type, IEnumerable<string> names, StreamKind kind)
    {
        if (names.FirstOrDefault(name => !known.Contains((name, kind))) is { } unknown)
        {
            string side = kind == StreamKind.Hot ? "hot" : "cold";
            throw Require.Fault(
                $"Exchanger type '{type.Name}': there is no {side} stream or utility '{unknown}'. Check its spelling, and its side.");
        }
    }

    private void ValidateMatch(RequiredMatch match)
    {
        if (data.ForbiddenMatches.Contains(new(match.Hot, match.Cold)))
        {
            throw Require.Fault($"Required match {match}: it is also a forbidden match. Remove one of the two rules.");
        }

        if (utilities.Contains(match.Hot) && utilities.Contains(match.Cold))
        {
            throw Require.Fault($"Required match {match}: both are utilities, which never exchange heat. Name a process stream.");
        }
    }

    private void ValidateRule(StreamRule rule)
    {
        string place = $"Rule for stream '{rule.Stream}'";
        if (utilities.Contains(rule.Stream))
        {
            throw Require.Fault($"{place}: that is a utility. Name a process stream, or remove the rule.");
        }

        if (!known.Contains((rule.Stream, StreamKind.Hot)) && !known.Contains((rule.Stream, StreamKind.Cold)))
        {
            throw Require.Fault($"{place}: there is no such stream. Check its spelling.");
        }

        foreach (Period period in rule.TemperatureLimit is null ? [] : data.Periods)
        {
            if (period.Flowing(rule.Stream) is { RequiredDuty: > 0 } stream)
            {
                double outlet = stream.TemperatureAfter(stream.RequiredDuty);
                double? excess = (stream.Kind == StreamKind.Cold ? 1 : -1) * (outlet - rule.TemperatureLimit);
                if (excess > Tolerance.SameTemperature)
                {
                    string limit = FormattableString.Invariant($"its temperature limit of {rule.TemperatureLimit}");
                    throw Require.Fault(
                        $"{place}: {limit} stops it short of its target of {outlet:G8} in period '{period.Name}'. Move one of the two.");
                }
            }
        }
    }
}

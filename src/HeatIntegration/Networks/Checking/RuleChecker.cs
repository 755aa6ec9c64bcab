using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Checking;

/// <summary>Finds the rules for a design that a well-formed network breaks, however it is run within its stated loads.</summary>
internal sealed class RuleChecker(Problem problem, Network network)
{
    private readonly List<Violation> found = [];

    public List<Violation> Run(IReadOnlyList<Period> periods)
    {
        HashSet<string?> trims = [.. problem.StreamRules.Where(rule => rule.Trim is not null).Select(rule => LastOf(rule.Stream)?.Name)];
        foreach (Exchanger exchanger in network.Exchangers.Where(exchanger => !exchanger.IsExisting))
        {
            CheckShellArea(exchanger);
            if (problem.MinLoad > 0 && !trims.Contains(exchanger.Name))
            {
                CheckLeastLoad(exchanger);
            }
        }

        foreach (RequiredMatch match in problem.RequiredMatches)
        {
            CheckRequired(match);
        }

        foreach (StreamRule rule in problem.StreamRules)
        {
            CheckBranches(rule);
            if (rule.Trim is { } share)
            {
                CheckTrim(rule.Stream, share, periods);
            }
        }

        return found;
    }

    private void CheckShellArea(Exchanger exchanger)
    {
        double? each = exchanger.Area / exchanger.Shells;
        if (exchanger.TypeIn(problem) is { MaxShellArea: { } most } type && each > most * (1 + Tolerance.Area))
        {
            string name = exchanger.Name;
            Add(ViolationKind.ShellArea, name, $"Exchanger '{name}' has {each:G7} m2 in a shell, over the {most} of type '{type.Name}'.");
        }
    }

    private void CheckLeastLoad(Exchanger exchanger)
    {
        if (exchanger.LargestLoad < problem.MinLoad * (1 - Tolerance.Rule))
        {
            Add(
                ViolationKind.MinLoad,
                exchanger.Name,
                $"Exchanger '{exchanger.Name}' carries at most {exchanger.LargestLoad:G7} kW, below the least load of {problem.MinLoad}.");
        }
    }

    private void CheckRequired(RequiredMatch match)
    {
        double? most = network.Exchangers.Where(unit => unit.Hot == match.Hot && unit.Cold == match.Cold)
            .Max(unit => (double?)unit.LargestLoad);
        if (most is null)
        {
            Add(ViolationKind.RequiredMatch, match.Hot, $"The required match {match} has no exchanger.");
        }
        else if (most < match.Load * (1 - Tolerance.Rule))
        {
            Add(ViolationKind.RequiredMatch, match.Hot, $"The required match {match} carries at most {most:G7} kW of its {match.Load}.");
        }
    }

    private void CheckBranches(StreamRule rule)
    {
        if (rule.MaxBranches is not { } most || !network.Graphs.Streams.TryGetValue(rule.Stream, out StreamGraph? graph))
        {
            return;
        }

        // Against the flow, so that a junction that only divides again is counted before the point that feeds it.
        Dictionary<string, int> onward = [];
        foreach (StreamGraph.Node node in graph.Nodes.Reverse())
        {
            int branches = node.Leaving.Sum(pipe => onward[network.Pipes[pipe].To]);
            bool onlyDivides = node.Exchanger < 0 && node.Name != Pipe.Target && node.Entering.Length == 1;
            onward[node.Name] = onlyDivides ? branches : 1;
            if (branches > most && !onlyDivides)
            {
                string name = rule.Stream;
                Add(ViolationKind.Branches, name, $"Stream '{name}' has {branches} branches after '{node.Name}', and may have {most}.");
            }
        }
    }

    /// <summary>The exchanger through which the whole stream leaves; null where there is none.</summary>
    private Exchanger? LastOf(string stream) =>
        network.Pipes.Where(pipe => pipe.Stream == stream && pipe.To == Pipe.Target).ToList() is [var last]
            ? network.Exchangers.FirstOrDefault(exchanger => exchanger.Name == last.From)
            : null;

    private void CheckTrim(string name, double share, IReadOnlyList<Period> periods)
    {
        Exchanger? last = LastOf(name);
        foreach (Period period in periods)
        {
            if (period.Flowing(name) is not { } stream)
            {
                continue;
            }

            string? partner = stream.Kind == StreamKind.Hot ? last?.Cold : last?.Hot;
            if (last is null || !problem.Utilities.Any(utility => utility.Name == partner))
            {
                string unit = stream.Kind == StreamKind.Hot ? "cooler" : "heater";
                Add(ViolationKind.Trim, name, $"Stream '{name}' needs a trim, but does not end in a {unit} that takes its whole flow.");
                return;
            }

            Utility? present = problem.UtilitiesIn(period).FirstOrDefault(utility => utility.Name == partner);
            FormattableString? fault = present is null ? $"there is no '{partner}'" : WhyNoTrim(last, stream, share * stream.Duty, present);
            if (fault is not null)
            {
                string message = $"Exchanger '{last.Name}' cannot trim '{name}': {FormattableString.Invariant(fault)}.";
                found.Add(new(ViolationKind.Trim, period.Name, last.Name, message));
            }
        }
    }

    private FormattableString? WhyNoTrim(Exchanger exchanger, Stream stream, double load, Utility utility)
    {
        var own = new Passage(stream, stream.Duty - load, 1);
        var other = new Passage(utility.AsStream(load), 0, 1);
        int shells = PeriodSimulator.ShellsOf(exchanger, problem);
        ExchangerSides sides = stream.Kind == StreamKind.Hot ? new(own, other, true, shells) : new(other, own, true, shells);
        double approach = sides.Profile(load).Min(point => point.Approach);
        double least = problem.ExchangerContributionOf(stream.ApproachContribution)
            + problem.ExchangerContributionOf(utility.ApproachContribution);
        if (!(approach >= least - Tolerance.Approach))
        {
            return $"at {load:G7} kW its approach is {approach:G6} K, below the {least:G6} K required";
        }

        double? resistance = 1 / exchanger.OverallCoefficient
            ?? (1 / stream.FilmCoefficient) + stream.Fouling + (1 / utility.FilmCoefficient) + utility.Fouling;
        double? needed = resistance * sides.Conductance(load);
        if (exchanger.Area < needed * (1 - Tolerance.Area))
        {
            return $"{load:G7} kW needs {needed:G7} m2, and it has {exchanger.Area:G7}";
        }

        return null;
    }

    private void Add(ViolationKind kind, string subject, FormattableString message) =>
        found.Add(new(kind, null, subject, FormattableString.Invariant(message)));
}

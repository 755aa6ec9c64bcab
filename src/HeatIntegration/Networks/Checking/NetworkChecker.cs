using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks.Checking;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks;

/// <summary>Checks any network against a problem, from its pipes, shares, loads, areas and bypasses alone.</summary>
public static class NetworkChecker
{
    /// <summary>Simulates the network and lists every rule that it breaks. A fault in the network is a result, never an exception.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="network">The network, with loads and shares for the problem's periods.</param>
    /// <param name="targets">Where given, each period is also compared with the target of the same name.</param>
    public static NetworkCheck Check(Problem problem, Network network, UtilityTargets? targets = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        problem.RequireExpanded("the check of a network");
        return Check(problem, network.ResolvedFor(problem), problem.Periods, targets);
    }

    /// <summary>Checks some of the problem's periods.</summary>
    internal static NetworkCheck Check(Problem problem, Network network, IReadOnlyList<Period> periods, UtilityTargets? targets = null)
    {
        NetworkSimulation simulation = NetworkSimulator.SimulateWhatFlows(problem, network, periods);
        ImmutableArray<Violation> violations =
        [
            .. network.Graphs.Faults,
            .. UnpipedStreams(periods.SelectMany(period => period.Streams), network),
            .. ForbiddenMatches(problem, network),
            .. UnknownTypes(problem, network),

            // Temperatures mean nothing until the piping is whole, and would bury the fault that matters.
            .. network.Graphs.Faults.IsEmpty
                ? simulation.Periods.SelectMany(state => new PeriodChecker(problem, network, state).Run())
                : [],
            .. network.Graphs.Faults.IsEmpty ? new RuleChecker(problem, network).Run(periods) : [],
        ];
        return new(simulation, violations, targets is null ? [] : TargetComparer.Compare(simulation, targets)) { Targets = targets };
    }

    /// <summary>Checks one period of a well-formed network at these loads, by exchanger, and shares, by pipe.</summary>
    /// <remarks>It leaves out the rules of <see cref="RuleChecker"/>, which no way of running one period can mend.</remarks>
    internal static (PeriodSimulation State, List<Violation> Violations) CheckPeriod(
        Problem problem, Network network, Period period, double[] loads, double[] shares)
    {
        PeriodSimulation state = new PeriodSimulator(problem, network, period, loads, shares).Run();
        return (state, new PeriodChecker(problem, network, state).Run());
    }

    internal static IEnumerable<Violation> UnknownTypes(Problem problem, Network network) =>
        from exchanger in network.Exchangers
        where exchanger.Type is not null && exchanger.TypeIn(problem) is null
        let message = $"Exchanger '{exchanger.Name}' is of type '{exchanger.Type}', which the problem does not have. "
            + "Add that to its exchanger types, or remove the exchanger's type."
        select new Violation(ViolationKind.UnknownType, null, exchanger.Name, message);

    internal static IEnumerable<Violation> ForbiddenMatches(Problem problem, Network network)
    {
        HashSet<string> utilities = [.. problem.Utilities.Select(utility => utility.Name)];
        foreach (Exchanger exchanger in network.Exchangers)
        {
            string? fault = problem.ForbiddenMatches.Contains(new(exchanger.Hot, exchanger.Cold)) ? "a forbidden pair"
                : utilities.Contains(exchanger.Hot) && utilities.Contains(exchanger.Cold) ? "two utilities"
                : null;
            if (fault is not null)
            {
                yield return new(ViolationKind.ForbiddenMatch, null, exchanger.Name, $"Exchanger '{exchanger.Name}' joins {fault}, '{exchanger.Hot}' and '{exchanger.Cold}'. Remove it or change a side.");
            }
        }
    }

    internal static IEnumerable<Violation> UnpipedStreams(IEnumerable<Stream> streams, Network network) =>
        streams.Where(stream => stream.Duty > 0 && !network.Graphs.Streams.ContainsKey(stream.Name))
            .Select(stream => stream.Name).Distinct().Order(StringComparer.Ordinal)
            .Select(name => new Violation(ViolationKind.Piping, null, name, $"Stream '{name}' has no pipes. Pipe it from '{Pipe.Supply}' through its exchangers to '{Pipe.Target}'."));
}

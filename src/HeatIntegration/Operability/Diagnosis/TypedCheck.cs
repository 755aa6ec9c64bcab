using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>Checks a typed network in the periods that it has loads for. The others are one violation, not one for each stream.</summary>
internal static class TypedCheck
{
    /// <summary>A lock or a known U shows that an exchanger stands already, and frees it of the rules for new ones.</summary>
    public static TypedNetwork Complete(Problem problem, Network given)
    {
        Network resolved = given.ResolvedFor(problem);
        IEnumerable<Exchanger> exchangers =
            resolved.Exchangers.Select(unit => unit.IsLocked || unit.OverallCoefficient is not null ? unit.AsExisting() : unit);
        return new(problem, new(exchangers, resolved.Pipes));
    }

    public static NetworkCheck Run(Problem problem, TypedNetwork typed, UtilityTargets? targets)
    {
        NetworkCheck check = NetworkChecker.Check(problem, typed.Network, typed.Periods, targets);
        string[] untyped = [.. problem.Periods.Except(typed.Periods).Select(period => period.Name)];
        if (untyped.Length == 0)
        {
            return check;
        }

        string[] others =
            [.. typed.Network.Exchangers.SelectMany(unit => unit.Loads.Keys).Except(typed.Periods.Select(period => period.Name))];
        string instead = others.Length > 0 ? $", though it has some for {Wording.Periods(others)}, which the problem lacks" : "";
        string message = $"The network has no loads for {Wording.Periods(untyped)}{instead}. Give duties, or use rate, which finds them.";
        return new(check.Simulation, check.Violations.Insert(0, new(ViolationKind.Load, null, untyped[0], message)), check.Comparisons)
        {
            Targets = targets,
        };
    }
}

using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks.Checking;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks;

/// <summary>The temperatures that follow from a network's loads and shares, in every period of a problem. Immutable.</summary>
public sealed class NetworkSimulation
{
    internal NetworkSimulation(Problem problem, Network network, ImmutableArray<PeriodSimulation> periods) =>
        (Problem, Network, Periods) = (problem, network, periods);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>One for each of the problem's periods, in the same order. A rating leaves out those that are not operable.</summary>
    public ImmutableArray<PeriodSimulation> Periods { get; }

    /// <summary>One for each period that has a target.</summary>
    internal ImmutableArray<TargetComparison> ComparedWith(UtilityTargets targets) => TargetComparer.Compare(this, targets);

    /// <summary>The causes of one period's heating beyond its target, and the pinch to which they refer.</summary>
    internal (Pinch? Pinch, ImmutableArray<CrossPinchHeat> Parts) AccountFor(PeriodSimulation state, PeriodTarget target)
    {
        var account = new PinchAccount(Problem, target);
        return (account.Pinch, account.Of(state));
    }

    /// <summary>The least Ft of the named exchanger in any period; null unless it is sized, has 1-2 shells, and works in one.</summary>
    public double? LeastFt(string exchanger)
    {
        int index = Network.Exchangers.TakeWhile(unit => unit.Name != exchanger).Count();
        Exchanger? found = Network.Exchangers.ElementAtOrDefault(index);
        return found?.Area is not null && found.TypeIn(Problem)?.Flow == FlowArrangement.ShellAndTube
            ? Periods.Min(period => period.Exchangers[index].Ft)
            : null;
    }
}

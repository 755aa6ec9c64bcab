using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Sizing;

namespace HeatIntegration.Operability;

/// <summary>A network as someone typed it, completed with what follows from its loads: shares, areas and bypasses.</summary>
internal sealed class TypedNetwork
{
    /// <summary>A smaller bypass is only the rounding of a listed area.</summary>
    private const double NotableBypass = 0.02;

    private readonly Problem problem;
    private readonly List<string> assumptions = [];

    public TypedNetwork(Problem problem, Network given)
    {
        this.problem = problem;
        Network = given;
        Periods = [.. problem.Periods.Where(period => given.HasLoadsIn(period.Name) || !period.FlowingStreams.Any())];
        if (!given.Graphs.Faults.IsEmpty || !Periods.Any(period => given.HasLoadsIn(period.Name)))
        {
            return;
        }

        var shares = new ShareFiller(problem, given);
        if (shares.Guessed.Count > 0)
        {
            assumptions.Add($"No shares are given for the branches of {Wording.List(shares.Guessed)}, so they follow the branches' loads.");
        }

        Network = WithBypasses(WithAreas(shares.Filled));
    }

    public Network Network { get; }

    /// <summary>The periods for which it has loads, or needs none.</summary>
    public IReadOnlyList<Period> Periods { get; }

    public IReadOnlyList<string> Assumptions => assumptions;

    private Network WithAreas(Network network)
    {
        if (network.IsSized)
        {
            return network;
        }

        // The sizer knows the rules for shells and trims, but sizes all or nothing.
        NetworkSizing sizing = NetworkSizer.Size(problem, network);
        NetworkSimulation? typed = sizing.UnsizedReason is null ? null : NetworkSimulator.SimulateWhatFlows(problem, network, Periods);
        Exchanger Sized(Exchanger unit, int index)
        {
            if (typed is null)
            {
                Exchanger sized = sizing.Network.Exchangers[index];
                return sized.Area > 0 ? unit.WithArea(sized.Area).WithShells(sized.Shells) : unit;
            }

            double?[] needed = [.. typed.Periods.Select(state => state.Exchangers[index].NeededArea)];
            return needed.Contains(null) || needed.Max() == 0 ? unit : unit.WithArea(needed.Max());
        }

        Exchanger[] exchangers = [.. network.Exchangers.Select((unit, index) => unit.Area is null ? Sized(unit, index) : unit)];
        string[] unsized = [.. exchangers.Where(unit => unit.Area is null).Select(unit => unit.Name)];
        if (unsized.Length > 0)
        {
            assumptions.Add($"No area could be found for {Wording.List(unsized)}. {sizing.UnsizedReason ?? "Give an area, or a duty."}");
        }

        return new(exchangers, network.Pipes);
    }

    private Network WithBypasses(Network network)
    {
        var duties = new DutyTable(problem, network);
        NetworkSimulation typed = NetworkSimulator.SimulateWhatFlows(problem, network, problem.Periods);
        Exchanger[] exchangers =
        [
            .. network.Exchangers.Select((unit, index) => unit is { Area: > 0, Bypass.Count: 0 }
                ? Bypassed(unit, duties[index].Zip(typed.Periods, (duty, state) => (duty, state.Exchangers[index].NeededArea)))
                : unit),
        ];
        string[] opened =
        [
            .. from pair in network.Exchangers.Zip(exchangers)
               let unit = pair.Second
               where pair.First.BypassSide is null && unit.Bypass.Any(share => share.Value is > NotableBypass and < 1)
               select unit.Name,
        ];
        if (opened.Length > 0)
        {
            assumptions.Add(
                $"The area of {Wording.List(opened)} would pass more than the typed duty, so a bypass was taken to be open. "
                + "Where there is none, the exchanger is fouled or smaller than listed: give its U.");
        }

        return new(exchangers, network.Pipes);
    }

    /// <summary>A period in which it cannot pass its load gets no bypass, and is left for the check to report.</summary>
    private Exchanger Bypassed(Exchanger unit, IEnumerable<(ExchangerDuty Duty, double? NeededArea)> periods)
    {
        double area = unit.Area!.Value;
        var shut = new BypassNeed(false, new(0, false), new(0, false));
        BypassNeed[] needs =
            [.. periods.Select(period => period.NeededArea <= area * (1 + Tolerance.Area) ? BypassNeed.Of(period.Duty, area) : shut)];
        StreamKind? side = BypassSetter.ChooseSide(needs, unit.BypassSide);
        needs = Array.ConvertAll(needs, need => need.On(side) is null ? shut : need);
        return unit.WithOperation(unit.Loads, side, BypassSetter.Shares(problem.Periods.Select(period => period.Name), needs, side));
    }
}

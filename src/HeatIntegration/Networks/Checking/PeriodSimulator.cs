using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Checking;

/// <summary>Follows every stream of one period through its pipes, given a load for each exchanger and a share for each pipe.</summary>
internal sealed class PeriodSimulator(Problem problem, Network network, Period period, double[] loads, double[] shares)
{
    private readonly Passage?[] hotSides = new Passage?[network.Exchangers.Length];
    private readonly Passage?[] coldSides = new Passage?[network.Exchangers.Length];
    private readonly PipeState[] pipes = [.. network.Pipes.Select(pipe => new PipeState(pipe, 0, null))];

    /// <summary>Where on its stream's curve each pipe is. Branches mix by heat, since a temperature says nothing during a change of phase.</summary>
    private readonly double[] pipeHeat = new double[network.Pipes.Length];
    private readonly Dictionary<string, Utility> utilities = problem.UtilitiesIn(period).ToDictionary(utility => utility.Name, StringComparer.Ordinal);

    /// <summary>Uses the loads and shares that the network holds for the period.</summary>
    public PeriodSimulator(Problem problem, Network network, Period period)
        : this(problem, network, period, network.LoadsIn(period.Name), network.SharesIn(period.Name))
    {
    }

    /// <summary>The number of its 1-2 shells; zero where it is counter-current.</summary>
    public static int ShellsOf(Exchanger exchanger, Problem problem) =>
        exchanger.TypeIn(problem)?.Flow == FlowArrangement.ShellAndTube ? exchanger.Shells : 0;

    public PeriodSimulation Run()
    {
        ImmutableArray<StreamState> streams = [.. period.FlowingStreams.Select(Trace)];
        ImmutableSortedDictionary<string, double> utilityLoads = utilities.Values.ToImmutableSortedDictionary(utility => utility.Name, Supply, StringComparer.Ordinal);
        double cost = utilityLoads.Sum(entry => entry.Value * utilities[entry.Key].Cost);
        return new(period, [.. network.Exchangers.Select(StateOf)], [.. pipes], streams, utilityLoads, cost);
    }

    /// <summary>Sends a utility through its exchangers, and returns its load.</summary>
    private double Supply(Utility utility)
    {
        int[] working = [.. network.Graphs.ExchangersOf[utility.Name].Where(exchanger => loads[exchanger] > 0)];
        double total = working.Sum(exchanger => loads[exchanger]);
        if (total == 0)
        {
            return 0;
        }

        Stream stream = utility.AsStream(total);
        if (network.Graphs.Streams.ContainsKey(utility.Name))
        {
            Trace(stream);
            return total;
        }

        foreach (int exchanger in working)
        {
            Enter(exchanger, new(stream, 0, loads[exchanger] / total));
        }

        return total;
    }

    private StreamState Trace(Stream stream)
    {
        double outlet = 0;
        foreach (StreamGraph.Node node in network.Graphs.Streams.GetValueOrDefault(stream.Name)?.Nodes ?? [])
        {
            (double share, double heat) = Mix(node);
            if (node.Exchanger >= 0 && share > 0)
            {
                heat += Enter(node.Exchanger, new(stream, heat, share)) / share;
            }

            foreach (int pipe in node.Leaving)
            {
                double carried = shares[pipe];
                pipes[pipe] = new(network.Pipes[pipe], carried, carried > 0 ? stream.TemperatureAfter(heat) : null);
                pipeHeat[pipe] = heat;
            }

            outlet = node.Name == Pipe.Target ? heat : outlet;
        }

        return new(stream, outlet, stream.TemperatureAfter(outlet));
    }

    private (double Share, double Heat) Mix(StreamGraph.Node node)
    {
        double share = 0, heat = 0;
        foreach (int pipe in node.Entering)
        {
            double carried = Math.Max(0, pipes[pipe].Share);
            share += carried;
            heat += carried * pipeHeat[pipe];
        }

        return (share, share > 0 ? heat / share : 0);
    }

    /// <summary>Records a branch at an exchanger, and returns the heat that it exchanges there.</summary>
    private double Enter(int index, Passage passage)
    {
        Exchanger exchanger = network.Exchangers[index];
        if (exchanger.Hot == passage.Stream.Name)
        {
            hotSides[index] = passage;
        }
        else if (exchanger.Cold == passage.Stream.Name)
        {
            coldSides[index] = passage;
        }
        else
        {
            return 0;
        }

        return Math.Max(0, loads[index]);
    }

    private ExchangerState StateOf(Exchanger exchanger, int index)
    {
        (double load, Passage? hot, Passage? cold) = (loads[index], hotSides[index], coldSides[index]);
        bool hasUtility = utilities.ContainsKey(exchanger.Hot) || utilities.ContainsKey(exchanger.Cold);
        ExchangerSides? sides = load > 0 && hot is { Stream.Kind: StreamKind.Hot } giving && cold is { Stream.Kind: StreamKind.Cold } taking
            ? new(giving, taking, hasUtility, ShellsOf(exchanger, problem))
            : null;
        double bypass = exchanger.BypassIn(period.Name);
        ImmutableArray<ProfilePoint> profile = sides?.Profile(load) ?? [];
        ImmutableArray<ProfilePoint> core = bypass is > 0 and < 1 ? sides?.Bypassing(exchanger.BypassSide, bypass).Profile(load) ?? [] : profile;
        return new(exchanger)
        {
            Load = load,
            HotInlet = hot?.TemperatureAfter(0),
            HotOutlet = hot?.TemperatureAfter(Math.Max(0, load)),
            ColdInlet = cold?.TemperatureAfter(0),
            ColdOutlet = cold?.TemperatureAfter(Math.Max(0, load)),
            HotShare = hot?.Share ?? 0,
            ColdShare = cold?.Share ?? 0,
            Profile = profile,
            RequiredApproach = sides is { } working ? ContributionOf(working.Hot) + ContributionOf(working.Cold) : null,
            HeatTransferCoefficient = exchanger.OverallCoefficient
                ?? 1 / (ResistanceOf(hot, exchanger.Hot) + ResistanceOf(cold, exchanger.Cold)),
            Ft = profile.IsEmpty ? null : ExchangerSides.Correction(profile[0], profile[^1], sides!.Value.Shells),
            LogMean = LogMeanOf(profile, load),
            Bypass = bypass,
            CoreHotOutlet = core.IsEmpty ? null : core[^1].Hot,
            CoreColdOutlet = core.IsEmpty ? null : core[0].Cold,
            CoreLogMean = LogMeanOf(core, load),
            CoreFt = core.IsEmpty ? null : ExchangerSides.Correction(core[0], core[^1], sides!.Value.Shells),
            CoreApproach = core.IsEmpty ? null : core.Min(point => point.Approach),
            Sides = sides,
        };
    }

    private double ContributionOf(Passage side) => problem.ExchangerContributionOf(side.Stream.ApproachContribution);

    private double? ResistanceOf(Passage? side, string name) =>
        side is { Stream: var stream } ? (1 / stream.FilmCoefficient) + stream.Fouling
        : utilities.TryGetValue(name, out Utility? utility) ? (1 / utility.FilmCoefficient) + utility.Fouling
        : null;

    private static double? LogMeanOf(ImmutableArray<ProfilePoint> profile, double load) =>
        ExchangerSides.Conductance(profile.AsSpan()) is > 0 and < double.PositiveInfinity and var conductance ? load / conductance : null;
}

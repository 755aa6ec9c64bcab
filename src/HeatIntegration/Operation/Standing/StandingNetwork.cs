using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Operation.Standing;

/// <summary>
/// A well-formed network whose piping is not to change, laid out for the periods of a problem. Safe to share between threads.
/// </summary>
internal sealed class StandingNetwork
{
    private readonly Lazy<RelaxedPiping> relaxed;

    public StandingNetwork(Problem problem, Network network)
    {
        Problem = problem;
        Piping = FixedPiping.Of(problem, network, problem.Periods.SelectMany(period => period.Streams).Select(stream => stream.Name));
        HashSet<string> utilities = [.. problem.Utilities.Select(utility => utility.Name)];
        IsUtility = Array.ConvertAll(Piping.Names, utilities.Contains);
        Areas = [.. network.Exchangers.Select(exchanger => exchanger.Area ?? double.PositiveInfinity)];
        Bare = new(network.Exchangers.Select(WithoutLoads), network.Pipes);
        relaxed = new(() => new(Piping, stream => IsUtility[stream]));
    }

    public Problem Problem { get; }

    public FixedPiping Piping { get; }

    public RelaxedPiping Relaxed => relaxed.Value;

    /// <summary>The network with whatever loads and shares it came with.</summary>
    public Network Given => Piping.Network;

    /// <summary>The network without loads or bypass shares.</summary>
    public Network Bare { get; }

    /// <summary>By stream.</summary>
    public bool[] IsUtility { get; }

    /// <summary>By exchanger, in m2; infinite where it has none.</summary>
    public double[] Areas { get; }

    /// <summary>Whether any exchanger has 1-2 shells.</summary>
    public bool HasShells => Enumerable.Range(0, Piping.Exchangers).Any(exchanger => Piping.FittingOf(exchanger)!.Built.Shells > 0);

    /// <summary>Whether an exchanger is a heater or a cooler.</summary>
    public bool HasUtility(int exchanger) =>
        IsUtility[Piping.StreamOf(Side.Hot(exchanger))] || IsUtility[Piping.StreamOf(Side.Cold(exchanger))];

    private static Exchanger WithoutLoads(Exchanger exchanger) =>
        exchanger.WithOperation(null, exchanger.BypassSide, null);
}

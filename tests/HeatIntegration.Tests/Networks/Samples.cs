using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks;

/// <summary>Networks to test with, and ways to alter them.</summary>
internal static class Samples
{
    public static Problem FormatProblem { get; } = ProblemFile.Read(CasePaths.Own("format/problem.json")).Problem;

    public static Network FormatNetwork { get; } = ResultFile.ReadNetwork(CasePaths.Own("format/result.json"));

    /// <summary>One exchanger, E, between H and C, with a load in the only period.</summary>
    public static Network Single(double load, double? area = null) =>
        new NetworkBuilder().Exchanger("E", "H", "C", area, [("P1", load)]).Route("H", "E").Route("C", "E").Build();

    /// <summary>The streams, each with a film coefficient of 2, so that U is 1.</summary>
    public static Problem Of(double approach, params Stream[] streams) =>
        streams.Aggregate(new ProblemBuilder(approach), (builder, stream) => builder.Add(stream.WithFilmCoefficient(2))).Build();

    public static Network Changing(this Network network, string name, Func<Exchanger, Exchanger> change) =>
        new(network.Exchangers.Select(exchanger => exchanger.Name == name ? change(exchanger) : exchanger), network.Pipes);

    public static Network WithLoad(this Network network, string name, string period, double load) =>
        network.Changing(name, old => new(old.Name, old.Hot, old.Cold, new Dictionary<string, double>(old.Loads) { [period] = load }, old.Area, old.BypassSide, old.Bypass));

    public static Network WithShare(this Network network, string stream, string from, string to, double share) =>
        new(network.Exchangers, network.Pipes.Select(pipe => (pipe.Stream, pipe.From, pipe.To) == (stream, from, to)
            ? new(stream, from, to, new Dictionary<string, double>(pipe.Shares) { ["P1"] = share })
            : pipe));

    public static Network WithAreasTimes(this Network network, double? factor) =>
        new(network.Exchangers.Select(exchanger => exchanger.WithArea(exchanger.Area * factor)), network.Pipes);

    /// <summary>The piping and areas alone.</summary>
    public static Network Bare(this Network network) => new(
        network.Exchangers.Select(exchanger => new Exchanger(exchanger.Name, exchanger.Hot, exchanger.Cold, area: exchanger.Area)),
        network.Pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To)));
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using static HeatIntegration.Operability.Wording;

namespace HeatIntegration.Retrofit;

/// <summary>Puts each change into words that someone could mark on a flowsheet.</summary>
internal sealed class ChangeWording(Problem problem, Network before, Network after)
{
    public static string Enlarged(Exchanger installed, Exchanger unit)
    {
        double area = installed.Area!.Value;
        string shells = unit.Shells > installed.Shells ? $", with {Amount(unit.Shells)} shells for {Amount(installed.Shells)}" : "";
        return $"Add {Amount(unit.Area!.Value - area)} m2 to '{unit.Name}', which has {Amount(area)}{shells}.";
    }

    public static string Bypass(Exchanger unit) =>
        $"Fit a bypass around '{unit.Name}', on '{(unit.BypassSide == StreamKind.Cold ? unit.Cold : unit.Hot)}'.";

    public string New(Exchanger unit)
    {
        string shells = unit.Shells > 1 ? $" in {Amount(unit.Shells)} shells" : "";
        return $"Add {Noun(unit)} '{unit.Name}' {Pair(unit)}, of {Amount(unit.Area!.Value)} m2{shells} "
            + $"for up to {Amount(unit.LargestLoad)} kW: {Places(unit)}.";
    }

    public string Relocated(Exchanger installed, Exchanger unit) => (installed.Hot, installed.Cold) == (unit.Hot, unit.Cold)
        ? $"Move '{unit.Name}', {Pair(unit)}, to another place: {Places(unit)}."
        : $"Repipe '{unit.Name}', now {Pair(installed)}, to work {Pair(unit)}: {Places(unit)}.";

    public string Removed(Exchanger unit) => $"Take out {Noun(unit)} '{unit.Name}', {Pair(unit)}.";

    public string Split(string stream, int more)
    {
        string[] known = [.. Splits(before, stream)];
        IEnumerable<string> added = Splits(after, stream).Except(known);
        return $"Give '{stream}' {Amount(more)} more branch{(more == 1 ? "" : "es")}: split it {string.Join(", and ", added)}.";
    }

    private static string Pair(Exchanger unit) => $"between '{unit.Hot}' and '{unit.Cold}'";

    private static IEnumerable<string> Splits(Network network, string stream) =>
        from pipe in network.Pipes
        where pipe.Stream == stream
        group pipe by pipe.From into branches
        where branches.Count() > 1
        select "to " + Names(branches.SelectMany(branch => Nearest(network, stream, branch.To, goesOn: true)));

    /// <summary>The exchangers or the end of the stream that are reached first from a point, through any junctions.</summary>
    private static IEnumerable<string> Nearest(Network network, string stream, string point, bool goesOn) =>
        point is Pipe.Supply or Pipe.Target || network.Exchangers.Any(unit => unit.Name == point)
            ? [point]
            : Next(network, stream, point, goesOn);

    private static IEnumerable<string> Next(Network network, string stream, string point, bool goesOn) => network.Pipes
        .Where(pipe => pipe.Stream == stream && (goesOn ? pipe.From : pipe.To) == point)
        .SelectMany(pipe => Nearest(network, stream, goesOn ? pipe.To : pipe.From, goesOn));

    private static string Names(IEnumerable<string> points) => string.Join(
        " and ", points.Distinct().Order(StringComparer.Ordinal)
            .Select(point => point is Pipe.Supply or Pipe.Target ? $"its {point}" : $"'{point}'"));

    private string Noun(Exchanger unit) => IsUtility(unit.Hot) ? "heater" : IsUtility(unit.Cold) ? "cooler" : "exchanger";

    private bool IsUtility(string name) => problem.Utilities.Any(utility => utility.Name == name);

    private string Places(Exchanger unit) => string.Join(
        "; ",
        from stream in new[] { unit.Hot, unit.Cold }
        where after.Graphs.Streams.ContainsKey(stream)
        let earlier = Names(Next(after, stream, unit.Name, goesOn: false))
        select $"on '{stream}' after {earlier}, before {Names(Next(after, stream, unit.Name, goesOn: true))}");
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.Json;

/// <summary>Reads the network of a result file. Figures that follow from it, and fields that other programs add, are passed over.</summary>
internal sealed class NetworkJsonReader(Findings findings)
{
    public const string NoNetwork =
        "The file has no 'network'. Give the result of a design, or add a network with its 'exchangers' and 'pipes'.";

    private static readonly string[] NetworkFields = ["exchangers", "pipes"];
    private static readonly string[] PipeFields = ["stream", "from", "to", "shares"];

    private static readonly string[] ExchangerFields =
        [
        "name", "hot", "cold", "loads", "area", "bypassSide", "bypass", "type", "shells", "overallCoefficient", "locked",
        "annualCost", "hotInlet", "hotOutlet", "coldInlet", "coldOutlet", "ft",
    ];

    public static Network? Read(ArraySegment<byte> utf8, Findings findings) => JsonInput.Read(utf8, findings, new NetworkJsonReader(findings).ReadNetwork);

    private Network? ReadNetwork(JsonItem root)
    {
        JsonItem item = root["exchangers"].IsGiven ? root : root["network"];
        if (!item.IsGiven)
        {
            throw new InputFileException(root["periods"].IsGiven
                ? "This is a problem file. Give a result file, which has a 'network'."
                : NoNetwork);
        }

        if (!item.IsObjectOf(NetworkFields, isOpen: true))
        {
            return null;
        }

        List<Exchanger> exchangers = [.. item["exchangers"].Required().Items().Select(ReadExchanger).OfType<Exchanger>()];
        List<Pipe> pipes = [.. item["pipes"].Required().Items().Select(ReadPipe).OfType<Pipe>()];
        return Join(item, exchangers, pipes);
    }

    public Network? Join(JsonItem item, List<Exchanger> exchangers, List<Pipe> pipes)
    {
        Network? network = findings.FaultCount > 0 ? null : findings.Try(item, () => new Network(exchangers, pipes));
        foreach (string fault in network?.PipingFaults ?? [])
        {
            item["pipes"].Fault(fault);
        }

        return network;
    }

    public Exchanger? ReadExchanger(JsonItem item)
    {
        if (!item.IsObjectOf(ExchangerFields, isOpen: true))
        {
            return null;
        }

        (Dictionary<string, double> loads, Dictionary<string, double> bypass) = (ReadByPeriod(item["loads"]), ReadByPeriod(item["bypass"]));
        (double? area, StreamKind? side) = (item["area"].Number(), item["bypassSide"].Kind());
        string? type = item["type"].Text();
        int shells = item["shells"].WholeNumber() ?? 1;
        double? coefficient = item["overallCoefficient"].Number();
        bool isLocked = item["locked"].Flag() ?? false;
        return (item["name"].Required().Text(), item["hot"].Required().Text(), item["cold"].Required().Text()) is ({ } name, { } hot, { } cold)
            ? findings.Try(item, () => new Exchanger(name, hot, cold, loads, area, side, bypass)
                .WithType(type).WithShells(shells).WithOverallCoefficient(coefficient).WithLock(isLocked))
            : null;
    }

    public Pipe? ReadPipe(JsonItem item)
    {
        if (!item.IsObjectOf(PipeFields, isOpen: true))
        {
            return null;
        }

        Dictionary<string, double> shares = ReadByPeriod(item["shares"]);
        return (item["stream"].Required().Text(), item["from"].Required().Text(), item["to"].Required().Text()) is ({ } stream, { } from, { } to)
            ? findings.Try(item, () => new Pipe(stream, from, to, shares))
            : null;
    }

    private static Dictionary<string, double> ReadByPeriod(JsonItem item) =>
        item.Entries().Where(entry => entry.Value.IsGiven).ToDictionary(entry => entry.Name, entry => entry.Value.Number() ?? 0, StringComparer.Ordinal);
}

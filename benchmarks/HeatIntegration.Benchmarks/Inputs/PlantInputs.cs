using System.Text;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Historian exports, tables of exchangers, heat pumps and stores: just past each limit, and as large as is allowed.</summary>
internal static class PlantInputs
{
    private const int Year = ProblemGenerator.HoursInYear;
    private const string NetworkHeading = "Exchanger,Hot stream,Hot place,Cold stream,Cold place,Area [m2],Period,Duty [kW]";

    /// <inheritdoc cref="OversizeInputs.All"/>
    /// <remarks>The stage "network S P" reads a network for a generated problem of S streams and P periods.</remarks>
    public static IEnumerable<(string Name, string Stage, string? Refusal, Func<byte[]> Make)> All =>
    [
        ("Historian: readings", "read", "periods", () => Csv(Historian(Limits.Periods + 1, 2))),
        ("Historian: a year of minutes", "read", "periods", () => Csv(Historian(60 * Year, 2))),
        ("Historian: streams in all", "read", "over all periods", () => Csv(Historian(Year, (Limits.StreamsInAll / Year) + 1))),
        ("Network table: exchangers", "network 2000 1", "exchangers in a table", () => Csv(Network(Limits.Exchangers + 1, 2000, ""))),
        ("Network table: on one stream", "network 2 1", "on one stream", () => Csv(Network(Limits.ExchangersOnStream + 1, 2, ""))),
        ("Network table: figures", $"network 4 {Year}", "figures", () => Csv(Network((Limits.NetworkFigures / Year) + 1, 4, "all"))),
        ("Heat pumps and stores, JSON", "read", "heat pumps and stores", () => MachinesAsJson(Limits.Machines + 1)),
        ("Heat pumps and stores, CSV", "read", "heat pumps and stores", () => Csv(Stores(Limits.Machines + 1))),
        ("Planning: machines x periods", "target", "too large to plan", () => Offering(Limits.Machines, Year)),
        ("Historian: 8,760 readings x 40 streams, CSV", "read", null, () => Csv(Historian(Year, 40))),
        ("Historian: 8,760 readings x 40 streams, xlsx", "read", null, () => Xlsx(Historian(Year, 40))),
        ("Network table: 20,000 exchangers", "network 2000 1", null, () => Csv(Network(Limits.Exchangers, 2000, ""))),
        ("Network table: 1,000 on one stream", "network 2 1", null, () => Csv(Network(Limits.ExchangersOnStream, 2, ""))),
        ("Network table: 100 exchangers x 8,760 periods", $"network 40 {Year}", null, () => Csv(Network(100, 40, "all"))),
        ("Planning: 100 machines x 24 periods", "target", null, () => Offering(Limits.Machines, 24)),
        ("Planning: 10 machines x 8,760 periods", "target", null, () => Offering(10, Year)),
    ];

    private static byte[] Csv(IEnumerable<string> lines) => Encoding.UTF8.GetBytes(string.Join('\n', lines));

    private static byte[] Xlsx(IEnumerable<string> lines) => Workbooks.Xlsx(("Log", Workbooks.Rows(lines.Select(line => line.Split(',')))));

    private static IEnumerable<string> Historian(int readings, int streams)
    {
        string Across(Func<int, string> cells) => string.Join(',', Enumerable.Range(0, streams).Select(cells));
        string Reading(int hour) =>
            $"{DateTime.UnixEpoch.AddHours(hour):yyyy-MM-dd HH:mm},{Across(stream => $"{200 + ((hour + stream) % 7)}.5,100,2.25")}";
        string heading = $"Timestamp,{Across(stream => $"S{stream} Tin [C],S{stream} Tout [C],S{stream} CP [kW/K]")}";
        return Enumerable.Range(0, readings).Select(Reading).Prepend(heading);
    }

    /// <summary>The exchangers are dealt out to the pairs of streams, and lie in series on each.</summary>
    private static IEnumerable<string> Network(int exchangers, int streams, string period)
    {
        string Row(int index)
        {
            (int place, int pair) = Math.DivRem(index, streams / 2);
            return $"E{index},H{pair + 1},{place + 1},C{pair + 1},{place + 1},10,{period},0.01";
        }

        return Enumerable.Range(0, exchangers).Select(Row).Prepend(NetworkHeading);
    }

    private static IEnumerable<string> Stores(int count) =>
    [
        "Name,Supply [C],Target [C],CP [kW/K]", "H,200,100,2", "", "Store,Cold [C],Hot [C]",
        .. Enumerable.Range(0, count).Select(index => $"Tank {index},40,80"),
    ];

    private static byte[] MachinesAsJson(int count) =>
        Csv([.. Enumerable.Repeat("{},", count).Prepend("{\"stores\":["), "]}"]);

    /// <summary>Half are heat pumps, and each has temperatures of its own.</summary>
    private static byte[] Offering(int machines, int periods)
    {
        Problem plant = ProblemGenerator.WithEquipment(ProblemGenerator.Generate(10, periods));
        IEnumerable<int> lows = Enumerable.Range(0, machines / 2).Select(index => 100 + (3 * index));
        ProblemData data = plant.Data with
        {
            HeatPumps = [.. lows.Select(low => new HeatPump($"Pump {low}", low, low + 50, 0.6).WithCapital(200, 2))],
            Stores = [.. lows.Select(low => new HeatStore($"Tank {low}", low, low + 70).WithCapital(200, 0.1))],
        };
        using var content = new MemoryStream();
        ProblemFile.Write(new(data), content);
        return content.ToArray();
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of a network. Those that cover several periods name the period in each row.</summary>
internal sealed class NetworkTables(Problem problem, IEnumerable<PeriodSimulation> periods, bool namesPeriods)
{
    private readonly string degrees = Figures.DegreesOf(problem);
    private readonly List<PeriodSimulation> running = [.. periods.Where(period => period.HasFlows())];

    public static Table Equipment(Network network, SynthesisResult result) => Table.Of("Equipment", network.Exchangers.Index())
        .Text("Exchanger", row => row.Item.Name).Text("Hot", row => row.Item.Hot).Text("Cold", row => row.Item.Cold)
        .Number("Largest load", "kW", row => row.Item.Loads.Count > 0 ? row.Item.Loads.Values.Max() : null)
        .Number("Installed area", "m²", row => row.Item.Area)
        .Text("Type", row => row.Item.TypeIn(result.Problem)?.Name)
        .Number("Shells", null, row => ExchangerFacts.ShellsOf(row.Item, result.Problem))
        .Number("Least Ft", null, row => result.Check?.Simulation.LeastFt(row.Item.Name), ft => Figures.Format(ft, "0.000"))
        .Number("Known U", "kW/(m² K)", row => row.Item.OverallCoefficient)
        .Text("Bypass side", row => NameOf(row.Item.BypassSide))
        .Text("Locked", row => row.Item.IsLocked ? "yes" : null)
        .Money("Cost", row => result.Cost?.Exchangers[row.Index].AnnualCost);

    public static Table Piping(Network network) => Table.Of("Piping", network.Pipes)
        .Text("Stream", pipe => pipe.Stream).Text("From", pipe => pipe.From).Text("To", pipe => pipe.To);

    public static Table Violations(NetworkCheck? check) => Table.Of("Faults", check?.Violations ?? [])
        .Text("Period", fault => fault.Period).Text("Concerns", fault => fault.Subject).Text("Fault", fault => fault.Message);

    public static Table Cautions(NetworkCheck? check) => Table.Of("Cautions", check?.Cautions ?? [])
        .Text("Concerns", caution => caution.Subject).Text("Caution", caution => caution.Message);

    public static bool HasShells(Problem problem) => problem.ExchangerTypes.Any(type => type.Flow == FlowArrangement.ShellAndTube);

    public static string? NameOf(StreamKind? kind) => kind switch { StreamKind.Hot => "hot", StreamKind.Cold => "cold", _ => null };

    public Table Exchangers() => Start("Exchangers", period => period.Exchangers)
        .Text("Exchanger", row => row.Item.Exchanger.Name).Text("Hot", row => row.Item.Exchanger.Hot).Text("Cold", row => row.Item.Exchanger.Cold)
        .Number("Load Q", "kW", row => row.Item.Load)
        .Temperature("Hot in", degrees, row => row.Item.HotInlet).Temperature("Hot out", degrees, row => row.Item.HotOutlet)
        .Temperature("Cold in", degrees, row => row.Item.ColdInlet).Temperature("Cold out", degrees, row => row.Item.ColdOutlet)
        .Temperature("Least approach", "K", row => row.Item.LeastApproach)
        .Number("LMTD", "K", row => row.Item.LogMean)
        .Number("Ft", null, row => HasShells(problem) ? row.Item.Ft : null)
        .Number("U", "kW/(m² K)", row => row.Item.HeatTransferCoefficient)
        .Number("Needed area A", "m²", row => row.Item.HeatTransferCoefficient is null ? null : row.Item.NeededArea)
        .Number("Installed area", "m²", row => row.Item.Exchanger.Area);

    public Table Bypasses() => Start("Bypasses", period => period.Exchangers.Where(state => state is { IsIdle: false, Bypass: > 0 }))
        .Text("Exchanger", row => row.Item.Exchanger.Name).Text("Side", row => NameOf(row.Item.Exchanger.BypassSide))
        .Percent("Bypassed", row => row.Item.Bypass)
        .Number("Load Q", "kW", row => row.Item.Load)
        .Temperature("Hot in", degrees, row => row.Item.HotInlet).Temperature("Hot out, unmixed", degrees, row => row.Item.CoreHotOutlet)
        .Temperature("Cold in", degrees, row => row.Item.ColdInlet).Temperature("Cold out, unmixed", degrees, row => row.Item.CoreColdOutlet)
        .Temperature("Least approach, unmixed", "K", row => row.Item.CoreApproach)
        .Number("LMTD", "K", row => row.Item.CoreLogMean)
        .Number("Ft", null, row => HasShells(problem) ? row.Item.CoreFt : null)
        .Number("U", "kW/(m² K)", row => row.Item.HeatTransferCoefficient)
        .Number("Working area A", "m²", row => row.Item.ActiveArea);

    /// <summary>The straight pieces of the exchangers whose curves have kinks, from the hot end.</summary>
    public Table Zones() => Start("Zones", period => period.Exchangers.Where(state => state.Profile.Length > 2)
            .SelectMany(state => state.Profile.Zip(state.Profile.Skip(1), (hotEnd, coldEnd) => (state.Exchanger.Name, HotEnd: hotEnd, ColdEnd: coldEnd))))
        .Text("Exchanger", row => row.Item.Name)
        .Number("Load Q", "kW", row => row.Item.ColdEnd.Heat - row.Item.HotEnd.Heat)
        .Temperature("Hot in", degrees, row => row.Item.HotEnd.Hot).Temperature("Hot out", degrees, row => row.Item.ColdEnd.Hot)
        .Temperature("Cold in", degrees, row => row.Item.ColdEnd.Cold).Temperature("Cold out", degrees, row => row.Item.HotEnd.Cold);

    public Table Pipes() => Start("Pipes", period => period.Pipes)
        .Text("Stream", row => row.Item.Pipe.Stream).Text("From", row => row.Item.Pipe.From).Text("To", row => row.Item.Pipe.To)
        .Percent("Share of the stream", row => row.Item.Share)
        .Temperature("Temperature", degrees, row => row.Item.Temperature);

    private Table<(string Period, TItem Item)> Start<TItem>(string title, Func<PeriodSimulation, IEnumerable<TItem>> items) =>
        Table.Of(title, running.SelectMany(period => items(period).Select(item => (Period: period.Period.Name, Item: item))))
            .Text("Period", row => namesPeriods ? row.Period : null);
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Reads a network from a row for each exchanger: first the rows, then the piping, then what follows from measurements.</summary>
internal sealed class NetworkTableReader(Problem problem, ReadOptions options, Findings findings)
{
    private readonly ProblemNames names = new(problem, findings);

    public Network? Read(List<Sheet> sheets)
    {
        NetworkTable table = Choose(sheets);
        var beside = new ReportSheets(sheets, problem, names, options.DecimalMark, findings);
        List<Pipe>? listed = table[NetworkField.HotPlace] is null && table[NetworkField.ColdPlace] is null ? beside.ReadPipes() : null;
        List<ExchangerRow> rows = new ExchangerRowReader(table, names, new(table, problem, options.DecimalMark, findings), findings).Read();
        if (rows.Count == 0 && findings.FaultCount == 0)
        {
            findings.Fault(table.Place, "no exchanger stands under these headings. Give a row for each, heaters and coolers too.");
        }

        if (table[NetworkField.Duty] is null)
        {
            beside.ReadLoads(rows);
        }

        List<(string Stream, Route Route)> routes = listed is null && findings.FaultCount == 0 ? Routes(rows) : [];
        if (findings.FaultCount > 0)
        {
            return null;
        }

        problem.Periods.ToList().ForEach(period => new HeatBalances(period, rows, names, findings).Settle());
        List<Exchanger> exchangers = [.. rows.Select(row => findings.Try(row.Place, () => ExchangerOf(row))).OfType<Exchanger>()];
        Network? network = findings.FaultCount > 0
            ? null
            : findings.Try(table.Place, () => new Network(exchangers, listed ?? Lay(rows, routes)));
        foreach (string fault in network?.PipingFaults ?? [])
        {
            findings.Fault("", fault);
        }

        return network is null || findings.FaultCount > 0 ? null : MeasuredCoefficients.Infer(network, rows, problem, names, findings);
    }

    private static Exchanger ExchangerOf(ExchangerRow row) =>
        new Exchanger(row.Name, row.Hot.Stream, row.Cold.Stream, row.Duties, row.Area, row.BypassSide)
            .WithType(row.Type).WithShells(row.Shells ?? 1).WithOverallCoefficient(row.Coefficient).WithLock(row.IsLocked ?? false);

    /// <summary>A share goes on the pipe by which its branch leaves the split. Those of the other pipes follow from it.</summary>
    private static IEnumerable<Pipe> Lay(List<ExchangerRow> rows, List<(string Stream, Route Route)> routes)
    {
        var builder = new NetworkBuilder();
        rows.ForEach(row => builder.Exchanger(row.Name, row.Hot.Stream, row.Cold.Stream));
        routes.ForEach(route => builder.Route(route.Stream, route.Route));
        IReadOnlyList<Pipe> pipes = builder.Build().Pipes;
        ILookup<(string, string), Pipe> entering = pipes.ToLookup(pipe => (pipe.Stream, pipe.To));
        ILookup<(string, string), Pipe> leaving = pipes.ToLookup(pipe => (pipe.Stream, pipe.From));
        Pipe? BranchTo(string stream, string point) => entering[(stream, point)].ToList() is not [var only] ? null
            : leaving[(stream, only.From)].Count() > 1 ? only
            : BranchTo(stream, only.From);

        Dictionary<Pipe, Dictionary<string, double>> shares = pipes.ToDictionary(pipe => pipe, _ => new Dictionary<string, double>());
        foreach (RowSide side in rows.SelectMany(row => row.Sides))
        {
            if (BranchTo(side.Stream, side.Row.Name) is { } branch)
            {
                side.Shares.ToList().ForEach(share => shares[branch].TryAdd(share.Key, share.Value));
            }
        }

        return pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To, shares[pipe]));
    }

    private List<(string Stream, Route Route)> Routes(List<ExchangerRow> rows)
    {
        var placer = new Placer(problem, names, findings);
        return
        [
            .. from side in rows.SelectMany(row => row.Sides)
               group side by side.Stream into sides
               let route = placer.RouteOf(sides.Key, [.. sides])
               where route is not null
               select (sides.Key, route),
            .. problem.Periods.SelectMany(period => period.Streams).Where(stream => stream.Duty > 0).Select(stream => stream.Name)
                .Except(rows.SelectMany(row => row.Sides).Select(side => side.Stream))
                .Select(unserved => (unserved, Route.Series())),
        ];
    }

    private NetworkTable Choose(List<Sheet> sheets)
    {
        List<NetworkTable> tables =
        [
            .. SheetChooser.Choose(sheets, options.Sheets).Where(sheet => !sheet.IsHidden)
                .Select(sheet => NetworkTable.OfExchangers(sheet, names.PeriodsByKey)).OfType<NetworkTable>(),
        ];
        List<NetworkTable> likely = tables.FindAll(table => table.Sheet.Name == "Equipment") is { Count: > 0 } reported ? reported
            : tables.FindAll(table => NetworkTable.IsOn(table.Sheet)) is { Count: > 0 } sized ? sized
            : tables;
        return likely switch
        {
            [var only] => only,
            [] => throw new InputFileException(
                "No table of exchangers was found. It needs the headings Exchanger, Hot stream and Cold stream, and then such as "
                + "Hot place, Cold place, Area [m2] and Duty [kW]. 'template FILE --for network' (NetworkTableTemplate) writes one."),
            _ => throw new InputFileException(
                $"The sheets {Findings.List(likely.Select(table => table.Sheet.Name!))} each hold a network. "
                + "Name one with --network-sheet (ReadOptions.WithSheet)."),
        };
    }
}

using HeatIntegration.Economics;
using HeatIntegration.Networks;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>A designed network: its exchangers, its piping and what it costs.</summary>
internal static class NetworkTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result is { Design: null, Rating: null, Retrofit: null, Check: { } typed })
        {
            PrintCheck(result, typed, terminal);
        }

        if (result.Design is not { HasNetwork: true } design)
        {
            return;
        }

        var network = design.Network;
        PrintExchangers(result, network, [.. result.Problem.Periods.Select(period => period.Name)], terminal);
        PrintPiping(network, terminal);
        if (design.Objective == DesignObjective.Cost || design.Check.MeetsTargets != true)
        {
            new TextTable<PeriodSimulation>("Utilities of this network", design.Check.Simulation.Periods)
                .Text("Period", state => state.Period.Name).Utilities(result.Problem, state => state.Utilities)
                .Money("Cost a year", state => state.UtilityCost)
                .Print(terminal);
        }

        TargetTables.PrintBill("A year with this network", UtilityBill.Of(design.Check.Simulation), terminal);
        PrintDesigns(design, terminal);
        PrintCautions(design.Check, terminal);
        terminal.Line();
        string extra = design.ExtraUnits == 0 ? "" : Invariant($" ({Math.Abs(design.ExtraUnits)} {(design.ExtraUnits > 0 ? "more" : "fewer")} than the matches)");
        string size = $"{Several(network.Exchangers.Length, "exchanger")}{extra}, {Several(network.Splits, "split")}";
        string area = network.TotalArea is { } total ? $", {Brief(total)} m2" : "";
        string targets = design.Check.MeetsTargets == true ? ", and meets the utility targets" : "";
        terminal.Line($"Network: {size}{area}. It passed the check{targets}.{ResultTables.Ending(design.StopReason)}");
        if (design.ExtraUnits < 0)
        {
            terminal.Line("Matches are counted at the targets, on each side of a pinch; an exchanger may span one, or use more utility.");
        }

        if (design.ShapingPeriods is { IsEmpty: false } shaping)
        {
            terminal.Line($"It was shaped by {Several(shaping.Length, "period")}, and checked in all: {string.Join(", ", shaping)}.");
        }

        PrintCost(result, terminal);
        if (design.UnsizedReason is { } reason)
        {
            terminal.Line(reason);
        }
    }

    public static void PrintExchangers(SynthesisResult result, Network network, string[] periods, Terminal terminal)
    {
        var table = new TextTable<Exchanger>("Exchangers", network.Exchangers)
            .Text("Name", exchanger => exchanger.Name).Text("Hot", exchanger => exchanger.Hot).Text("Cold", exchanger => exchanger.Cold)
            .Figures(periods, "kW", (exchanger, period) => exchanger.LoadIn(period));
        if (network.Exchangers.Any(exchanger => exchanger.Area is not null))
        {
            table.Figure("Area, m2", exchanger => exchanger.Area);
        }

        if (!result.Problem.ExchangerTypes.IsEmpty)
        {
            table.Count("Shells", exchanger => exchanger.Area is null ? null : exchanger.Shells)
                .Figure("Least Ft", exchanger => result.Check?.Simulation.LeastFt(exchanger.Name))
                .Text("Type", exchanger => exchanger.TypeIn(result.Problem)?.Name ?? Nothing);
        }

        table.Print(terminal);
    }

    public static void PrintCautions(NetworkCheck? check, Terminal terminal)
    {
        if (check is { Cautions.IsEmpty: false })
        {
            terminal.Line();
            terminal.Line("Cautions");
            check.Cautions.ToList().ForEach(caution => terminal.Line($"  {caution}"));
        }
    }

    public static void PrintCost(SynthesisResult result, Terminal terminal)
    {
        if (result.Cost is { } cost)
        {
            string splits = cost.AnnualSplitCost > 0 ? $" + {Money(cost.AnnualSplitCost)} for splits" : "";
            string parts = $"{Money(cost.AnnualExchangerCost)} for exchangers{splits} + {Money(cost.AnnualUtilityCost)} for utilities";
            string without = result.TotalAnnualCostWithoutEquipment is { } plain ? $" With nothing built: {Money(plain)}." : "";
            terminal.Line(
                $"Annual cost: {Money(result.TotalAnnualCost!.Value)} = {parts}{EquipmentTables.Parts(result.Equipment)}.{without}");
        }
    }

    private static void PrintCheck(SynthesisResult result, NetworkCheck check, Terminal terminal)
    {
        var network = check.Simulation.Network;
        PrintExchangers(result, network, [.. check.Simulation.Periods.Select(state => state.Period.Name)], terminal);
        PrintPiping(network, terminal);
        PrintCautions(check, terminal);
        terminal.Line();
        string size = $"{Several(network.Exchangers.Length, "exchanger")}, {Several(network.Splits, "split")}";
        string area = network.TotalArea is { } total ? $", {Brief(total)} m2" : "";
        string verdict = check.IsValid ? "It passed the check" : $"It has {Several(check.Violations.Length, "fault")}";
        terminal.Line($"Network as typed: {size}{area}. {verdict}.");
        PrintCost(result, terminal);
        if (NetworkCosting.MissingData(result.Problem, network) is { IsEmpty: false } missing)
        {
            terminal.Line($"Its exchangers are not priced. That needs {string.Join(" and ", missing)}.");
        }
    }

    public static void PrintPiping(Network network, Terminal terminal) =>
        new TextTable<IGrouping<string, Pipe>>("Piping", [.. network.Pipes.GroupBy(pipe => pipe.Stream)])
            .Text("Stream", pipes => pipes.Key).Text("Pipes", pipes => string.Join("; ", Chains([.. pipes])))
            .Print(terminal);

    private static void PrintDesigns(NetworkDesign design, Terminal terminal) =>
        new TextTable<NetworkCheck>("Designs with fewer exchangers", design.Designs.IsEmpty ? [] : design.Designs.Add(design.Check!))
            .Count("Exchangers", check => check.Simulation.Network.Exchangers.Length)
            .Count("Splits", check => check.Simulation.Network.Splits)
            .Figure("Area, m2", check => check.Simulation.Network.TotalArea)
            .Money("Utility cost", check => UtilityBill.Of(check.Simulation).AnnualCost)
            .Money("Annual cost", check => NetworkCosting.Price(check.Simulation)?.TotalAnnualCost)
            .Text("", check => check == design.Check ? "this network" : "")
            .Print(terminal);

    /// <summary>Joins pipes end to end, so that a stream without splits is one chain.</summary>
    private static IEnumerable<string> Chains(List<Pipe> pipes)
    {
        while (pipes.Count > 0)
        {
            List<string> ends = [(pipes.Find(pipe => pipe.From == Pipe.Supply) ?? pipes.Find(pipe => !pipes.Exists(other => other.To == pipe.From)) ?? pipes[0]).From];
            while (pipes.Find(pipe => pipe.From == ends[^1]) is { } next)
            {
                pipes.Remove(next);
                ends.Add(next.To);
            }

            yield return string.Join(" > ", ends);
        }
    }
}

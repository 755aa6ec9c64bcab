using HeatIntegration.Networks;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>A designed network: its exchangers, its piping and what it costs.</summary>
internal static class NetworkTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Design is not { HasNetwork: true } design)
        {
            return;
        }

        var network = design.Network;
        PrintExchangers(network, [.. result.Problem.Periods.Select(period => period.Name)], terminal);
        new TextTable<IGrouping<string, Pipe>>("Piping", [.. network.Pipes.GroupBy(pipe => pipe.Stream)])
            .Text("Stream", pipes => pipes.Key).Text("Pipes", pipes => string.Join("; ", Chains([.. pipes])))
            .Print(terminal);
        if (design.Objective == DesignObjective.Cost || design.Check.MeetsTargets != true)
        {
            new TextTable<PeriodSimulation>("Utilities of this network", design.Check.Simulation.Periods)
                .Text("Period", state => state.Period.Name).Utilities(result.Problem, state => state.Utilities).Figure("Cost a year", state => state.UtilityCost)
                .Print(terminal);
        }

        terminal.Line();
        string extra = design.ExtraUnits == 0 ? "" : Invariant($" ({Math.Abs(design.ExtraUnits)} {(design.ExtraUnits > 0 ? "more" : "fewer")} than the matches)");
        string size = $"{Several(network.Exchangers.Length, "exchanger")}{extra}, {Several(network.Splits, "split")}";
        string area = network.TotalArea is { } total ? $", {Brief(total)} m2" : "";
        string targets = design.Check.MeetsTargets == true ? ", and meets the utility targets" : "";
        terminal.Line($"Network: {size}{area}. It passed the check{targets}.{ResultTables.Ending(design.StopReason)}");
        PrintCost(result, terminal);
        if (design.UnsizedReason is { } reason)
        {
            terminal.Line(reason);
        }
    }

    public static void PrintExchangers(Network network, string[] periods, Terminal terminal)
    {
        var table = new TextTable<Exchanger>("Exchangers", network.Exchangers)
            .Text("Name", exchanger => exchanger.Name).Text("Hot", exchanger => exchanger.Hot).Text("Cold", exchanger => exchanger.Cold)
            .Figures(periods, "kW", (exchanger, period) => exchanger.LoadIn(period));
        (network.IsSized ? table.Figure("Area, m2", exchanger => exchanger.Area) : table).Print(terminal);
    }

    public static void PrintCost(SynthesisResult result, Terminal terminal)
    {
        if (result.Cost is { } cost)
        {
            string parts = $"{Brief(cost.AnnualExchangerCost)} for exchangers + {Brief(cost.AnnualUtilityCost)} for utilities";
            string without = result.TotalAnnualCostWithoutEquipment is { } plain ? $" With nothing built: {Brief(plain)}." : "";
            terminal.Line(
                $"Annual cost: {Brief(result.TotalAnnualCost!.Value)} = {parts}{EquipmentTables.Parts(result.Equipment)}.{without}");
        }
    }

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

using System.Text.Json;
using HeatIntegration.Economics;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.Json;

/// <summary>Writes the fields of a result's network.</summary>
internal static class NetworkJsonWriter
{
    /// <summary>Exchangers times periods. Past it, temperatures would make the file unwieldy.</summary>
    private const int MostStates = 500_000;

    /// <remarks>The copies are the networks of its size that the file holds, and that share its room for temperatures.</remarks>
    public static void Write(Utf8JsonWriter json, Network network, NetworkCheck? check = null, NetworkCost? cost = null, int copies = 1)
    {
        json.Number("totalArea", network.TotalArea);
        json.Number("splits", network.Splits);
        json.Number("totalAnnualCost", cost?.TotalAnnualCost);
        json.Number("annualExchangerCost", cost?.AnnualExchangerCost);
        json.Number("annualSplitCost", cost?.AnnualSplitCost > 0 ? cost.AnnualSplitCost : null);
        json.Number("annualUtilityCost", cost?.AnnualUtilityCost);
        if (check is not null && check.Simulation.Periods.Length == check.Simulation.Problem.Periods.Length)
        {
            WriteBill(json, UtilityBill.Of(check.Simulation));
        }
        json.Rows("exchangers", network.Exchangers.Index(), (row, entry) =>
        {
            WriteExchanger(row, entry.Item);
            row.Number("annualCost", cost?.Exchangers[entry.Index].AnnualCost);
            if (check is not null && (long)copies * network.Exchangers.Length * check.Simulation.Periods.Length <= MostStates)
            {
                WriteTemperatures(row, check.Simulation, entry.Index);
            }
        });
        json.Rows("pipes", network.Pipes, WritePipe);
        if (check is not null)
        {
            json.Rows("periods", check.Simulation.Periods, (row, period) =>
            {
                row.Text("period", period.Period.Name);
                row.Number("cost", period.UtilityCost);
                row.Map("utilities", period.Utilities);
            });
            json.Values("violations", check.Violations, violation => json.WriteStringValue(violation.ToString()));
            json.Rows("cautions", check.Cautions, (row, caution) =>
            {
                row.Word("kind", caution.Kind);
                row.Text("subject", caution.Subject);
                row.Text("period", caution.Period);
                row.Text("message", caution.Message);
            });
        }
    }

    public static void WriteBill(Utf8JsonWriter json, UtilityBill bill)
    {
        json.Number("emissions", bill.Emissions);
        json.Rows("utilityUse", bill.Utilities, (row, use) =>
        {
            row.Text("utility", use.Name);
            row.Number("energy", use.Energy);
            row.Number("annualCost", use.AnnualCost);
            row.Number("emissions", use.Emissions);
        });
    }

    private static void WriteExchanger(Utf8JsonWriter json, Exchanger exchanger)
    {
        json.Text("name", exchanger.Name);
        json.Pair(exchanger.Hot, exchanger.Cold);
        json.Map("loads", exchanger.Loads);
        json.Number("area", exchanger.Area);
        json.Text("type", exchanger.Type);
        json.Number("shells", exchanger.Type is not null || exchanger.Shells > 1 ? exchanger.Shells : null);
        json.Number("overallCoefficient", exchanger.OverallCoefficient);
        if (exchanger.IsLocked)
        {
            json.WriteBoolean("locked", true);
        }

        json.Kind("bypassSide", exchanger.BypassSide);
        if (exchanger.Area is not null || exchanger.Bypass.Count > 0)
        {
            json.Map("bypass", exchanger.Bypass);
        }
    }

    private static void WriteTemperatures(Utf8JsonWriter json, NetworkSimulation simulation, int exchanger)
    {
        Terminal("hotInlet", state => state.HotInlet);
        Terminal("hotOutlet", state => state.HotOutlet);
        Terminal("coldInlet", state => state.ColdInlet);
        Terminal("coldOutlet", state => state.ColdOutlet);
        if (simulation.LeastFt(simulation.Network.Exchangers[exchanger].Name) is not null)
        {
            Terminal("ft", state => state.Ft);
        }

        void Terminal(string name, Func<ExchangerState, double?> temperature) =>
            json.Map(name, simulation.Periods.Select(period => (period.Period.Name, temperature(period.Exchangers[exchanger]))));
    }

    private static void WritePipe(Utf8JsonWriter json, Pipe pipe)
    {
        json.Text("stream", pipe.Stream);
        json.Text("from", pipe.From);
        json.Text("to", pipe.To);
        json.Map("shares", pipe.Shares);
    }
}

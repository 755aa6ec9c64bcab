using HeatIntegration.Economics;
using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of the designs with fewer exchangers.</summary>
internal static class DesignTables
{
    public static Table Choice(IReadOnlyList<SynthesisResult> designs) => Table.Of("Designs", designs)
        .Number("Exchangers", null, design => design.Network!.Exchangers.Length)
        .Number("Splits", null, design => design.Network!.Splits)
        .Number("Area", "m²", design => design.Network!.TotalArea)
        .Money("Utility cost", design => UtilityBill.Of(design.Check!.Simulation).AnnualCost)
        .Money("Capital cost", design => design.Cost?.AnnualExchangerCost + design.Cost?.AnnualSplitCost)
        .Money("Total cost", design => design.TotalAnnualCost)
        .Number("CO2", "t per year", design => UtilityBill.Of(design.Check!.Simulation).Emissions)
        .Text("Note", design => ReferenceEquals(design, designs[^1]) ? "◀ the network of this report" : null);

    public static Table Exchangers(IEnumerable<NetworkCheck> designs)
    {
        IEnumerable<(Network Network, Exchanger Unit)> rows =
            designs.Select(design => design.Simulation.Network)
                .SelectMany(network => network.Exchangers, (network, unit) => (network, unit));
        return Table.Of("Exchangers of other designs", rows)
            .Number("Design of", "exchangers", row => row.Network.Exchangers.Length)
            .Text("Exchanger", row => row.Unit.Name).Text("Hot", row => row.Unit.Hot).Text("Cold", row => row.Unit.Cold)
            .Text("Type", row => row.Unit.Type)
            .Number("Largest load", "kW", row => row.Unit.Loads.Values.DefaultIfEmpty().Max())
            .Number("Installed area", "m²", row => row.Unit.Area)
            .Number("Shells", null, row => row.Unit.Type is null ? null : row.Unit.Shells);
    }
}

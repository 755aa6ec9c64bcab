using System.Collections.Immutable;
using System.Text.Json;
using HeatIntegration.Economics;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Files.Json;

/// <summary>Writes the parts of a result that were computed.</summary>
internal static class ResultJsonWriter
{
    public static void Write(Utf8JsonWriter json, SynthesisResult result)
    {
        json.Text("name", result.Problem.Name);
        json.Text("temperatureUnit", ProblemJsonWriter.Symbol(result.Problem.TemperatureUnit));
        json.Word("outcome", result.Outcome);
        json.Text("message", result.Message);
        json.Word("stopReason", result.Sweep?.StopReason ?? result.Rating?.StopReason);
        IEnumerable<string> cautions = (result.Check?.Cautions ?? []).Select(caution => caution.Message);
        json.Values("warnings", result.Warnings.Concat(cautions), json.WriteStringValue);
        EquipmentJsonWriter.Write(json, result);
        if (result.Targets is { } targets)
        {
            json.Rows("targets", targets.Periods, WriteTarget);
            json.Object("annualTarget", targets.IsFeasible ? targets : null, _ =>
            {
                json.Number("cost", targets.AnnualCost);
                json.Number("costOfForbiddenMatches", targets.CostOfForbiddenMatches);
                NetworkJsonWriter.WriteBill(json, UtilityBill.Of(targets));
            });
        }

        json.Object("costTargets", result.CostTargets, cost => WriteCostTargets(json, cost));
        json.Object("matches", result.Matches is { HasSolution: true } ? result.Matches : null, matches => WriteMatches(json, matches, isWeighted: !result.Problem.MatchWeights.IsEmpty));
        if (!result.ShortPeriods.IsEmpty)
        {
            json.Rows("shortPeriods", result.ShortPeriods, WriteShortPeriod);
        }

        json.Object("network", result.Network, network =>
        {
            json.Number("extraUnits", result.Design is { Matches.HasSolution: true } ? result.Design.ExtraUnits : null);
            if (result.Design is { ShapingPeriods: { IsEmpty: false } shaping })
            {
                json.Values("shapingPeriods", shaping, json.WriteStringValue);
            }
            json.Text("unsizedReason", result.Design?.UnsizedReason);
            json.Text("message", result.Design?.Message);
            json.Word("stopReason", result.Design?.StopReason);
            NetworkJsonWriter.Write(json, network, result.Check, result.Cost);
        });
        if (result.Design is { Designs: { IsEmpty: false } designs })
        {
            json.Objects("designs", designs, design => WriteDesign(json, design, designs.Length));
        }

        OperabilityJsonWriter.Write(json, result);
        DiagnosisJsonWriter.Write(json, result.Diagnosis);
        json.Object("retrofit", result.Retrofit, study => RetrofitJsonWriter.Write(json, study, result.NetAnnualBenefit));
        if (result.Sweep is { } sweep)
        {
            json.Rows("sweep", sweep.Points, (row, point) => WriteSweepPoint(row, point, point == sweep.Best));
        }
    }

    private static void WriteDesign(Utf8JsonWriter json, NetworkCheck design, int designs)
    {
        NetworkCost? cost = NetworkCosting.Price(design.Simulation);
        json.Number("units", design.Simulation.Network.Exchangers.Length);
        json.Number("totalAnnualCost", cost?.TotalAnnualCost);
        json.Object("network", design.Simulation.Network, network => NetworkJsonWriter.Write(json, network, design, cost, designs));
    }

    private static void WritePinch(Utf8JsonWriter json, Pinch pinch)
    {
        json.Number("hot", pinch.Hot);
        json.Number("cold", pinch.Cold);
    }

    private static void WriteTarget(Utf8JsonWriter json, PeriodTarget target)
    {
        json.Text("period", target.Period.Name);
        json.WriteBoolean("feasible", target.IsFeasible);
        json.Number("cost", target.IsFeasible ? target.Cost : null);
        json.Map("utilities", target.Utilities);
        ImmutableArray<Pinch> process = target.ProcessPinches;
        json.Objects("pinches", target.Pinches, pinch =>
        {
            WritePinch(json, pinch);
            json.Text("kind", process.Contains(pinch) ? "process" : "utility");
        });
        json.Objects("processPinches", process, pinch => WritePinch(json, pinch));
        WriteOutlets(json, target.Outlets);
        json.Text("message", target.Message);
        if (!target.CapacityShortfalls.IsEmpty)
        {
            json.Objects("capacityShortfalls", target.CapacityShortfalls, shortfall =>
            {
                json.Text("utility", shortfall.Utility);
                json.Number("capacity", shortfall.Capacity);
                json.Number("needed", shortfall.Needed);
            });
        }

        if (!target.Shortfalls.IsEmpty)
        {
            json.Objects("shortfalls", target.Shortfalls, shortfall =>
            {
                json.Text("stream", shortfall.Stream);
                json.Kind("kind", shortfall.Kind);
                json.Number("heat", shortfall.Heat);
                json.Range("temperatures", shortfall.Temperatures);
                json.Number("utilityTemperature", shortfall.UtilityTemperature);
            });
        }
    }

    private static void WriteOutlets(Utf8JsonWriter json, ImmutableSortedDictionary<string, double> outlets)
    {
        if (outlets.Count > 0)
        {
            json.Map("outlets", outlets);
        }
    }

    private static void WriteCostTargets(Utf8JsonWriter json, CostTargets cost)
    {
        json.Number("units", cost.Units);
        json.Number("area", cost.Area);
        json.Number("utilityCost", cost.UtilityCost);
        json.Number("capitalCost", cost.CapitalCost);
        json.Number("totalAnnualCost", cost.TotalAnnualCost);
    }

    private static void WriteMatches(Utf8JsonWriter json, MatchResult matches, bool isWeighted)
    {
        json.Number("count", matches.Count);
        json.Number("weightedCount", isWeighted ? matches.WeightedCount : null);
        json.Number("lowerBound", matches.LowerBound);
        json.Text("status", matches.IsOptimal ? "optimal" : "feasible");
        json.Word("countRule", matches.CountRule);
        json.Word("stopReason", matches.StopReason);
        WriteUnits(matches.Units);
        if (!matches.Alternatives.IsEmpty)
        {
            json.Objects("alternatives", matches.Alternatives, alternative => WriteUnits(alternative.Units));
        }

        void WriteUnits(IEnumerable<MatchUnit> units) => json.Rows("units", units, (row, unit) =>
        {
            // An immutable dictionary's own order differs from run to run.
            IEnumerable<string> periods = matches.Targets.Problem.Periods.Select(period => period.Name);
            row.Text("name", unit.Name);
            row.Pair(unit.Hot, unit.Cold);
            row.Map("loads", periods.Where(unit.Loads.ContainsKey).Select(period => (period, (double?)unit.Loads[period])));
            if (matches.CountRule != CountRule.Pairs)
            {
                row.Map("subnetworks", periods.Where(unit.Subnetworks.ContainsKey).Select(period => (period, (double?)unit.Subnetworks[period])));
            }
        });
    }

    private static void WriteShortPeriod(Utf8JsonWriter json, ShortPeriodPlan plan)
    {
        json.Text("period", plan.Period.Name);
        json.WriteBoolean("feasible", plan.IsFeasible);
        json.Number("cost", plan.IsFeasible ? plan.Cost : null);
        json.Map("utilities", plan.Utilities);
        json.Objects("addedUnits", plan.AddedUnits, pair => json.Pair(pair.Hot, pair.Cold));
        WriteOutlets(json, plan.Outlets);
        json.Text("message", plan.Message);
    }

    /// <summary>Every point has every field, so that a script can make a table of them.</summary>
    private static void WriteSweepPoint(Utf8JsonWriter json, SweepPoint point, bool isBest)
    {
        json.Number("minApproach", point.MinApproach);
        json.NumberOrNull("hotUtility", point.HotUtility);
        json.NumberOrNull("coldUtility", point.ColdUtility);
        json.NumberOrNull("utilityCost", point.UtilityCost);
        json.NumberOrNull("units", point.Units);
        json.NumberOrNull("area", point.Area);
        json.NumberOrNull("capitalCost", point.CapitalCost);
        json.NumberOrNull("totalAnnualCost", point.TotalAnnualCost);
        json.WriteBoolean("best", isBest);
    }
}

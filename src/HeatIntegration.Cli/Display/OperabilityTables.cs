using HeatIntegration.Economics;
using HeatIntegration.Operability;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>Ratings, flexibility indices and what flexibility cost.</summary>
internal static class OperabilityTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Rating is { } rating)
        {
            Print(result, rating, terminal);
        }

        if (result.FlexibleDesign is { } flexible)
        {
            Print(flexible, terminal);
        }

        if (result.Flexibility is { HasIndex: true } flexibility)
        {
            new TextTable<StreamCondition>($"Critical point, in period {flexibility.Period}", flexibility.CriticalPoint)
                .Text("Stream", stream => stream.Stream).Figure("Supply", stream => stream.Supply).Figure("Flow, kW/K", stream => stream.HeatCapacityFlow)
                .Print(terminal);
            string limit = flexibility.Limit is null ? "" : $" The limit is {flexibility.Limit}.";
            terminal.Line($"Flexibility index: {Index(flexibility)}, {(flexibility.IsExact ? "exact" : "an estimate")}.{limit}{ResultTables.Ending(flexibility.StopReason)}");
            if (flexibility.Index == 0)
            {
                string when = flexibility.Direction is { } direction ? $"as soon as {direction}" : "at the stated figures";
                terminal.Line($"In period '{flexibility.Period}' it fails {when}: '{flexibility.Stream}' misses its target.");
            }
        }
    }

    private static string Index(Flexibility flexibility) => Invariant($"{flexibility.Index:0.####}{(flexibility.IsCapped ? " or more" : "")}");

    private static void Print(SynthesisResult result, Rating rating, Terminal terminal)
    {
        string[] operable = [.. rating.Periods.Where(period => period.IsOperable).Select(period => period.Period.Name)];
        NetworkTables.PrintExchangers(result, rating.Network, [.. rating.Periods.Select(period => period.Period.Name)], terminal);
        new TextTable<PeriodRating>("Rating", rating.Periods)
            .Text("Period", period => period.Period.Name)
            .Utilities(result.Problem, period => period.Utilities)
            .Money("Cost a year", period => period.Cost)
            .Text("Operable", period => period.IsOperable ? "yes" : period.IsProven ? "no, proven" : "no way found")
            .Print(terminal);
        new TextTable<(string Period, Miss Miss)>("Misses", [.. rating.Periods.SelectMany(period => period.Misses, (period, miss) => (period.Period.Name, miss))])
            .Text("Period", row => row.Period).Text("Stream", row => row.Miss.Stream)
            .Figure("By, K", row => row.Miss.Kelvin).Figure("By, kW", row => row.Miss.Heat).Text("Limit", row => row.Miss.Limit.Description)
            .Print(terminal);
        var loads = rating.Periods.Select(period => (period.Period, (IReadOnlyDictionary<string, double>)period.Utilities));
        TargetTables.PrintBill("A year with this network", UtilityBill.Of(result.Problem, loads), terminal);
        NetworkTables.PrintCautions(result.Check, terminal);
        terminal.Line();
        terminal.Line(Invariant($"Operable in {operable.Length} of {Several(rating.Periods.Length, "period")}; {Brief(rating.HoursMissed)} hours a year missed. ")
            + $"Utilities cost {Money(rating.AnnualUtilityCost)} a year.{ResultTables.Ending(rating.StopReason)}");
        NetworkTables.PrintCost(result, terminal);
    }

    private static void Print(FlexibleDesign flexible, Terminal terminal)
    {
        static string Condition(StreamCondition stream) => $"{stream.Stream} at {Brief(stream.Supply)}{(stream.HeatCapacityFlow is { } flow ? $", {Brief(flow)} kW/K" : "")}";
        new TextTable<AddedPoint>("Points added for flexibility", flexible.AddedPoints)
            .Text("Period", point => point.Period).Count("Units", point => point.AddedUnits).Figure("Area, m2", point => point.AddedArea)
            .Text("Streams", point => string.Join("; ", point.Streams.Select(Condition)))
            .Print(terminal);
        string area = flexible.AddedArea is { } added ? $" and {Brief(added)} m2" : "";
        string plain = flexible.PlainFlexibility is { HasIndex: true } before ? $", whose index was {Index(before)}" : "";
        terminal.Line($"Flexibility added {Several(flexible.AddedUnits, "exchanger")}{area} to the plain design{plain}.");
    }
}

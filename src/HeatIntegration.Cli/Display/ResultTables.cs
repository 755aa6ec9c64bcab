using HeatIntegration.Execution;

namespace HeatIntegration.Cli.Display;

/// <summary>Prints whichever parts a result has, in the order in which they were computed.</summary>
internal static class ResultTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        var problem = result.Problem;
        int streams = problem.Periods.SelectMany(period => period.Streams).Select(stream => stream.Name).Distinct().Count();
        string size = $"{Printable.Several(streams, "stream")}, {Printable.Several(problem.Periods.Length, "period")}";
        terminal.Line($"{problem.Name ?? "Problem"}: {size}, minimum approach {Printable.Brief(problem.MinApproach)} K");
        EquipmentTables.Print(result, terminal);
        if (result.Diagnosis is null)
        {
            TargetTables.Print(result, terminal);
        }

        MatchTables.Print(result, terminal);
        NetworkTables.Print(result, terminal);
        OperabilityTables.Print(result, terminal);
        DiagnosisTables.Print(result, terminal);
        RetrofitTables.Print(result, terminal);
    }

    /// <summary>A sentence to follow a result that more time might have bettered; otherwise nothing.</summary>
    public static string Ending(StopReason reason) => reason switch
    {
        StopReason.TimeLimit => " Stopped at the time limit.",
        StopReason.Cancelled => " Stopped on request.",
        _ => "",
    };
}

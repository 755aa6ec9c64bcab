using System.CommandLine;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Design;

/// <summary>Where a design search spends its time.</summary>
internal static class ProfileCommand
{
    public static Command Create()
    {
        var objective = new Option<DesignObjective>("--objective") { Description = "What the designs make least." };
        Command command = DesignTrial.Command("profile", "The time in each phase of the design search, for a folder of cases.");
        command.Add(objective);
        command.SetAction(given =>
        {
            SynthesisOptions options = DesignTrial.Announce(given) with { Objective = given.GetValue(objective) };
            var table = new MarkdownTable("Case", "Phase", "Seconds, all threads", "Times entered", "Microseconds each");
            foreach (BenchmarkCase found in DesignTrial.Cases(given))
            {
                using var timers = new PhaseTimers();
                DesignTrial.RunSeeds(found.Name, found.Problem, options, given);
                foreach (Phase phase in Enum.GetValues<Phase>().Where(phase => timers.CountOf(phase) > 0))
                {
                    TimeSpan time = timers.TimeIn(phase);
                    table.Row(found.Name, phase, time.TotalSeconds, timers.CountOf(phase), time.TotalMicroseconds / timers.CountOf(phase));
                }
            }
        });
        return command;
    }
}

using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>The targeting LP's part of the model-size and back-ends commands.</summary>
internal static class TargetTables
{
    public static void PrintSizes(bool isQuick)
    {
        var table = new MarkdownTable("Targeting LP", "Variables", "Rows", "Build, ms", "Allocated, MB");
        foreach (ProblemSize size in TargetBenchmarks.Sizes)
        {
            LinearModel model = TargetModelBuilder.Build(size.Problem());
            (double milliseconds, double? megabytes) =
                Harness.Measure<TargetBenchmarks>(nameof(TargetBenchmarks.Build), isQuick, size, "HiGHS");
            table.Row(size, model.Variables.Length, model.Constraints.Length, milliseconds, megabytes);
        }
    }

    public static void PrintTimes(bool isQuick)
    {
        var table = new MarkdownTable(["Targets, ms", .. TargetBenchmarks.BackEnds]);
        foreach (ProblemSize size in TargetBenchmarks.Sizes)
        {
            object TimeOn(string backEnd) =>
                Harness.Measure<TargetBenchmarks>(nameof(TargetBenchmarks.Target), isQuick, size, backEnd).Milliseconds;
            table.Row([size, .. TargetBenchmarks.BackEnds.Select(TimeOn)]);
        }
    }
}

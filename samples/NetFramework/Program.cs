using System;
using System.Linq;
using HeatIntegration;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Reports;
using HeatIntegration.Solvers;

namespace NetFramework
{
    /// <summary>From a workbook to a report, in C# 7.3. Without an argument it writes the template and reads that.</summary>
    internal static class Program
    {
        private static int Main(string[] args)
        {
            string workbook = args.Length > 0 ? args[0] : "plant.xlsx";
            if (args.Length == 0)
            {
                StreamTableTemplate.Write(workbook);
            }

            var problem = ProblemFile.Read(workbook).Problem;
            var options = new SynthesisOptions().WithThreads(1).WithTimeLimit(TimeSpan.FromMinutes(5));
            var result = Synthesis.Design(problem, options);
            if (!result.HasNetwork)
            {
                Console.WriteLine(result.Message);
                return 1;
            }

            foreach (var target in result.Targets.Periods)
            {
                var loads = target.Utilities.OrderBy(load => load.Key).Select(load => $"{load.Key} {load.Value:0.0} kW");
                Console.WriteLine($"{target.Period.Name}: {string.Join(", ", loads)}");
            }

            Console.WriteLine($"{result.Matches.Count} units, {result.Network.Exchangers.Length} exchangers");

            var highs = new HighsSolver();
            var solution = highs.Solve(MatchModelBuilder.Build(result.Targets), new SolveSettings().WithTimeLimit(TimeSpan.FromMinutes(1)));
            Console.WriteLine($"HiGHS {highs.Version}: {solution.Termination} at {solution.Objective:0.###}");

            HtmlReport.Write(result, "report.html");
            ExcelReport.Write(result, "report.xlsx");
            Console.WriteLine("Wrote report.html and report.xlsx");
            return 0;
        }
    }
}

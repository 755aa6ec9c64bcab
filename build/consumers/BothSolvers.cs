// The program with which check-packages.sh shows that our HiGHS and the one inside Google.OrTools live side by side.
using Google.OrTools.LinearSolver;
using HeatIntegration;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.OrTools;
using HeatIntegration.Solvers;

if (args[0] == "theirs")
{
    SolveWithTheirHighs();
}

var problem = ProblemFile.Read(args[1]).Problem;
ISolver[] solvers = [new HighsSolver(), new ScipSolver(), new CbcSolver()];
var counts = solvers.Select(solver => $"{solver.Name} {Synthesis.Match(problem, new() { Solver = solver, Engine = MatchEngine.Plain }).Matches?.Count}");
Console.WriteLine($"{string.Join(", ", counts)}, their HiGHS {SolveWithTheirHighs()}");

static double SolveWithTheirHighs()
{
    using var solver = Solver.CreateSolver("HIGHS");
    var whole = solver.MakeIntVar(0, 10, "whole");
    solver.Add(2 * whole >= 5);
    solver.Minimize(whole);
    solver.Solve();
    return whole.SolutionValue();
}

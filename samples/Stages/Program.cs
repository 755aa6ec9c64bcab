using HeatIntegration;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;
using Stages;

// A back end of your own should pass the conformance suite first.
var failures = SolverCheck.All.Select(check => check.Run(new CountingSolver())).OfType<string>().ToList();
Console.WriteLine(failures.Count == 0 ? "The solver conforms." : string.Join('\n', failures));

var problem = new ProblemBuilder(minApproach: 10)
    .HotUtility("Steam", 300, 300, cost: 80).ColdUtility("Water", 20, 30, cost: 20)
    .Period("Summer").Hot("Product", 180, 60, 3).Hot("Vapour", 150, 40, 1.5).Cold("Feed", 30, 135, 2).Cold("Recycle", 80, 140, 4)
    .Period("Winter").Hot("Product", 170, 60, 2.5).Hot("Vapour", 150, 40, 1).Cold("Feed", 10, 135, 2).Cold("Recycle", 80, 140, 4)
    .Build();

var targets = UtilityTargeter.Target(problem);
foreach (var target in targets.Periods)
{
    Console.WriteLine($"{target.Period}: {target.Utilities["Steam"]:0.#} kW of steam, {target.Subnetworks.Length} subnetworks");
}

var size = MatchModelBuilder.Measure(targets);
Console.WriteLine($"The match model has {size.Binaries} binaries and {size.Rows} rows.");

// The plain engine leaves the whole search to the solver.
var solver = new CountingSolver();
var matches = Matcher.Match(targets, new MatchOptions { Solver = solver, Engine = MatchEngine.Plain, TimeLimit = TimeSpan.FromSeconds(10) });
Console.WriteLine($"{matches.Count} units, {(matches.IsOptimal ? "proven" : "not proven")}; solves: {solver.Solves}");

var design = NetworkDesigner.Design(matches, new DesignOptions { Solver = solver, TimeLimit = TimeSpan.FromSeconds(10) });
Console.WriteLine(design.HasNetwork ? $"{design.Network.Exchangers.Length} exchangers; targets met: {design.Check.MeetsTargets}" : design.Message);
return failures.Count == 0 && design.HasNetwork ? 0 : 1;

using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Files;
using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools.Tests;

/// <summary>Heat pumps and stores on each back end, against HiGHS.</summary>
[TestFixture(typeof(ScipSolver))]
[TestFixture(typeof(CbcSolver))]
public class EquipmentTests<TSolver>
    where TSolver : ISolver, new()
{
    [Test]
    public void A_case_has_the_same_optimum([Values("column", "dear-power", "batch", "tariff", "batch-free", "seasons")] string name) =>
        Compare(ProblemFile.Read(CasePaths.Own($"electrify/{name}.json")).Problem);

    [Test]
    public void So_has_a_random_problem([Range(0, 19)] int seed) => Compare(RandomProblems.Everything.Make(seed).Offering(2, seed));

    private static void Compare(Problem problem)
    {
        EquipmentPlan expected = EquipmentPlanner.Plan(problem);
        EquipmentPlan found = EquipmentPlanner.Plan(problem, new() { Solver = new TSolver() });
        Assert.That(found.AnnualCost, Is.Not.Null.And.EqualTo(expected.AnnualCost).Within(1e-4).Percent);
        Assert.That(found.IsProven, Is.EqualTo(expected.IsProven));
    }
}

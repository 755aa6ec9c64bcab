using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Economics;

internal sealed class TypedCostTargetTests
{
    [Test]
    public void One_pair_has_its_fouling_its_Ft_its_shells_and_its_law()
    {
        Problem problem = new ProblemBuilder(10).ExchangerCost(1000, 100, 0.5)
            .Add(Stream.FromDuty("H", 130, 110, 700).WithFilmCoefficient(2).WithFouling(1)).Cold("C", 15, 85, 10, 2)
            .Add(new ExchangerType("Shells", flow: FlowArrangement.ShellAndTube, maxShellArea: 12, cost: new(perDuty: 2))).Build();
        double area = 2 * 700 * Math.Log(95 / 45.0) / 50 / 0.943836;

        CostTargets targets = TargetsOf(problem);

        Assert.That(targets.Area, Is.EqualTo(area).Within(1e-4));
        Assert.That(targets.CapitalCost, Is.EqualTo(1000 + (2 * 100 * Math.Sqrt(area / 2)) + 1400).Within(1e-2));
    }

    [Test]
    public void A_type_that_changes_nothing_changes_no_target() => RandomProblems.Everything.Check(60, problem =>
    {
        CostTargets plain = TargetsOf(problem);
        CostTargets typed = TargetsOf(problem.ToBuilder().Add(new ExchangerType("Any")).Build());

        Assert.That(typed.Area, Is.EqualTo(plain.Area!.Value).Within(1e-4).Percent);
        Assert.That(typed.CapitalCost, Is.EqualTo(plain.CapitalCost!.Value).Within(1e-4).Percent);
    });

    private static CostTargets TargetsOf(Problem problem) => CostTargeter.Target(UtilityTargeter.Target(problem))!;
}

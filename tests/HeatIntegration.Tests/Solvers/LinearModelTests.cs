using HeatIntegration.Solvers;
using HeatIntegration.Solvers.Conformance;

namespace HeatIntegration.Tests.Solvers;

public class LinearModelTests
{
    [Test]
    public void Terms_of_one_variable_are_added_up_and_zeros_dropped()
    {
        var builder = new LinearModelBuilder();
        var (x, y) = (builder.AddVariable(0, 1), builder.AddVariable(0, 1));
        builder.AddConstraint(0, 1, [new Term(x, 1), new Term(y, 2), new Term(x, -1), new Term(y, 3)]);
        builder.AddConstraint(0, 1, [new Term(x, 4), new Term(y, 6)]);
        var model = builder.Build();
        Assert.That(new[] { model.TermsOf(0).ToArray(), model.TermsOf(1).ToArray() }, Is.EqualTo(new Term[][] { [new(y, 5)], [new(x, 4), new(y, 6)] }));
    }

    [Test]
    public void What_would_crash_a_native_solver_is_refused()
    {
        var builder = new LinearModelBuilder();
        using var session = new HighsSolver().Open(KnownModels.Workshop());
        Action[] mistakes =
        [
            () => builder.AddVariable(double.NaN, 1),
            () => builder.AddVariable(0, 1, double.PositiveInfinity),
            () => builder.AddConstraint(0, 1, [new Term(0, 1)]),
            () => session.SetCost(2, 1),
            () => session.SetConstraintBounds(0, 0, double.NaN),
            () => session.Solve(new() { Start = [1] }),
        ];
        Assert.That(mistakes.Select(mistake => Assert.Catch(() => mistake())), Has.All.InstanceOf<ArgumentException>());
    }

    [TestCase(2, 6, true)]
    [TestCase(2.1, 6, false)]
    [TestCase(-0.1, 0, false)]
    [TestCase(double.NaN, 0, false)]
    public void A_point_is_admitted_only_within_every_limit(double x, double y, bool isAdmitted) =>
        Assert.That(KnownModels.Workshop().Admits([x, y]), Is.EqualTo(isAdmitted));

    [Test]
    public void MPS_keeps_a_model_with_crossed_bounds_infeasible()
    {
        var builder = new LinearModelBuilder();
        builder.AddConstraint(5, 3, [new Term(builder.AddVariable(0, -1), 2)]);
        using var text = new StringWriter();
        MpsWriter.Write(builder.Build(), text);
        Assert.That(text.ToString(), Is.EqualTo("""
            NAME HeatIntegration
            ROWS
             N COST
             G r0
             L r1
             L r2
            COLUMNS
             x0 COST 0
             x0 r0 2
             x0 r1 1
             x0 r2 2
            RHS
             RHS r0 5
             RHS r1 -1
             RHS r2 3
            RANGES
            BOUNDS
            ENDATA

            """));
    }

    [Test]
    [SetCulture("de-DE")]
    public void MPS_keeps_every_digit_and_makes_names_plain_and_unique()
    {
        var builder = new LinearModelBuilder();
        int flow = builder.AddVariable(double.NegativeInfinity, 2.5, 0.1 + 0.2, name: "heat 熱");
        int unit = builder.AddVariable(0, 1, 1, isInteger: true, name: "heat 冷");
        builder.AddConstraint(-1.5, 4, [new Term(flow, 1), new Term(unit, -3)], "cost");
        using var text = new StringWriter();
        MpsWriter.Write(builder.Build(), text);
        Assert.That(text.ToString(), Is.EqualTo("""
            NAME HeatIntegration
            ROWS
             N COST
             G cost_0
            COLUMNS
             heat__ COST 0.30000000000000004
             heat__ cost_0 1
             MARKER 'MARKER' 'INTORG'
             heat___1 COST 1
             heat___1 cost_0 -3
             MARKER 'MARKER' 'INTEND'
            RHS
             RHS cost_0 -1.5
            RANGES
             RANGE cost_0 5.5
            BOUNDS
             MI BOUND heat__
             UP BOUND heat__ 2.5
             LO BOUND heat___1 0
             UP BOUND heat___1 1
            ENDATA

            """));
    }
}

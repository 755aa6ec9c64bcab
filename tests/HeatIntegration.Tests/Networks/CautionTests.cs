using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks;

internal sealed class CautionTests
{
    private static readonly Problem Plant = new ProblemBuilder(10)
        .HotUtility("Steam", 250, 250, 100, 2).ColdUtility("Water", 10, 20, 10, 2)
        .Period("Full").Hot("H", 200, 100, 10, 2).Cold("C", 50, 120, 20, 2)
        .Period("Low").Hot("H", 200, 100, 1, 2).Cold("C", 50, 120, 20, 2)
        .Build();

    [Test]
    public void An_oversized_exchanger_and_a_stream_without_control_are_flagged()
    {
        NetworkCheck check = NetworkChecker.Check(Plant, NetworkSizer.Size(Plant, Units().Route("C", "E", "Heater").Build()).Network);

        Assert.That(check.Violations, Is.Empty);
        Assert.That(
            check.Cautions.Select(caution => (caution.Kind, caution.Subject, caution.Period)),
            Is.SupersetOf([(CautionKind.ApproachInsideBypass, "E", "Low"), (CautionKind.UncontrolledOutlet, "H", "Full")]));
        Assert.That(check.Cautions.Select(caution => caution.Subject), Has.None.EqualTo("C"));
    }

    [Test]
    public void A_branch_past_its_target_and_a_swinging_split_are_flagged()
    {
        Route recovery = Route.Through("E").WithShare(0.5, "Full").WithShare(0.05, "Low");
        NetworkCheck check = NetworkChecker.Check(Plant, Units().Route("C", Route.Parallel(recovery, "Heater")).Build());

        Assert.That(check.Violations, Is.Empty);
        Assert.That(MessageOf(check, CautionKind.BranchPastTarget), Does.Contain("'C' to 150").And.Contain("target of 120"));
        Assert.That(MessageOf(check, CautionKind.SwingingSplit), Does.Contain("from 5% of its split in period 'Low' to 50% in 'Full'"));
    }

    private static string MessageOf(NetworkCheck check, CautionKind kind) => check.Cautions.Single(caution => caution.Kind == kind).Message;

    private static NetworkBuilder Units() => new NetworkBuilder()
        .Exchanger("E", "H", "C", loads: [("Full", 1000), ("Low", 100)])
        .Exchanger("Heater", "Steam", "C", loads: [("Full", 400), ("Low", 1300)])
        .Route("H", "E");
}

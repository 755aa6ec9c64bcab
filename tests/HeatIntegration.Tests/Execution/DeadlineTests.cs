using HeatIntegration.Execution;

namespace HeatIntegration.Tests.Execution;

public class DeadlineTests
{
    [Test]
    public void A_share_ends_sooner_and_never_later()
    {
        var whole = new Deadline(TimeSpan.FromHours(10));
        Assert.That(
            new[] { whole.Share(0.2), whole.Within(TimeSpan.FromHours(20)), whole.Share(0) }.Select(part => part.Remaining.TotalHours),
            Is.EqualTo(new[] { 2, 10, 0 }).Within(0.1));
    }

    [Test]
    public void No_limit_can_be_shared_without_overflow() =>
        Assert.That(new Deadline(new SearchOptions { TimeLimit = Timeout.InfiniteTimeSpan }.TimeLimit).Share(1).Share(0.5).IsOver, Is.False);

    [TestCase(1, false, StopReason.Completed)]
    [TestCase(0, false, StopReason.TimeLimit)]
    [TestCase(0, true, StopReason.Cancelled)]
    public void It_says_why_it_is_over(int hours, bool isCancelled, StopReason reason) =>
        Assert.That(new Deadline(TimeSpan.FromHours(hours), new CancellationToken(isCancelled)).Reason, Is.EqualTo(reason));

    [Test]
    public void Workers_all_finish_before_a_fault_is_rethrown()
    {
        int finished = 0;
        Assert.Throws<FormatException>(() => Workers.Run(4, worker => _ = worker == 1 ? throw new FormatException() : Interlocked.Increment(ref finished)));
        Assert.That(finished, Is.EqualTo(3));
    }
}

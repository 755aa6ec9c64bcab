using HeatIntegration.Domain;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class TimetableTests
{
    private const string Head = "Stream,Tin [C],Tout [C],CP [kW/K],";

    [TestCase("Start [h],End [h]\nH,90,40,1,1,3\nC,20,60,1,2,6", 5, "1-2 h: H | 2-3 h: H C | 3-6 h: C")]
    [TestCase("tstart,tend\nH,90,40,1,0,1\nC,20,60,1,2,3", 3, "0-1 h: H | 1-2 h: | 2-3 h: C")]
    [TestCase("Start time [min],End time [min]\nH,90,40,1,0,30\nC,20,60,1,30,90", 1.5, "0-0.5 h: H | 0.5-1.5 h: C")]
    [TestCase("Start time,End time\nH,90,40,1,08:00,22:00\nC,20,60,1,22:00,06:30", 22.5, "8-22 h: H | 22-30.5 h: C")]
    [TestCase(
        "Start time,End time\nH,90,40,1,2025-01-31 20:00,2025-02-01 02:00\nC,20,60,1,2025-02-01 02:00,2025-02-01 04:00",
        8,
        "20-26 h: H | 26-28 h: C")]
    [TestCase("Start [h],Duration [h]\nH,90,40,1,0,2\nC,20,60,1,1,3", 4, "0-1 h: H | 1-2 h: H C | 2-4 h: C")]
    [TestCase("Start [h],End [h],Duration [h]\nH,90,40,1,0,2,2\nC,20,60,1,1,4,3", 4, "0-1 h: H | 1-2 h: H C | 2-4 h: C")]
    [TestCase(
        "Start [h],End [h]\nH,90,40,1,0,1\nC,20,60,1,1,2\nH,90,40,1,2,3\nC,20,60,1,3,4",
        4,
        "0-1 h: H | 1-2 h: C | 2-3 h: H | 3-4 h: C")]
    [TestCase("Start [h],End [h]\nH,90,70,1,0,1\nH,70,40,2,,\nA,20,60,1,,\nC,20,60,1,1,2", 2, "0-1 h: H A | 1-2 h: A C")]
    [TestCase("Start [h],End [h]\nH,90,40,1,1,3\nC,20,60,1,1,3\n\nCycle time [h],8", 8, "0-1 h: | 1-3 h: H C | 3-8 h:")]
    [TestCase("Start [h],End [h]\nH,90,40,1,0,4\nC,20,60,1,5,7\n\nCycle [min],360", 6, "0-1 h: H C | 1-4 h: H | 4-5 h: | 5-6 h: C")]
    [TestCase("Start [h],End [h]\nH,90,40,1,6,2\nC,20,60,1,2,6\n\nCycle time,8", 8, "0-2 h: H | 2-6 h: C | 6-8 h: H")]
    public void Times_are_cut_into_periods(string rest, double cycle, string expected)
    {
        Problem problem = Read(Head + rest).Problem;
        static string Listed(Period period) => $"{period.Name}:{string.Concat(period.Streams.Select(stream => $" {stream.Name}"))}";
        Assert.That(string.Join(" | ", problem.Periods.Select(Listed)), Is.EqualTo(expected));
        Assert.That(problem.CycleHours, Is.EqualTo(cycle));
        Assert.That(problem.Periods.Sum(period => period.Duration), Is.EqualTo(cycle));
    }

    [TestCase("Start [h],End [h]\nH,90,40,1,3,1\nC,20,60,1,2,6", "'H' runs from 3 to 1 h")]
    [TestCase("Start [h],End [h]\nH,90,40,1,1,\nC,20,60,1,2,6", "Row 2, column F: 'H' has only one of its two times")]
    [TestCase("Start [h],End [h]\nH,90,40,1,1,soon\nC,20,60,1,2,6", "'soon'")]
    [TestCase("Start [h],End [h]\nH,90,40,1,0,9\nC,20,60,1,2,6\n\nCycle time,8", "longer than the cycle of 8 h")]
    [TestCase("Start [h]\nH,90,40,1,0\nC,20,60,1,2", "'End time'")]
    public void Times_that_make_no_sense_are_refused(string rest, string words) =>
        Assert.That(Refusal(Head + rest).Message, Does.Contain(words));

    [Test]
    public void A_column_may_be_said_to_hold_times()
    {
        var options = new ReadOptions { MinApproach = 10 }.WithColumn("Aan", "startTime [min]").WithColumn("Uit", "endTime [min]");
        Assert.That(ReadWith(Head + "Aan,Uit\nH,90,40,1,0,30\nC,20,60,1,30,120", options).Problem.CycleHours, Is.EqualTo(2));
    }
}

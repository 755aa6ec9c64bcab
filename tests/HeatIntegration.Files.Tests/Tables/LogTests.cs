using HeatIntegration.Domain;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class LogTests
{
    private const string Heading = "Time,Oil Tin [C],Oil Tout [C],Oil CP [kW/K],Feed Tin [C],Feed Tout [C],Feed CP [kW/K]";
    private const string Running = "200,100,10,20,120,5";
    private static readonly ReadOptions Skipping = new ReadOptions().WithSkipBadReadings(true);

    [TestCase("2025-01-01 00:00|2025-01-01 00:15|2025-01-01 00:30", new[] { 0.25, 0.25, 0.25 }, "add up to 0.75 h")]
    [TestCase("2025-01-01 00:00|2025-01-01 01:00|2025-01-01 04:00|2025-01-01 05:00", new[] { 1.0, 3, 1, 1 }, "1 gap, of 2 h")]
    [TestCase("2025-01-01 00:00|2025-01-01 01:00|2025-02-01 00:00|2025-02-01 01:00", new[] { 1.0, 1, 1, 1 }, "not counted")]
    [TestCase("2025-03-30 00:00|2025-03-30 01:00|2025-03-30 03:00|2025-03-30 04:00", new[] { 1.0, 1, 1, 1 }, "1 change of clock")]
    [TestCase("3/9/2025 1:00 AM|3/9/2025 1:30 AM|3/9/2025 3:00 AM", new[] { 0.5, 0.5, 0.5 }, "1 change of clock")]
    [TestCase("2025-11-02 01:00|2025-11-02 01:30|2025-11-02 01:00|2025-11-02 01:30|2025-11-02 02:00",
        new[] { 0.5, 0.5, 0.5, 0.5, 0.5 }, "1 change")]
    [TestCase("2025-10-26 02:00 CEST|2025-10-26 02:00 CET|2025-10-26 03:00 CET", new[] { 1.0, 1, 1 }, "add up to 3 h")]
    [TestCase("01/02/2025 23:00|02/02/2025 00:00|02/02/2025 01:00", new[] { 1.0, 1, 1 }, "with the day first")]
    [TestCase("02/01/2025 23:00|02/02/2025 00:00|02/02/2025 01:00", new[] { 1.0, 1, 1 }, "with the month first")]
    [TestCase("2025-01-01|2025-02-01|2025-03-01|2025-04-01", new[] { 744.0, 672, 744, 744 }, "stand for the whole year")]
    [TestCase("2025-01-01 23:00|2025-01-01 24:00|2025-01-01 24:00|2025-01-02 01:00", new[] { 1.0, 1, 1 }, "counted once")]
    [TestCase("45658|45658.0416666667|45658.125", new[] { 1.0, 2, 1 }, "1 gap")]
    [TestCase("1735689600|1735691400|1735693200", new[] { 0.5, 0.5, 0.5 }, "add up to 1.5 h")]
    [TestCase("23:00|23:30|00:00|01:30", new[] { 0.5, 0.5, 1.5, 0.5 }, "1 gap")]
    [TestCase("31. Okt 2025 23:00|1. Nov. 2025 00:00|1. November 2025 03:00", new[] { 1.0, 3, 1 }, "1 gap")]
    [TestCase("6 févr. 2025 8h|6 févr. 2025 9h00|6 de febrero de 2025 12.00", new[] { 1.0, 3, 1 }, "1 gap")]
    [TestCase("Mon 2025-01-06 00:00|Mon Jan 6 2025 1 AM|06JAN2025:04:00:00", new[] { 1.0, 3, 1 }, "1 gap")]
    [TestCase("20250101T000000|20250101T010000Z|20250101 0400", new[] { 1.0, 3, 1 }, "1 gap")]
    [TestCase("1735689600000|1735693200000|1735704000000", new[] { 1.0, 3, 1 }, "1 gap")]
    [TestCase("1.1.2025 00:00 - 1.1.2025 01:00|1.1.2025 01:00 - 04:00|1.1.2025 04:00 - 05:00", new[] { 1.0, 3, 1 }, "add up to 5 h")]
    [TestCase("2025-W02-1 00:00|2025-W02-1 01:00", new[] { 1.0, 1 }, "could not be read")]
    public void Durations_follow_from_the_timestamps(string stamps, double[] hours, string warning)
    {
        ProblemFile file = Read(string.Join('\n', [Heading, .. stamps.Split('|').Select(stamp => $"{stamp},{Running}")]));
        Assert.That(file.Problem.Periods.Select(period => period.Duration), Is.EqualTo(hours));
        Assert.That(file.Problem.HoursPerYear, Is.EqualTo(8760));
        Assert.That(file.Warnings, Has.One.Contains(warning));
    }

    [TestCase("200,100,0")]
    [TestCase("200,100,0.1")]
    [TestCase("21,20,-0.3")]
    [TestCase("20,22,0.4")]
    [TestCase("Bad,,0.01")]
    [TestCase("60,60.5,9")]
    public void A_stream_that_is_shut_down_is_absent(string oil)
    {
        ProblemFile file = Read(Hours(Running, $"{oil},20,120,5", Running, Running));
        Assert.That(file.Problem.Periods.Select(period => period.Streams.Length), Is.EqualTo([2, 1, 2, 2]));
        Assert.That(file.Warnings, Has.One.Contains("Oil").And.One.Contains("'Oil' 1"));
    }

    [TestCase("Time [min]", new[] { 0.5, 1.5, 0.5 })]
    [TestCase("Hour", new[] { 30.0, 90, 30 })]
    public void Durations_follow_from_elapsed_time(string heading, double[] hours) => Assert.That(
        Read($"{heading}{Heading[4..]}\n0,{Running}\n30,{Running}\n120,{Running}").Problem.Periods.Select(period => period.Duration),
        Is.EqualTo(hours));

    [TestCase("200,100", 1)]
    [TestCase("20,20.2", 0)]
    public void A_stream_that_seldom_or_never_runs_is_absent_while_its_meter_idles(string temperatures, int hoursRunning)
    {
        string[] noise = ["0.02", "-0.01", "0.01", "-0.03"];
        string[] rows =
            [.. Enumerable.Range(0, 40).Select(hour => $"{temperatures},{(hour < hoursRunning ? "10" : noise[hour % 4])},20,120,5")];
        Assert.That(Read(Hours(rows)).Problem.Periods.Count(period => period.Streams.Length == 2), Is.EqualTo(hoursRunning));
    }

    [Test]
    public void A_broken_timestamp_is_a_bad_reading()
    {
        string log = Hours(Running, Running, Running, Running).Replace("02:00", "2:7x", StringComparison.Ordinal);
        Assert.That(Refusal(log).Message, Does.Contain("Row 4, column A").And.Contain("is not a timestamp"));
        Assert.That(ReadWith(log, Skipping).Problem.Periods, Has.Length.EqualTo(3));
    }

    [Test]
    public void Neither_a_low_load_nor_a_spike_makes_a_shutdown() => Assert.That(
        Read(Hours(Running, "200,100,0.5,20,120,5", "200,100,9999,20,120,5", Running, Running, Running, Running)).Problem.Periods,
        Has.All.Matches<Period>(period => period is { Streams.Length: 2 }));

    [Test]
    public void An_hour_in_which_the_whole_plant_stands_keeps_its_share_of_the_year() => Assert.That(
        Read(Hours(Running, "20,20,0,20,20,-0.01", Running)).Problem.Periods.Select(period => (period.Streams.Length, period.Duration)),
        Is.EqualTo([(2, 1.0), (0, 1.0), (2, 1.0)]));

    [TestCase("200,100,,20,120,5", "column D", "'Oil' is blank")]
    [TestCase("200,100,10,,,", "column E", "'Feed' is blank")]
    [TestCase(",,,,,", "column B", "6 blank or bad readings at 1 of the 3")]
    [TestCase("Bad,Bad,Bad,Bad,Bad,Bad", "column B", "is 'Bad'")]
    [TestCase("200,#N/A,10,20,120,5", "column C", "'#N/A'")]
    [TestCase("-9999,100,10,20,120,5", "column B", "'-9999'")]
    [TestCase("200,100,-8,20,120,5", "column D", "too far from zero")]
    [TestCase("100,200,10,20,120,5", "column C", "against its usual direction")]
    public void A_bad_reading_is_named_and_may_be_skipped(string row, string place, string cause)
    {
        string log = Hours(Running, row, Running);
        Assert.That(Refusal(log).Faults, Has.Length.EqualTo(1).And.One.Contains($"Row 3, {place}").And.One.Contains(cause));
        Assert.That(Refusal(log).Message, Does.Contain("--skip-bad-readings"));

        ProblemFile file = ReadWith(log, Skipping);
        Assert.That(file.Problem.Periods.Select(period => (period.Name[^5..], period.Duration)),
            Is.EqualTo([("00:00", 1.0), ("02:00", 1.0)]));
        Assert.That(file.Warnings, Has.One.Contains(cause));
    }

    [Test]
    public void A_status_column_marks_bad_readings()
    {
        string log =
            Hours($"{Running},Good", $"{Running},Bad", $"{Running},Good").Replace(Heading, $"{Heading},Quality", StringComparison.Ordinal);
        Assert.That(Refusal(log).Message, Does.Contain("Row 3, column H").And.Contain("the status is 'Bad'"));
    }

    [Test]
    public void A_timestamp_that_comes_again_with_other_readings_is_refused() => Assert.That(
        Refusal($"{Hours(Running, Running)}\n2025-01-01 01:00,190,100,10,20,120,5").Message,
        Does.Contain("Row 4, column A").And.Contain("comes again"));

    [Test]
    public void A_year_of_hours_says_each_thing_once_with_its_count()
    {
        string[] rows = [.. Enumerable.Range(0, 8760).Select(hour => (hour % 100) switch
        {
            7 => "25,25,-0.02,20,120,5",
            9 => "200,100,10,20,Bad,5",
            _ => Running,
        })];
        ProblemFile file = ReadWith(Hours(rows), Skipping);
        Assert.That(file.Problem.Periods, Has.Length.EqualTo(8760 - 88));
        Assert.That(file.Warnings, Has.Length.EqualTo(4).And.One.Contains("'Oil' 88").And.One.Contains("88 blank or bad readings"));
    }

    private static string Hours(params string[] rows) =>
        string.Join('\n',
            [Heading, .. rows.Select((row, hour) => Invariant($"{new DateTime(2025, 1, 1).AddHours(hour):yyyy-MM-dd HH:mm},{row}"))]);
}

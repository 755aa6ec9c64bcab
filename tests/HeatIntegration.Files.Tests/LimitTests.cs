using HeatIntegration.Benchmarks.Inputs;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests;

/// <summary>The limits that are cheap to reach. The benchmarks' "limits" command passes them all.</summary>
internal sealed class LimitTests
{
    [TestCase("{\"periods\":[", "{},", Limits.Periods, "20,000 periods")]
    [TestCase("{\"periods\":[{\"streams\":[", "{},", Limits.StreamsInPeriod, "20,000 streams in one period")]
    [TestCase("{\"utilities\":[", "{},", Limits.Utilities, "1,000 utilities")]
    [TestCase("{\"heatPumps\":[", "{},", Limits.Machines, "100 heat pumps and stores")]
    [TestCase("{\"stores\":[", "{},", Limits.Machines, "100 heat pumps and stores")]
    [TestCase("Name,Ts,Tt,CP\nH,2,1,1\n\nStore,Cold,Hot\n", "Tank,40,80\n", Limits.Machines, "100 heat pumps and stores")]
    [TestCase("{\"name\":", "[", Limits.JsonDepth - 1, "32 levels")]
    [TestCase("Name,Ts,Tt,CP", ",", Limits.Columns - 4, "16,384 columns")]
    [TestCase("Name,Ts,Tt,CP\n", "H,2,1,1\n", Limits.StreamsInPeriod, "20,000 streams in one period")]
    public void One_past_a_limit_is_refused_for_that(string opening, string item, int limit, string words) =>
        Assert.That(Refusal(opening + string.Concat(Enumerable.Repeat(item, limit + 1))).Message, Does.Contain(words));

    [TestCase(Limits.Exchangers + 1, 1, "20,000 exchangers in a table")]
    [TestCase(Limits.ExchangersOnStream + 1, 1, "1,000 exchangers on one stream")]
    [TestCase(1000, 3001, "3,000,000 figures")]
    public void A_table_of_too_many_exchangers_is_refused(int exchangers, int periods, string words)
    {
        ProblemBuilder plant = new ProblemBuilder(10).ColdUtility("Water", 10, 20, 1);
        Enumerable.Range(0, periods).ToList().ForEach(period => plant.Period(Invariant($"P{period}")).Hot("H", 200, 100, 1));
        IEnumerable<string> rows = Enumerable.Range(1, exchangers).Select(place => Invariant($"E{place},H,{place},Water,5\n"));
        byte[] table = System.Text.Encoding.UTF8.GetBytes("Exchanger,Hot stream,Hot place,Cold stream,Area [m2]\n" + string.Concat(rows));
        Assert.That(
            Assert.Throws<InputFileException>(() => NetworkFile.Read(new MemoryStream(table), plant.Build()))!.Message,
            Does.Contain(words));
    }

    [Test]
    public void Too_many_rows_are_refused() => Assert.That(Refusal(new string('\n', Limits.Rows) + "x").Message, Does.Contain("1,000,000 rows"));

    [Test]
    public void A_far_cell_does_not_make_a_huge_grid() =>
        Assert.That(Refusal(Workbooks.Xlsx(("Data", ["""<row r="900000"><c r="XFD900000"><v>1</v></c></row>"""]))).Message, Does.Contain("cells"));

    [Test]
    public void Ten_thousand_streams_are_allowed() =>
        Assert.That(Read("Ts,Tt,CP\n" + string.Concat(Enumerable.Repeat("200,100,2\n", 10_000))).Problem.Periods[0].Streams, Has.Length.EqualTo(10_000));

    [Test]
    public void A_problem_that_could_not_be_read_back_is_not_written()
    {
        var builder = new ProblemBuilder(10).Hot("H", 200, 100, 1);
        Enumerable.Range(0, Limits.Utilities + 1).ToList().ForEach(index => builder.ColdUtility(Invariant($"U{index}"), 10, 20, 1));
        Assert.That(Assert.Throws<ProblemException>(() => JsonOf(builder.Build()))!.Message, Does.Contain("1,000 utilities"));
    }
}

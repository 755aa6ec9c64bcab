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
    [TestCase("{\"name\":", "[", Limits.JsonDepth - 1, "32 levels")]
    [TestCase("Name,Ts,Tt,CP", ",", Limits.Columns - 4, "16,384 columns")]
    [TestCase("Name,Ts,Tt,CP\n", "H,2,1,1\n", Limits.StreamsInPeriod, "20,000 streams in one period")]
    public void One_past_a_limit_is_refused_for_that(string opening, string item, int limit, string words) =>
        Assert.That(Refusal(opening + string.Concat(Enumerable.Repeat(item, limit + 1))).Message, Does.Contain(words));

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

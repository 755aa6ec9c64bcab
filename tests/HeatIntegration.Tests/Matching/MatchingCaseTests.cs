using System.Globalization;
using HeatIntegration.Files;
using HeatIntegration.Matching;

namespace HeatIntegration.Tests.Matching;

public class MatchingCaseTests
{
    private static IEnumerable<string[]> EdgeCases => File.ReadLines(CasePaths.Own("edge/expected.csv")).Skip(1).Select(line => line.Split(',')[..2]);

    [TestCaseSource(nameof(EdgeCases))]
    public void An_edge_case_has_its_expected_count(string name, string units)
    {
        foreach (var options in new[] { Matched.Options, Matched.Plain })
        {
            var result = ProblemFile.Read(CasePaths.Own($"edge/{name}.json")).Problem.Match(options);

            Assert.That(result.HasSolution ? result.Count.ToString(CultureInfo.InvariantCulture) : "infeasible", Is.EqualTo(units));
            Assert.That(result.IsOptimal, Is.EqualTo(result.HasSolution));
        }
    }

    [TestCase("matches", CountRule.Pairs, "pairsPlain30s", "pairsPlainProofSeconds")]
    [TestCase("matches", CountRule.Units, "unitsBest", "unitsPlainProofSeconds")]
    [TestCase("multiperiod", CountRule.Units, "unitsBest", "plainProofSeconds")]
    public void Every_public_optimum_that_the_plain_model_proved_is_proven(string folder, CountRule rule, string countColumn, string proofColumn)
    {
        string[][] table = [.. File.ReadLines(CasePaths.External($"{folder}/reference.csv")).Select(line => line.Split(','))];
        var (count, proof) = (Array.IndexOf(table[0], countColumn), Array.IndexOf(table[0], proofColumn));
        string[][] proven = [.. table.Skip(1).Where(row => row[proof] != "")];

        Assert.That(
            proven.Select(row => (row[0], Optimum($"{folder}/{row[0]}.json", rule))),
            Is.Not.Empty.And.EqualTo(proven.Select(row => (row[0], double.Parse(row[count], CultureInfo.InvariantCulture)))));
    }

    [TestCase("14sp1", 14)]
    [TestCase("20sp1", 19)]
    [TestCase("22sp1", 25)]
    [TestCase("23sp1", 22)]
    public void Cases_beyond_the_plain_model_are_proven(string name, int pairs) => Assert.That(Optimum($"matches/{name}.json", CountRule.Pairs), Is.EqualTo(pairs));

    private static double Optimum(string path, CountRule rule) => ProblemFile.Read(CasePaths.External(path)).Problem.Optimum(Matched.Options with { CountRule = rule });
}

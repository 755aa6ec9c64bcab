using HeatIntegration.Benchmarks.Inputs;

namespace HeatIntegration.Files.Tests;

/// <summary>A brief form of the benchmarks' "mutate" command, and what that has found.</summary>
internal sealed class MutationTests
{
    private static readonly MutationTarget[] Targets = MutationTarget.All(CasePaths.Own(""), []);

    [TestCase("tables", 600)]
    [TestCase("workbooks", 150)]
    [TestCase("problems", 600)]
    [TestCase("networks", 300)]
    public void Damaged_input_is_read_or_refused_with_the_documented_exception(string reader, int count)
    {
        MutationTarget target = Targets.Single(target => target.Name == reader);
        var mutator = new Mutator(seed: 1);
        Assert.That(Enumerable.Range(0, count).Count(_ => target.Accepts(target.Damage(mutator))), Is.InRange(1, count - 1));
    }
}

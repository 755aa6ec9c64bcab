using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Tests.Retrofit;

public class ChangeListerTests
{
    private static readonly Problem Plant = new ProblemBuilder(10).Hot("H", 200, 60, 10, 1).Cold("C", 40, 180, 10, 1)
        .ExchangerCost(1000, 100, 1, 0.2).SplitCost(700)
        .RetrofitCost(new(new(fixedCost: 50), maxAddedArea: 0.5, relocation: 300, removal: 40)).Build();

    [TestCase("ABCD", "")]
    [TestCase("BCDA", "A")]
    [TestCase("DBCA", "AD")]
    [TestCase("ACD", "")]
    public void TheFewestExchangersCountAsRelocated(string order, string expected) =>
        Assert.That(Relocations.Between(Train("ABCD"), Train(order), ["B", "C", "D"]), Is.EquivalentTo(expected.Select(name => $"{name}")));

    [Test]
    public void ALockedExchangerIsNeverTheOneThatMoved()
    {
        Network Locked(string order) => Train(order, unit => unit.WithLock(unit.Name == "A"));
        Assert.That(Relocations.Between(Locked("ABC"), Locked("BCA"), []), Is.EquivalentTo(["B", "C"]));
    }

    [Test]
    public void AnExchangerThatLostItsKnownUWasRelocated() =>
        Assert.That(Relocations.Between(Train("A", unit => unit.WithOverallCoefficient(1)), Train("A"), []), Is.EquivalentTo(["A"]));

    [Test]
    public void EachChangeHasItsPrice()
    {
        Network after = new NetworkBuilder().Exchanger("A", "H", "C", 14).Exchanger("B", "H", "C", 10).Exchanger("N", "H", "C", 5)
            .Route("H", "A", "B", "N").Route("C", "B", Route.Parallel("A", "N")).Build();
        var lister = new ChangeLister(Plant, Train("ABD"), after, ["B"]);
        (ChangeKind, string, double)[] expected =
        [
            (ChangeKind.New, "N", 1500), (ChangeKind.Relocated, "B", 300), (ChangeKind.Removed, "D", 40),
            (ChangeKind.Enlarged, "A", 450), (ChangeKind.Split, "C", 700),
        ];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                lister.Changes().Select(change => (change.Kind, change.Subject, Math.Round(change.Capital, 6))), Is.EqualTo(expected));
            Assert.That(lister.Changes()[0].Description, Does.Contain("on 'H' after 'B', before its target"));
            Assert.That(lister.Breach(), Is.Null);
        }
    }

    [TestCase(9, 1)]
    [TestCase(16, 1)]
    [TestCase(14, 2)]
    public void AreaOutsideTheRulesIsABreach(double area, int shells) => Assert.That(
        new ChangeLister(Plant, Train("A"), Train("A", unit => unit.WithArea(area).WithShells(shells)), []).Breach(), Does.Contain("'A'"));

    /// <summary>Exchangers of 10 m2 that the cold stream meets in this order, and the hot one in the order of their names.</summary>
    private static Network Train(string order, Func<Exchanger, Exchanger>? change = null)
    {
        string[] names = [.. order.Select(name => $"{name}")];
        var builder = new NetworkBuilder();
        Array.ForEach(names, name => builder.Add((change ?? (unit => unit))(new(name, "H", "C", area: 10))));
        return builder.Route("H", names.Order(StringComparer.Ordinal).Select(Route.Through))
            .Route("C", names.Select(Route.Through)).Build();
    }
}

namespace HeatIntegration.Tests.Layering;

public class LayeringTests
{
    private const int MostLooseFiles = 22;

    private static readonly string[] Layers =
    [
        "Domain", "Solvers", "Execution", "Numerics", "Intervals", "Targeting", "Matching", "Thermal", "Networks", "Economics",
        "Operation", "Design", "Operability", "Retrofit", "Equipment",
    ];

    [TestCaseSource(nameof(Layers))]
    public void A_layer_uses_only_those_before_it(string layer) =>
        Assert.That(UsesFrom($"{layer}/").Where(use => RankOf(use.Home) > RankOf(use.User)), Is.Empty);

    [Test]
    public void Every_folder_is_a_layer() =>
        Assert.That(Directory.EnumerateDirectories(TypeUses.Source).Select(Path.GetFileName), Is.EquivalentTo(Layers));

    [TestCase("Networks/Checking/", "Domain/", "Targeting/")]
    [TestCase("Targeting/Checking/", "Domain/")]
    [TestCase("Equipment/Checking/", "Domain/", "Targeting/", "Equipment/Built", "Equipment/EquipmentPlan.cs")]
    public void A_check_uses_nothing_of_the_searches(string check, params string[] allowed)
    {
        bool IsOwnOrInput(TypeUse use) =>
            use.Home.StartsWith(check, StringComparison.Ordinal)
            || Path.GetDirectoryName(use.Home) == "Networks"
            || (allowed.Any(folder => use.Home.StartsWith(folder, StringComparison.Ordinal)) && (use.IsPublic || RankOf(use.Home) == 0));
        Assert.That(UsesFrom(check).Where(use => !IsOwnOrInput(use)), Is.Empty);
    }

    [Test]
    public void No_search_uses_the_physics_of_the_network_check()
    {
        TypeUse[] uses =
        [
            .. TypeUses.All.Where(use => use.Home.StartsWith("Networks/Checking/", StringComparison.Ordinal) && !use.IsPublic),
        ];
        Assert.That(uses.Select(use => use.Type), Does.Contain("Passage").And.Contain("ExchangerSides"));
        Assert.That(uses.Select(use => use.User), Has.All.StartsWith("Networks/Checking/"));
    }

    [Test]
    public void The_numerical_codes_know_nothing_of_heat() =>
        Assert.That(
            UsesFrom("Numerics/").Where(use => RankOf(use.Home) == 0).Select(use => use.Type), Has.All.AnyOf("ValueRange", "Tolerance"));

    [Test]
    public void No_folder_has_many_loose_files() => Assert.That(
        Directory.EnumerateFiles(TypeUses.Source, "*.cs", SearchOption.AllDirectories).CountBy(file => Path.GetDirectoryName(file)!),
        Has.All.Property("Value").AtMost(MostLooseFiles));

    [Test]
    public void Nothing_below_a_layers_own_namespace_is_public() => Assert.That(
        typeof(ProblemBuilder).Assembly.GetTypes().Where(type => type.IsPublic && type.Namespace!.Count(letter => letter == '.') > 1),
        Is.Empty);

    [Test]
    public void The_core_depends_on_MathNet_alone() => Assert.That(
        typeof(ProblemBuilder).Assembly.GetReferencedAssemblies().Select(reference => reference.Name),
        Has.All.StartsWith("System.").Or.EqualTo("MathNet.Numerics"));

    private static TypeUse[] UsesFrom(string folder)
    {
        TypeUse[] uses = [.. TypeUses.All.Where(use => use.User.StartsWith(folder, StringComparison.Ordinal))];
        Assert.That(uses, Is.Not.Empty, "The compiler resolved no name there.");
        return uses;
    }

    /// <summary>The root comes after every layer.</summary>
    private static int RankOf(string file) => Array.IndexOf(Layers, file.Split('/')[0]) is >= 0 and var rank ? rank : Layers.Length;
}

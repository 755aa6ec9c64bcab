using System.Text.RegularExpressions;

namespace HeatIntegration.Tests;

public class LayeringTests
{
    private static readonly string[] Layers = ["Domain", "Solvers", "Execution", "Intervals", "Targeting", "Matching", "Networks", "Economics", "Operability"];
    private static readonly string Source = Path.Combine(CasePaths.Repository, "src", "HeatIntegration");

    private static Type[] Types => typeof(ProblemBuilder).Assembly.GetTypes();

    [TestCaseSource(nameof(Layers))]
    public void A_layer_uses_only_those_before_it(string layer)
    {
        // Code reaches a sibling namespace only by naming it, but sees the root's types without a using.
        var later = Layers.SkipWhile(name => name != layer).Skip(1).Select(name => $@"HeatIntegration\.{name}|(?<!\.){name}(?=\.[A-Z])");
        var root = Types.Where(type => type is { Namespace: "HeatIntegration", IsNested: false }).Select(type => $@"(?<!\.){Regex.Escape(type.Name)}");
        var forbidden = new Regex($@"\b({string.Join('|', later.Concat(root))})\b");
        var uses = Directory.EnumerateFiles(Path.Combine(Source, layer), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => File.ReadLines(file).Select(line => line.Split("//")[0]).Where(line => forbidden.IsMatch(line)), (file, line) => $"{Path.GetFileName(file)}: {line}");
        Assert.That(uses, Is.Empty);
    }

    [Test]
    public void Every_folder_is_a_layer() =>
        Assert.That(Directory.EnumerateDirectories(Source).Select(Path.GetFileName), Is.EquivalentTo(Layers));

    [Test]
    public void Nothing_below_a_layers_own_folder_is_public() =>
        Assert.That(Types.Where(type => type.IsPublic && type.Namespace!.Count(letter => letter == '.') > 1), Is.Empty);

    [Test]
    public void The_core_depends_on_MathNet_alone() => Assert.That(
        typeof(ProblemBuilder).Assembly.GetReferencedAssemblies().Select(reference => reference.Name),
        Has.All.StartsWith("System.").Or.EqualTo("MathNet.Numerics"));
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeatIntegration.Tests.Layering;

/// <summary>A file of the core that uses a type, and the file that declares it. Paths are relative to the core.</summary>
internal sealed record TypeUse(string User, string Type, string Home, bool IsPublic);

/// <summary>Has the compiler resolve every name in the core, so that neither a namespace nor <c>var</c> can hide a use.</summary>
internal static class TypeUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public static string Source { get; } = Path.Combine(CasePaths.Repository, "src", "HeatIntegration");

    public static TypeUse[] All { get; } = Find();

    private static TypeUse[] Find()
    {
        SyntaxTree[] trees = [.. Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "MathNet" or "netstandard")
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Core", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], references);
        return [.. trees.AsParallel().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree))).Distinct()];
    }

    private static SyntaxTree Parse(string file) =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: Path.GetRelativePath(Source, file).Replace('\\', '/'));

    private static IEnumerable<TypeUse> UsesIn(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
        let symbol = model.GetSymbolInfo(node).Symbol
        let type = symbol as INamedTypeSymbol ?? symbol?.ContainingType
        where type is { IsAnonymousType: false, IsTupleType: false, DeclaringSyntaxReferences: [_, ..] }
        let home = type.DeclaringSyntaxReferences[0].SyntaxTree.FilePath
        select new TypeUse(model.SyntaxTree.FilePath, type.Name, home, type.DeclaredAccessibility == Accessibility.Public);
}

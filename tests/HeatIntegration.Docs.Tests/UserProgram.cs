using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeatIntegration.Docs.Tests;

/// <summary>Compiles and runs source as a user's console project would: implicit usings, nullable on, and only the public API.</summary>
internal static class UserProgram
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>What it prints when run in a scratch folder that holds the repository's problem files.</summary>
    public static string Run(IEnumerable<string> parts, params string[] otherFiles)
    {
        using var scratch = new ScratchFolder();
        return RunIn(scratch, parts, otherFiles);
    }

    public static string RunIn(ScratchFolder scratch, IEnumerable<string> parts, params string[] otherFiles)
    {
        var entry = Compile([ImplicitUsings, Join(parts), .. otherFiles]).EntryPoint!;
        var (folder, console) = (Environment.CurrentDirectory, Console.Out);
        using var printed = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        try
        {
            Environment.CurrentDirectory = scratch.FullName;
            Console.SetOut(printed);
            Assert.That(entry.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null), Is.Null.Or.Zero, "exit code");
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
        }
    }

    private static Assembly Compile(string[] files)
    {
        var compilation = CSharpCompilation.Create(
            $"Snippet{Guid.NewGuid():N}",
            files.Select(file => CSharpSyntaxTree.ParseText(file)),
            References,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        var faults = compilation.Emit(image).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id != "CS1701");
        Assert.That(faults.Select(Describe), Is.Empty);
        return Assembly.Load(image.ToArray());
    }

    // C# wants all usings first and all types last.
    private static string Join(IEnumerable<string> parts)
    {
        var units = parts.Select(part => SyntaxFactory.ParseCompilationUnit(part)).ToList();
        var usings = units.SelectMany(unit => unit.Usings).Select(directive => directive.ToString()).Distinct();
        var members = units.SelectMany(unit => unit.Members).OrderBy(member => member is not GlobalStatementSyntax);
        return string.Join('\n', usings.Concat(members.Select(member => member.ToFullString())));
    }

    private static string Describe(Diagnostic fault) =>
        $"{fault.Id} {fault.GetMessage(CultureInfo.InvariantCulture)} in: {fault.Location.SourceTree?.GetText().Lines[fault.Location.GetLineSpan().StartLinePosition.Line]}";
}

namespace HeatIntegration.Docs.Tests;

/// <summary>One program on a page: a <c>csharp</c> block, the <c>csharp continued</c> blocks after it, and the <c>text output</c> blocks that say what it prints.</summary>
public sealed record Snippet(string Place, List<string> Parts, List<string> Outputs)
{
    public static List<Snippet> On(string pageName, string page)
    {
        var snippets = new List<Snippet>();
        foreach (var (kind, text, line) in CodeBlock.On(page))
        {
            switch (kind)
            {
                case "csharp continued":
                    snippets[^1].Parts.Add(text);
                    break;
                case "text output":
                    snippets[^1].Outputs.Add(text);
                    break;
                case var _ when kind.StartsWith("cs", StringComparison.Ordinal) && kind != "csv":
                    snippets.Add(new($"{pageName} line {line}", [text], []));
                    break;
            }
        }

        return snippets;
    }

    public override string ToString() => Place;
}

using System.Text.RegularExpressions;

namespace HeatIntegration.Docs.Tests;

/// <summary>One program on a page: a <c>csharp</c> block, the <c>csharp continued</c> blocks after it, and the <c>text output</c> blocks that say what it prints.</summary>
public sealed partial record Snippet(string Place, List<string> Parts, List<string> Outputs)
{
    public static List<Snippet> On(string pageName, string page)
    {
        var snippets = new List<Snippet>();
        foreach (Match block in Block().Matches(page))
        {
            string text = block.Groups["text"].Value;
            switch (block.Groups["kind"].Value)
            {
                case "csharp continued":
                    snippets[^1].Parts.Add(text);
                    break;
                case "text output":
                    snippets[^1].Outputs.Add(text);
                    break;
                case var kind when kind.StartsWith("cs", StringComparison.Ordinal) && kind != "csv":
                    snippets.Add(new($"{pageName} line {page.AsSpan(0, block.Index).Count('\n') + 1}", [text], []));
                    break;
            }
        }

        return snippets;
    }

    public override string ToString() => Place;

    [GeneratedRegex(@"^ *```(?<kind>[^\n]*)\n(?<text>.*?)^ *```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}

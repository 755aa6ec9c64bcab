using System.Text.RegularExpressions;

namespace HeatIntegration.Docs.Tests;

/// <summary>A fenced block of a page: the words after its opening fence, its text, and the line on which it starts.</summary>
internal sealed partial record CodeBlock(string Kind, string Text, int Line)
{
    public string[] Lines => Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<CodeBlock> On(string page) => Fenced().Matches(page).Select(block =>
        new CodeBlock(block.Groups["kind"].Value, block.Groups["text"].Value, page.AsSpan(0, block.Index).Count('\n') + 1));

    [GeneratedRegex(@"^ *```(?<kind>[^\n]*)\n(?<text>.*?)^ *```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();
}

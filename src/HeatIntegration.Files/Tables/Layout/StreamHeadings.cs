using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>
/// Cuts headings such as "Rinse return T in" into a stream and a measure. Any word may be part of a name,
/// so the cut is the one whose stream the most headings share.
/// </summary>
internal static partial class StreamHeadings
{
    private const int Longest = 120;

    public static Label[] Split(Label[] headings, Func<string, Label> labelOf)
    {
        List<Cut>[] cuts =
            Array.ConvertAll(headings, label => CutsOf(label.Stated ?? label.Text, labelOf).DistinctBy(cut => cut.Key).ToList());
        var votes = cuts.SelectMany(ways => ways).CountBy(cut => cut.Key).ToDictionary();

        // "Supply temperature" and "Target temperature" are whole as they are, and name no stream "temperature".
        var needed = cuts.Where((_, index) => !IsWhole(headings[index])).SelectMany(ways => ways).Select(cut => cut.Key).ToHashSet();
        return [.. headings.Zip(cuts, (label, ways) => Likeliest(ways) is { } cut ? label.OfStream(cut.Stream, cut.Measure) : label)];

        Cut? Likeliest(List<Cut> ways) =>
            ways.Where(cut => votes[cut.Key] > 1 && needed.Contains(cut.Key)).MaxBy(cut => (votes[cut.Key], -cut.Stream.Length));
    }

    private static bool IsWhole(Label label) => label is { Field: not Field.None, Qualifier: "", StrangeUnit: null };

    private static IEnumerable<Cut> CutsOf(string heading, Func<string, Label> labelOf)
    {
        if (heading.Length > Longest)
        {
            return [];
        }

        Match ending = Ending().Match(heading);
        (string words, string unit) = (heading[..ending.Index], ending.Groups["unit"].Value);
        return Gap().Matches(words)
            .Select(gap => (Before: words[..gap.Index], After: words[(gap.Index + gap.Length)..]))
            .SelectMany(parts =>
                new Cut[] { new(parts.Before, labelOf(parts.After + unit)), new(parts.After, labelOf(parts.Before + unit)) })
            .Where(cut =>
                cut.Key != "" && cut.Measure.Qualifier == "" && (cut.Measure.Field.IsNumeric() || cut.Measure.Field == Field.Type))
            .Where(cut => cut.Measure.StrangeUnit is null || unit != "");
    }

    /// <summary>A unit in brackets, after what a control system adds to the name of a tag.</summary>
    [GeneratedRegex(
        @"([._:](pv|value|val|meas|avg))?(?<unit> ?(\[[^\[\]]*\]|\(([^()]|\([^()]*\))*\)))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Ending();

    [GeneratedRegex(@"[ _.:,/\\|–-]+|(?<=[\p{Ll}\d])(?=\p{Lu})")]
    private static partial Regex Gap();

    private sealed record Cut(string Stream, Label Measure)
    {
        public string Key { get; } = Vocabulary.KeyOf(Stream);
    }
}

using HeatIntegration.Reports.Html;

namespace HeatIntegration.Reports;

/// <summary>Writes a result up as one HTML page that needs no other file, no network and no script. Thread-safe.</summary>
/// <remarks>The page has the parts that the result has. Of more than 24 periods it shows a few telling ones in full, and totals over all.</remarks>
public static class HtmlReport
{
    /// <summary>The whole page.</summary>
    public static string ToHtml(SynthesisResult result) => ReportPage.Render(new(result));

    /// <summary>Writes the page to a file, whole or not at all.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(SynthesisResult result, string path) => TextFile.Write(path, ToHtml(result));
}

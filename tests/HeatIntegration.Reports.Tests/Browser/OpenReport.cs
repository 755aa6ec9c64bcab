using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace HeatIntegration.Reports.Tests.Browser;

/// <summary>A page opened from a local file, with everything that it did wrong while open.</summary>
internal sealed class OpenReport(IPage page) : IAsyncDisposable
{
    private const string InDejaVu = "body, svg { font-family: 'DejaVu Sans', Arial, 'Liberation Sans', sans-serif !important; }";

    private readonly string path = Path.Combine(Path.GetTempPath(), $"heatint-{Guid.NewGuid():N}.html");
    private readonly ConcurrentQueue<string> complaints = [];

    public IPage Page => page;

    /// <summary>Console messages, errors and requests for anything but the file itself.</summary>
    public IEnumerable<string> Complaints => complaints;

    public static Task<OpenReport> OfAsync(SynthesisResult result, bool runsScripts = true) => OfAsync(HtmlReport.ToHtml(result), runsScripts);

    public static async Task<OpenReport> OfAsync(string html, bool runsScripts = true)
    {
        var report = new OpenReport(await Chromium.PageAsync(runsScripts));
        await report.LoadAsync(html);
        return report;
    }

    /// <summary>Every label that overlaps another or is clipped, in any period, as the browser has laid them out.</summary>
    /// <remarks>It looks again in DejaVu Sans, whose faults an installed Arial or Liberation Sans would hide.</remarks>
    public async Task<string[]> CollisionsAsync()
    {
        using var script = new StreamReader(typeof(OpenReport).Assembly.GetManifestResourceStream("collisions.js")!);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        string search = await script.ReadToEndAsync();
        string[] asWritten = await page.EvaluateAsync<string[]>(search);
        IElementHandle style = await page.AddStyleTagAsync(new() { Content = InDejaVu });
        string[] inDejaVu = await page.EvaluateAsync<string[]>(search);
        await style.EvaluateAsync("style => style.remove()");
        return [.. asWritten, .. inDejaVu.Except(asWritten).Select(fault => $"{fault} in DejaVu Sans")];
    }

    public async ValueTask DisposeAsync()
    {
        page.Console -= OnConsole;
        page.PageError -= OnError;
        page.Request -= OnRequest;
        File.Delete(path);
        await page.EmulateMediaAsync(new() { Media = Media.Screen });
        await page.Mouse.MoveAsync(0, 0);
    }

    private async Task LoadAsync(string html)
    {
        await File.WriteAllTextAsync(path, html);
        page.Console += OnConsole;
        page.PageError += OnError;
        page.Request += OnRequest;
        await page.GotoAsync(new Uri(path).AbsoluteUri);
    }

    private void OnConsole(object? sender, IConsoleMessage message) => complaints.Enqueue($"console: {message.Text}");

    private void OnError(object? sender, string error) => complaints.Enqueue($"error: {error}");

    private void OnRequest(object? sender, IRequest request)
    {
        if (request.Url != new Uri(path).AbsoluteUri)
        {
            complaints.Enqueue($"request: {request.Url}");
        }
    }
}

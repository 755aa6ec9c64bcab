using Microsoft.Playwright;

namespace HeatIntegration.Reports.Tests.Browser;

/// <summary>One headless Chromium for all the tests of this namespace, which are skipped where there is none.</summary>
[SetUpFixture]
public sealed class Chromium
{
    private const string Setting = "HEATINT_CHROMIUM";
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    private static readonly string[] Offline = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private static IPlaywright? playwright;
    private static IBrowser? browser;
    private static IPage? sharedPage;

    [OneTimeSetUp]
    public async Task Start()
    {
        if (Find() is { } path)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Offline });
        }
    }

    [OneTimeTearDown]
    public async Task Stop()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>A page to load a report into. Those that may run scripts are one and the same, since a new one takes longer than most tests.</summary>
    internal static async Task<IPage> PageAsync(bool runsScripts)
    {
        if (browser is null)
        {
            Assert.Ignore($"Install Chromium, or set {Setting} to its path, to run this test.");
        }

        var options = new BrowserNewPageOptions { JavaScriptEnabled = runsScripts, ViewportSize = new() { Width = 1400, Height = 900 } };
        return runsScripts ? sharedPage ??= await browser.NewPageAsync(options) : await browser.NewPageAsync(options);
    }

    private static string? Find() => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } path
        ? path
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
}

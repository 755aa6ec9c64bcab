using HeatIntegration.Execution;

namespace HeatIntegration.Cli.Display;

/// <summary>One line on a live terminal that shows where the search stands, and is wiped when it ends.</summary>
internal sealed class ProgressLine : IProgress<SearchProgress>, IDisposable
{
    // A line that wraps cannot be rewritten.
    private const int Width = 79;
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly TextWriter writer;
    private readonly Func<string> clock;
    private readonly Timer timer;
    private volatile SearchProgress? latest;
    private bool isShown;
    private bool isClosed;

    public ProgressLine(TextWriter writer, Func<string> clock)
    {
        (this.writer, this.clock) = (writer, clock);
        timer = new(_ => Draw(), null, Refresh, Refresh);
    }

    public void Report(SearchProgress value)
    {
        bool isNewStage = value.Stage != latest?.Stage;
        latest = value;
        if (isNewStage)
        {
            Draw();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            timer.Dispose();
            if (isShown)
            {
                writer.Write($"\r{"",Width}\r");
            }
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (!isClosed && latest is { } now)
            {
                string?[] parts = [now.Best is { } best ? $"best {Printable.Brief(best)}" : null, now.Bound is { } bound ? $"bound {Printable.Brief(bound)}" : null, clock()];
                writer.Write("\r" + Printable.Line($"{now.Stage}: {string.Join(", ", parts.OfType<string>())} (Ctrl+C stops)").PadRight(Width)[..Width]);
                isShown = true;
            }
        }
    }
}

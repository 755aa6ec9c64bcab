using System.Diagnostics;

namespace HeatIntegration.Execution;

/// <summary>Adds up, over all threads, the time that searches spend in each phase. They are timed only while one is in use.</summary>
internal sealed class PhaseTimers : IDisposable
{
    private static readonly AsyncLocal<PhaseTimers?> InUse = new();

    private readonly long[] ticks = new long[Enum.GetValues<Phase>().Length];
    private readonly long[] counts = new long[Enum.GetValues<Phase>().Length];

    /// <summary>Times the searches that the caller starts, until it is disposed.</summary>
    public PhaseTimers() => InUse.Value = this;

    public static PhaseTimers? Current => InUse.Value;

    public TimeSpan TimeIn(Phase phase) => Stopwatch.GetElapsedTime(0, ticks[(int)phase]);

    public long CountOf(Phase phase) => counts[(int)phase];

    public Lap Start(Phase phase) => new(this, phase, Stopwatch.GetTimestamp());

    public void Dispose() => InUse.Value = null;

    /// <summary>One stay in a phase. The default times nothing.</summary>
    internal readonly struct Lap(PhaseTimers? timers, Phase phase, long started) : IDisposable
    {
        public void Dispose()
        {
            if (timers is not null)
            {
                Interlocked.Add(ref timers.ticks[(int)phase], Stopwatch.GetTimestamp() - started);
                Interlocked.Increment(ref timers.counts[(int)phase]);
            }
        }
    }
}

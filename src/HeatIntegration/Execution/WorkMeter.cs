namespace HeatIntegration.Execution;

/// <summary>Counts one thread's arithmetic, for budgets that must not depend on the clock. Not thread-safe.</summary>
internal sealed class WorkMeter
{
    /// <summary>About a second of one core's work.</summary>
    public const long Second = 2_000_000_000;

    /// <summary>The work of looking at one exchanger in one period.</summary>
    private const long Look = 200;

    private readonly PhaseTimers? timers = PhaseTimers.Current;

    public long Work { get; private set; }

    public void Add(long work) => Work += work;

    public void AddLooks(long exchangers) => Work += Look * exchangers;

    /// <summary>Puts the time until the result is disposed down to a phase, if a profile is being taken.</summary>
    public PhaseTimers.Lap Time(Phase phase) => timers?.Start(phase) ?? default;
}

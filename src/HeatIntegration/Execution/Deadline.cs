using System.Diagnostics;

namespace HeatIntegration.Execution;

/// <summary>A time limit and a cancellation token as one thing to ask. Immutable, and safe to share between threads.</summary>
internal sealed class Deadline
{
    // As good as no limit, and far from overflowing when it is added to or multiplied.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(36500);

    private readonly long started;
    private readonly TimeSpan limit;

    /// <summary>Starts the clock.</summary>
    public Deadline(TimeSpan timeLimit, CancellationToken token = default)
        : this(Stopwatch.GetTimestamp(), timeLimit < Longest ? timeLimit : Longest, token)
    {
    }

    private Deadline(long started, TimeSpan limit, CancellationToken token)
    {
        this.started = started;
        this.limit = limit;
        Token = token;
    }

    public CancellationToken Token { get; }

    /// <summary>The time since the clock was started, which a share has in common with the whole.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Never negative.</summary>
    public TimeSpan Remaining => TimeSpan.FromTicks(Math.Max(0, (limit - Elapsed).Ticks));

    public bool IsOver => Token.IsCancellationRequested || Elapsed >= limit;

    /// <summary>Why it is over; <see cref="StopReason.Completed"/> while it is not.</summary>
    public StopReason Reason => Token.IsCancellationRequested ? StopReason.Cancelled : IsOver ? StopReason.TimeLimit : StopReason.Completed;

    /// <summary>A deadline that ends once this fraction of the remaining time has passed.</summary>
    public Deadline Share(double fraction) => Within(Remaining * Math.Clamp(fraction, 0, 1));

    /// <summary>A deadline that ends after this time, or with this one if that is sooner.</summary>
    public Deadline Within(TimeSpan time) => time < Remaining ? new Deadline(started, Elapsed + time, Token) : this;

    /// <summary>The same time limit under another token, usually one linked to this one's.</summary>
    public Deadline With(CancellationToken token) => new(started, limit, token);
}

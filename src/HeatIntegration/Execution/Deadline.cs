using System.Diagnostics;

namespace HeatIntegration.Execution;

/// <summary>A time limit and a cancellation token as one thing to ask. Safe to share between threads.</summary>
internal sealed class Deadline
{
    // As good as no limit, and far from overflowing when it is added to or multiplied.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(36500);

    private readonly long started;
    private readonly TimeSpan limit;
    private readonly Deadline? whole;
    private volatile bool hasCutIn;

    /// <summary>Starts the clock.</summary>
    public Deadline(TimeSpan timeLimit, CancellationToken token = default)
        : this(Stopwatch.GetTimestamp(), timeLimit < Longest ? timeLimit : Longest, null, token)
    {
    }

    private Deadline(long started, TimeSpan limit, Deadline? whole, CancellationToken token)
    {
        this.started = started;
        this.limit = limit;
        this.whole = whole;
        Token = token;
    }

    public CancellationToken Token { get; }

    /// <summary>The time since the clock was started, which a share has in common with the whole.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Never negative.</summary>
    public TimeSpan Remaining => TimeSpan.FromTicks(Math.Max(0, (limit - Elapsed).Ticks));

    public bool IsOver
    {
        get
        {
            bool isOver = Token.IsCancellationRequested || Elapsed >= limit;
            if (isOver)
            {
                CutIn();
            }

            return isOver;
        }
    }

    /// <summary>Why it is over; <see cref="StopReason.Completed"/> while it is not.</summary>
    public StopReason Reason => !IsOver ? StopReason.Completed : ReasonOr(StopReason.TimeLimit);

    /// <summary>A search's own reason for ending, unless the clock steered it: under this deadline, or any share of it.</summary>
    public StopReason ReasonOr(StopReason own) =>
        Token.IsCancellationRequested ? StopReason.Cancelled : hasCutIn ? StopReason.TimeLimit : own;

    /// <summary>Records that the clock has changed the course of the work, so that another run may end differently.</summary>
    public void CutIn()
    {
        for (Deadline? deadline = this; deadline is { hasCutIn: false }; deadline = deadline.whole)
        {
            deadline.hasCutIn = true;
        }
    }

    /// <summary>A deadline that ends once this fraction of the remaining time has passed.</summary>
    public Deadline Share(double fraction) => Within(Remaining * Math.Clamp(fraction, 0, 1));

    /// <summary>A deadline that ends after this time, or with this one if that is sooner.</summary>
    public Deadline Within(TimeSpan time) => new(started, time < Remaining ? Elapsed + time : limit, this, Token);

    /// <summary>The same time limit under another token, usually one linked to this one's.</summary>
    public Deadline With(CancellationToken token) => new(started, limit, this, token);
}

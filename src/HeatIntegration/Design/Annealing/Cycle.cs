using HeatIntegration.Execution;

namespace HeatIntegration.Design.Annealing;

/// <summary>Paces a chain's annealing cycles. Each has more moves than the last, and is hurried where it would take too much work or time.</summary>
/// <param name="meter">Counts the chain's work.</param>
/// <param name="fewestMoves">In the first cycle.</param>
/// <param name="mostMoves">In any cycle.</param>
/// <param name="deadline">The chain's. It is told when the clock hurries a cycle, so that the result says so.</param>
internal sealed class Cycle(WorkMeter meter, double fewestMoves, double mostMoves, Deadline deadline)
{
    private const double Growth = 1.6;

    /// <summary>The part of a cycle's time in which the clock has no say, so that a brief pause changes no result.</summary>
    private const double Grace = 0.1;

    private double length;
    private long moves;
    private long startWork;
    private double mostWork;
    private TimeSpan startTime;
    private TimeSpan mostTime;

    public bool HasBegun => length > 0;

    /// <summary>Whether it has room for another move.</summary>
    public bool HasMovesLeft => moves + 1 <= length;

    /// <summary>The part of its moves that it has made.</summary>
    public double MoveProgress => moves / length;

    /// <summary>The mean work of its moves.</summary>
    public double WorkPerMove => (double)(meter.Work - startWork) / Math.Max(1, moves);

    /// <summary>Starts the next cycle, which may take so much work and such a part of the time that is left.</summary>
    public void Begin(double work, double timeShare)
    {
        length = Math.Clamp(Growth * length, fewestMoves, mostMoves);
        moves = 0;
        startWork = meter.Work;
        mostWork = work;
        startTime = deadline.Elapsed;
        mostTime = (deadline.Remaining * timeShare) + TimeSpan.FromTicks(1);
    }

    /// <summary>Counts a move, and returns how far the cycle has come: 0 at its start and 1 at its planned end. Infinite before the first.</summary>
    public double Tick()
    {
        if (!HasBegun)
        {
            return double.PositiveInfinity;
        }

        moves++;
        double planned = Math.Max(MoveProgress, (meter.Work - startWork) / mostWork);
        double timed = (((deadline.Elapsed - startTime) / mostTime) - Grace) / (1 - Grace);
        if (timed > planned)
        {
            deadline.CutIn();
        }

        return Math.Max(planned, timed);
    }
}

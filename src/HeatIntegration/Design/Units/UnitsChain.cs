using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Units;

/// <summary>Anneals towards a network that serves every period with the fewest exchangers.</summary>
/// <remarks>
/// The energy is the exchangers plus a penalty for the heat that is not placed. In each cycle the penalty starts so low that the network
/// sheds exchangers and reorganises, and rises until the last deficit is worth one. The network never has more than the best so far.
/// </remarks>
internal sealed class UnitsChain : IChain
{
    /// <summary>In exchangers.</summary>
    private const double Temperature = 0.27;

    /// <summary>The deficit that is worth an exchanger: at the start of the hottest cycle, and at the end of each.</summary>
    private const double FirstUnitDeficit = 0.05, LastUnitDeficit = 1e-4;

    /// <summary>
    /// How far up that range a cycle starts: the first from a piping that is worth keeping, the least for one that is short of work,
    /// and the least that chance leaves. A first cycle with nothing to keep starts at the top, and builds from the few exchangers left.
    /// </summary>
    private const double HeatIfOrdered = 0.8, LeastHeat = 0.2, HeatNoise = 0.4;

    /// <summary>Moves for each exchanger: in the first cycle, in the longest, and in one that can afford to start at its hottest.</summary>
    private const double FewestMoves = 12, MostMoves = 200, MovesForFullHeat = 60;

    /// <summary>Beyond this size, a first cycle with nothing to keep has more moves for each exchanger, by the size squared.</summary>
    private const double SmallSize = 40;

    /// <summary>The first cycle builds the network that the others only improve, so it may take more work but less of the time.</summary>
    private const double FirstWork = 24.0 * WorkMeter.Second, LaterWork = 6.0 * WorkMeter.Second, FirstTime = 0.45, LaterTime = 0.9;

    /// <summary>
    /// How far past its end a cycle runs: while it could still win, until its penalty stops rising, and with no network yet.
    /// </summary>
    private const double OverrunIfHopeful = 2, OverrunOfPenalty = 3, OverrunIfEmptyHanded = 4;

    /// <summary>
    /// The part of the moves that add exchangers to a network with a deficit: past a cycle's end, with no network yet, and else.
    /// </summary>
    private const double AddsIfLate = 0.8, AddsIfEmptyHanded = 0.5, Adds = 0.25;

    /// <summary>The part of those that add a handful, with no network yet and else.</summary>
    private const double GrowsIfEmptyHanded = 0.35, Grows = 0.15;

    /// <summary>Of the other moves, a draw below the first removes and one below the second replaces. The rest repipe.</summary>
    private const double RemovesBelow = 0.33, ReplacesBelow = 0.48;

    /// <summary>The part of the moves that remove or replace, while a first network is built. Without them it only ever grows.</summary>
    private const double TakesAwayIfEmptyHanded = 0.4;

    /// <summary>The chances that a cycle starts afresh, and from the best network.</summary>
    private const double RestartChance = 0.15, ReturnChance = 0.4;

    /// <summary>Only a network this small is found again soon enough to be worth starting afresh.</summary>
    private const int MostToRestart = 30;

    private const double ShareForOrdering = 0.2;

    private readonly Candidate start;
    private readonly bool startIsOrdered;
    private readonly RandomSource random;
    private readonly Deadline deadline;
    private readonly UnitMoves moves;
    private readonly Cycle cycle;
    private double firstUnitDeficit;
    private bool mayEqualBest;

    /// <summary>Whether the best network came from annealing, and so is worth going back to.</summary>
    private bool hasAnnealedBest;

    /// <param name="start">Where to begin, with its loads. It is not changed.</param>
    /// <param name="startIsOrdered">Whether its piping is worth keeping.</param>
    /// <param name="random">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public UnitsChain(Candidate start, bool startIsOrdered, RandomSource random, Deadline deadline)
    {
        this.start = start;
        this.startIsOrdered = startIsOrdered;
        this.random = random;
        this.deadline = deadline;
        moves = new(start.Problem, random, deadline);
        double firstMoves = startIsOrdered ? FewestMoves : FewestMoves * Math.Pow(Size / SmallSize, 2);
        cycle = new(Meter, Math.Clamp(firstMoves, FewestMoves, MostMoves) * Size, MostMoves * Size, deadline);
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public WorkMeter Meter => moves.Meter;

    private Candidate Current => moves.Current;

    private int Size => start.Exchangers + 5;

    private double Ceiling => BestScore + (mayEqualBest ? Tolerance.WeightGap : -Tolerance.WeightGap);

    public void Learn(Candidate best, double score)
    {
        Best = best;
        BestScore = score;
        hasAnnealedBest = cycle.HasBegun;
    }

    public void Advance()
    {
        double progress = cycle.Tick();
        if (IsCycleOver(progress))
        {
            BeginCycle();
        }
        else
        {
            double cooled = Math.Pow(LastUnitDeficit / firstUnitDeficit, Math.Min(progress, OverrunOfPenalty));
            moves.Aim(firstUnitDeficit * cooled * Math.Sqrt(start.Points.Length), mendsAnything: progress > 1);
            KeepIfBest();
            moves.Try(ChooseMove(progress), Temperature * random.Uphill(), Ceiling);
        }

        KeepIfBest();
    }

    private bool IsCycleOver(double progress)
    {
        bool couldStillWin = !Current.IsServed && Current.Weight + 1 < BestScore;
        return !cycle.HasBegun
            || (hasAnnealedBest ? progress > (couldStillWin ? OverrunIfHopeful : 1) : cycle.MoveProgress > OverrunIfEmptyHanded);
    }

    private UnitMove ChooseMove(double progress)
    {
        double draw = random.NextDouble();
        if (Current.Exchangers == 0)
        {
            return UnitMove.Add;
        }

        if (Current.Weight > Ceiling)
        {
            return UnitMove.Shed;
        }

        if (!hasAnnealedBest && !startIsOrdered && progress < 1 && random.Chance(TakesAwayIfEmptyHanded))
        {
            return draw * ReplacesBelow < RemovesBelow ? UnitMove.Remove : UnitMove.Replace;
        }

        if (!Current.IsServed && draw < (progress > 1 ? AddsIfLate : hasAnnealedBest ? Adds : AddsIfEmptyHanded))
        {
            return random.Chance(hasAnnealedBest ? Grows : GrowsIfEmptyHanded) ? UnitMove.Grow : UnitMove.Add;
        }

        return draw < RemovesBelow ? UnitMove.Remove : draw < ReplacesBelow ? UnitMove.Replace : UnitMove.Repipe;
    }

    private void BeginCycle()
    {
        double heat = cycle.HasBegun ? DrawHeat() : startIsOrdered ? HeatIfOrdered : 1;
        firstUnitDeficit = LastUnitDeficit * Math.Pow(FirstUnitDeficit / LastUnitDeficit, heat);
        mayEqualBest = random.Chance(0.5);
        if (!cycle.HasBegun || (Current.Exchangers < MostToRestart && random.Chance(RestartChance)))
        {
            Candidate fresh = start.Clone();
            if (!startIsOrdered)
            {
                new OrderAnnealer(fresh, random, Meter).Run(deadline.Share(ShareForOrdering));
            }

            moves.Restart(fresh);
        }
        else if (hasAnnealedBest && random.Chance(ReturnChance))
        {
            Current.CopyFrom(Best!);
        }

        cycle.Begin(cycle.HasBegun ? LaterWork : FirstWork, hasAnnealedBest ? LaterTime : FirstTime);
    }

    /// <summary>A large network has no time to recover from much heat.</summary>
    private double DrawHeat()
    {
        double affordableMoves = LaterWork / cycle.WorkPerMove / Size;
        return Math.Min(1, LeastHeat + Math.Sqrt(affordableMoves / MovesForFullHeat)) * random.Between(HeatNoise, 1);
    }

    private void KeepIfBest()
    {
        if (Current.IsServed && Current.Weight is var weight && weight < BestScore - Tolerance.WeightGap && Current.IsBuildable)
        {
            Best = Current.Clone();
            BestScore = weight;
            hasAnnealedBest = true;
        }
    }
}

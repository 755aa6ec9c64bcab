using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Anneals towards a network that serves every period with the fewest units.</summary>
/// <remarks>
/// The energy is the units plus a penalty for the heat that is not placed. In each cycle the penalty starts so low that the network sheds units
/// and reorganises, and rises until the last deficit is worth a unit. The network never has more units than the best so far.
/// </remarks>
internal sealed class UnitsChain : IChain
{
    /// <summary>In units.</summary>
    private const double Temperature = 0.27;

    /// <summary>The deficit that is worth a unit: at the start of the hottest cycle, and at the end of each.</summary>
    private const double FirstUnitDeficit = 0.05, LastUnitDeficit = 1e-4;

    /// <summary>Moves for each unit: in the first cycle, in the longest, and in one that can afford to start at its hottest.</summary>
    private const double FewestMoves = 12, MostMoves = 200, MovesForFullHeat = 60;

    /// <summary>The first cycle builds the network that the others only improve, so it may take longer.</summary>
    private const double FirstWork = 24.0 * Rounds.Second, LaterWork = 6.0 * Rounds.Second;

    /// <summary>Only a network this small is found again soon enough to be worth starting afresh.</summary>
    private const int MostUnitsToRestart = 30;

    private const double SameWeight = 1e-6;

    private readonly Candidate start;
    private readonly bool startIsOrdered;
    private readonly Dice dice;
    private readonly Deadline deadline;
    private readonly UnitMoves walker;
    private readonly Cycle cycle;
    private double firstUnitDeficit;
    private bool mayEqualBest;

    /// <summary>Whether the best network came from annealing, and so is worth going back to.</summary>
    private bool hasAnnealedBest;

    /// <param name="start">Where to begin, with its loads. It is not changed.</param>
    /// <param name="startIsOrdered">Whether its piping is worth keeping.</param>
    /// <param name="dice">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public UnitsChain(Candidate start, bool startIsOrdered, Dice dice, Deadline deadline)
    {
        (this.start, this.startIsOrdered, this.dice, this.deadline) = (start, startIsOrdered, dice, deadline);
        walker = new(start.Plant, dice, deadline);
        cycle = new(walker.Program, FewestMoves * Size, MostMoves * Size, deadline);
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public long Work => walker.Program.Work;

    private int Size => start.Units + 5;

    private double Ceiling => BestScore + (mayEqualBest ? SameWeight : -SameWeight);

    public void Learn(Candidate best, double score) => (Best, BestScore, hasAnnealedBest) = (best, score, cycle.HasBegun);

    public void Advance()
    {
        double progress = cycle.Tick();
        bool couldStillWin = walker.Current.Deficit > 0 && walker.Current.Layout.Weight + 1 < BestScore;
        if (!cycle.HasBegun || (hasAnnealedBest ? progress > (couldStillWin ? 2 : 1) : cycle.MoveProgress > 4))
        {
            BeginCycle();
        }
        else
        {
            double unitDeficit = firstUnitDeficit * Math.Pow(LastUnitDeficit / firstUnitDeficit, Math.Min(progress, 3)) * Math.Sqrt(start.Operations.Length);
            walker.Aim(unitDeficit, mendsAnything: progress > 1);
            KeepIfBest();
            walker.Try(ChooseMove(progress), Temperature * dice.Uphill(), Ceiling);
        }

        KeepIfBest();
    }

    /// <summary>Until there is a network, and when a cycle runs over, most moves add units.</summary>
    private UnitMove ChooseMove(double progress)
    {
        (Candidate current, double draw) = (walker.Current, dice.NextDouble());
        bool adds = current.Deficit > 0 && draw < (progress > 1 ? 0.8 : hasAnnealedBest ? 0.25 : 0.5);
        return current.Units > 0 && current.Layout.Weight > Ceiling ? UnitMove.Shed
            : adds && current.Units > 0 && dice.Chance(hasAnnealedBest ? 0.15 : 0.5) ? UnitMove.Grow
            : adds || current.Units == 0 ? UnitMove.Add
            : draw < 0.33 ? UnitMove.Remove
            : draw < 0.48 ? UnitMove.Replace
            : UnitMove.Repipe;
    }

    private void BeginCycle()
    {
        // A large network has no time to recover from much heat.
        double heat = !cycle.HasBegun ? 0.8 : Math.Min(1, 0.2 + Math.Sqrt(LaterWork / cycle.WorkPerMove / Size / MovesForFullHeat)) * (0.4 + (0.6 * dice.NextDouble()));
        (firstUnitDeficit, mayEqualBest) = (LastUnitDeficit * Math.Pow(FirstUnitDeficit / LastUnitDeficit, heat), dice.Chance(0.5));
        if (!cycle.HasBegun || (walker.Current.Units < MostUnitsToRestart && dice.Chance(0.15)))
        {
            Candidate fresh = start.Clone();
            walker.Program.Charge(startIsOrdered ? 0 : new OrderAnnealer(fresh, dice).Run(deadline.Share(0.2)));
            walker.Restart(fresh);
        }
        else if (hasAnnealedBest && dice.Chance(0.4))
        {
            walker.Current.CopyFrom(Best!);
        }

        cycle.Begin(cycle.HasBegun ? LaterWork : FirstWork, hasAnnealedBest ? 0.9 : 0.45);
    }

    private void KeepIfBest()
    {
        if (walker.Current.Deficit == 0 && walker.Current.Layout.Weight is var weight && weight < BestScore - SameWeight)
        {
            (Best, BestScore, hasAnnealedBest) = (walker.Current.Clone(), weight, true);
        }
    }
}

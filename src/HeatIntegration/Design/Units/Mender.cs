using HeatIntegration.Design.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Units;

/// <summary>
/// Makes a network serve periods that it misses, by moves that each gain. So most of what it could do before, it still can.
/// </summary>
internal static class Mender
{
    /// <summary>The deficit that is worth an exchanger at first. It halves after each so many moves for each exchanger.</summary>
    private const double FirstUnitDeficit = 0.01, MovesToHalve = 2;

    private const int MostMovesPerExchanger = 100;
    private const double RepipeChance = 0.5, GrowChance = 0.3;

    /// <summary>Null where no way is found.</summary>
    public static Candidate? Mend(Candidate start, Deadline deadline)
    {
        var random = new RandomSource(start.Problem.Options.Seed, start.Points.Length);
        var moves = new UnitMoves(start.Problem, random, deadline);
        moves.Restart(start);
        int size = start.Exchangers + 5;
        for (int count = 0; !moves.Current.IsServed && count < MostMovesPerExchanger * size && !deadline.IsOver; count++)
        {
            double unitDeficit = FirstUnitDeficit * Math.Pow(0.5, count / (MovesToHalve * size));
            moves.Aim(Math.Max(unitDeficit, Domain.Tolerance.Placed), mendsAnything: false);
            bool repipes = moves.Current.Exchangers > 0 && random.Chance(RepipeChance);
            moves.Try(
                repipes ? UnitMove.Repipe : random.Chance(GrowChance) ? UnitMove.Grow : UnitMove.Add, -Untidiness.Tie, double.MaxValue);
        }

        return moves.Current is { IsServed: true, IsBuildable: true } ? moves.Current : null;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;
using MathNet.Numerics.RootFinding;

namespace HeatIntegration.Operability.Search;

/// <summary>The limits on an exchanger's load, given what enters it. Each is smooth, and the least of them binds.</summary>
/// <param name="Hot">The branch that gives heat.</param>
/// <param name="Cold">The branch that takes it.</param>
/// <param name="Metered">The side, if any, whose flow follows the load so that it always runs from its supply to its target.</param>
/// <param name="Approach">The least allowed, in kelvin.</param>
/// <param name="Conductance">U x A, in kW/K.</param>
internal readonly record struct Capacity(Passage Hot, Passage Cold, StreamKind? Metered, double Approach, double Conductance)
{
    /// <summary>Stands for <see cref="Gate"/> among the limits.</summary>
    public const int GateLimit = -1;
    public const int HotEnd = 0, ColdEnd = 1, Area = 2, HotCurveEnd = 3, ColdCurveEnd = 4;
    private const int FirstKink = 5;
    private const double None = double.PositiveInfinity;

    /// <summary>Where one side changes temperature this many times faster, the approach at the other's outlet cannot bind.</summary>
    private const double Lopsided = 8;

    public int Limits => FirstKink + Hot.Stream.Segments.Length + Cold.Stream.Segments.Length - 2;

    /// <summary>The kelvin to spare at the smallest load. Below zero it must stay idle.</summary>
    public double Gate => WorstOf(Hot) - WorstOf(Cold) - Approach;

    public bool IsOpen => Gate >= -Tolerance.Gate;

    /// <summary>Whether both sides are straight lines that the load does not tilt. The limits then fall to zero as the gate shuts.</summary>
    public bool IsPlain => IsFixedLine(Hot) && IsFixedLine(Cold);

    /// <summary>The most that it can pass, in kW.</summary>
    public double Most()
    {
        double most = IsOpen ? None : 0;
        for (int limit = 0; limit < Limits && most > 0; limit++)
        {
            most = Math.Min(most, this[limit]);
        }

        return Math.Max(0, most);
    }

    /// <summary>One limit, in kW; infinite where it does not apply.</summary>
    public double this[int limit] => limit switch
    {
        GateLimit => Gate,
        HotEnd => OutletLimit(Cold, Hot),
        ColdEnd => OutletLimit(Hot, Cold),
        Area => AreaLimit(),
        HotCurveEnd => CurveLimit(Hot),
        ColdCurveEnd => CurveLimit(Cold),
        _ when limit - FirstKink < Hot.Stream.Segments.Length - 1 => KinkLimit(Hot, Cold, limit - FirstKink),
        _ => KinkLimit(Cold, Hot, limit - FirstKink - Hot.Stream.Segments.Length + 1),
    };

    /// <summary>The U x A that a load needs.</summary>
    public double ConductanceFor(double load) => load > 0 ? new ExchangerSides(At(Hot, load), At(Cold, load), false).Conductance(load) : 0;

    /// <summary>+1 for a side that warms, -1 for one that cools.</summary>
    private static double Direction(Passage side) => side.Stream.Kind == StreamKind.Cold ? 1 : -1;

    private bool IsMetered(Passage side) => side.Stream.Kind == Metered;

    private bool IsFixedLine(Passage side) => side.Stream.Segments.Length == 1 && !(IsMetered(side) && side.Stream.Supply != side.Stream.Target);

    private double WorstOf(Passage side) => IsMetered(side) ? side.Stream.Target : side.TemperatureAfter(0);

    private Passage At(Passage side, double load) => IsMetered(side) ? new(side.Stream, 0, load / side.Stream.Duty) : side;

    /// <summary>Kelvin for each kW, of a fixed line.</summary>
    private static double Slope(Passage side) => Math.Abs(side.Stream.Target - side.Stream.Supply) / (side.Stream.Duty * side.Share);

    private double CurveLimit(Passage side) => side.HasEnd && !IsMetered(side) ? side.LoadToEnd : None;

    private double OutletLimit(Passage leaving, Passage entering) =>
        IsMetered(leaving) || (IsPlain && Lopsided * Slope(leaving) < Slope(entering))
            ? None
            : LoadUntil(leaving, entering.TemperatureAfter(0) - (Direction(leaving) * Approach));

    /// <summary>Up to a kink, and then as much as the other side has before it comes too close to that temperature.</summary>
    private double KinkLimit(Passage kinked, Passage other, int kink)
    {
        double heat = -kinked.Inlet;
        for (int piece = 0; piece <= kink; piece++)
        {
            heat += kinked.Stream.Segments[piece].Duty;
        }

        double before = heat * kinked.Share, closest = kinked.Stream.Segments[kink].Target + (Direction(kinked) * Approach);
        if (before <= 0 || Direction(other) * (other.TemperatureAfter(0) - closest) > Tolerance.Gate)
        {
            return None;
        }

        if (!IsMetered(other))
        {
            return before + LoadUntil(other, closest);
        }

        return Direction(other) * (other.Stream.Target - closest) > Tolerance.Gate
            ? before * (other.Stream.Supply - other.Stream.Target) / (closest - other.Stream.Target)
            : None;
    }

    /// <summary>The load at which a branch would pass a temperature, its last piece going on for ever.</summary>
    private static double LoadUntil(Passage side, double temperature)
    {
        (double heat, double start) = (-side.Inlet, side.Stream.Supply);
        for (int index = 0; index < side.Stream.Segments.Length; index++)
        {
            Segment piece = side.Stream.Segments[index];
            bool passes = Direction(side) * (piece.Target - temperature) > Tolerance.Gate, isLevel = piece.Target == start;
            if (passes || (!isLevel && index == side.Stream.Segments.Length - 1))
            {
                return side.Share * (heat + (isLevel ? 0 : piece.Duty * (temperature - start) / (piece.Target - start)));
            }

            (heat, start) = (heat + piece.Duty, piece.Target);
        }

        return None;
    }

    private double AreaLimit()
    {
        double difference = Hot.TemperatureAfter(0) - Cold.TemperatureAfter(0);
        if (Conductance == None || Conductance == 0)
        {
            return Conductance;
        }

        if (!IsPlain)
        {
            return SolveForLoad(Conductance * difference);
        }

        // The effectiveness of a counter-current exchanger, in a form that holds for equal flows and for level sides.
        (double hot, double cold) = (Slope(Hot), Slope(Cold));
        double skew = Conductance * (hot - cold) / 2;
        return difference / (((hot + cold) / 2) + ((skew == 0 ? 1 : skew / Math.Tanh(skew)) / Conductance));
    }

    private double SolveForLoad(double most)
    {
        const double Least = 1e-12, Accuracy = 1e-15;
        Capacity touching = this with { Approach = 0 };
        most = Math.Min(most, Math.Min(touching[HotEnd], touching[ColdEnd]));
        double Excess(double part) => part - (touching.Conductance * part / touching.ConductanceFor(part * most));
        if (!(most > 0 && Excess(Least) < 0))
        {
            return 0;
        }

        if (Excess(1) <= 0)
        {
            return most;
        }

        // The best estimate is good to rounding even where the last digit does not settle.
        _ = Brent.TryFindRoot(Excess, Least, 1, Accuracy, 200, out double root);
        return root * most;
    }
}

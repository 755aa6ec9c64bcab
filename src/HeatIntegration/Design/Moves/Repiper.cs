using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Moves;

/// <summary>Random changes to the piping that keep its exchangers. Each returns false where it changed nothing or broke a rule.</summary>
/// <param name="problem">The problem.</param>
/// <param name="random">The chain's own.</param>
/// <param name="tradeChance">The part of the changes in which two exchangers trade partners.</param>
internal sealed class Repiper(DesignProblem problem, RandomSource random, double tradeChance = 0.2)
{
    /// <summary>The part of the changes that repipe both streams of an exchanger.</summary>
    private const double BothSidesChance = 0.15;

    /// <summary>The chances that a utility which is drawn loses its pipes, or gets some.</summary>
    private const double UnpipeChance = 0.15, PipeChance = 0.3;

    /// <summary>The parts of a stream's rearrangements that move a side and that swap two. The rest relink a few.</summary>
    private const double MoveChance = 0.65, SwapChance = 0.15;

    /// <summary>The chance that a side which is moved next to an unsplit one goes beside it.</summary>
    private const double SplitChance = 0.4;

    /// <summary>The chance that any side is taken in place of a pressed one, and that a neighbour is.</summary>
    private const double StrayChance = 0.3;

    private const int MostAttempts = 4;
    private const int MostRelinked = 3;

    /// <summary>On a stream with more sides, one more draw goes into finding a near one.</summary>
    private const int FewSides = 6;

    /// <summary>Any of the changes, made at or near a side.</summary>
    public bool Change(Candidate candidate, Side side)
    {
        EditablePiping piping = candidate.Piping;
        double draw = random.NextDouble();
        if (draw < tradeChance)
        {
            return TradePartners(candidate, side);
        }

        bool isChanged = Rearrange(piping, side) | (draw < tradeChance + BothSidesChance && Rearrange(piping, side.Opposite));
        return isChanged && piping.KeepsBranchLimit(piping.StreamOf(side)) && piping.KeepsBranchLimit(piping.StreamOf(side.Opposite));
    }

    /// <summary>Changes the piping of one side's stream alone. The stream may be left with too many branches.</summary>
    public bool Rearrange(EditablePiping piping, Side side)
    {
        int stream = piping.StreamOf(side);
        if (piping.SidesOn(stream).Length < 2)
        {
            return false;
        }

        bool isPiped = piping[stream].IsPiped;
        if (problem.Streams[stream].IsUtility && (!isPiped || random.Chance(UnpipeChance)))
        {
            bool toggles = isPiped || (problem.Streams[stream].MayBePiped && random.Chance(PipeChance));
            if (toggles)
            {
                piping.SetPiped(stream, !isPiped, inParallel: random.Chance(0.5));
            }

            return toggles;
        }

        long before = Signature(piping, stream);
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            Shuffle(piping, side);
            if (Signature(piping, stream) != before)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A side chosen mostly by how hard the limits at it press on the objective.</summary>
    public Side PressedSide(OperatingPoint point)
    {
        Piping piping = point.Piping;
        var chosen = new Side(random.Next(piping.Sides));
        if (random.Chance(StrayChance))
        {
            return chosen;
        }

        double total = 0;
        for (int index = 0; index < piping.Sides; index++)
        {
            var side = new Side(index);
            double pressure =
                Math.Sqrt(Math.Abs(point.PriceAt(side).Inlet * point.CurveAt(side).Duty) + Math.Abs(point.PriceAt(side).Share));
            total += pressure;
            chosen = pressure > 0 && random.NextDouble() * total < pressure ? side : chosen;
        }

        return random.Chance(StrayChance) && piping.SidesOn(piping.StreamOf(chosen)).Length > 1 ? Neighbour(piping, chosen) : chosen;
    }

    /// <summary>A hash that is the same for two pipings which differ only in the order of parallel branches.</summary>
    private static long Signature(EditablePiping piping, int stream)
    {
        long signature = 0;
        Side previous = Side.None;
        foreach (Side side in piping.SidesOn(stream))
        {
            Place place = piping.PlaceOf(side);
            long follows = place.Link.Depth >= Link.SameBranch.Depth ? previous.Index + 4099 : place.SectionStart;
            signature += (side.Index + 1L) * (side.Index + 17) * ((follows * follows) + follows + 31);
            previous = side;
        }

        return signature;
    }

    private void Shuffle(EditablePiping piping, Side side)
    {
        double draw = random.NextDouble();
        if (draw < MoveChance)
        {
            piping.Move(side, SlotBy(piping, Neighbour(piping, side)));
        }
        else if (draw < MoveChance + SwapChance)
        {
            piping.Swap(side, Neighbour(piping, side));
        }
        else
        {
            Seat seat = piping[side];
            int length = piping.SidesOn(seat.Stream).Length;
            int start = Math.Clamp(seat.Position - 1 + random.Next(MostRelinked), 1, length - 1);
            Span<Link> links = [AnyLink(), AnyLink(), AnyLink()];
            piping.Relink(seat.Stream, start, links[..Math.Min(1 + random.Next(MostRelinked), length - start)]);
        }
    }

    private Link AnyLink() => new(random.Next(Link.SameBranch.Depth + 1));

    /// <summary>Any place next to a side.</summary>
    public Slot SlotBy(EditablePiping piping, Side neighbour)
    {
        Seat seat = piping[neighbour];
        Joint joint = seat.IsSplit ? (Joint)random.Next((int)Joint.Beside + 1)
            : problem.Streams[seat.Stream].MostBranches > 1 && random.Chance(SplitChance) ? Joint.Beside
            : random.Chance(0.5) ? Joint.SectionBefore
            : Joint.SectionAfter;
        return new(seat.Stream, neighbour, joint);
    }

    /// <summary>Another side on the same stream, more often a near one.</summary>
    private Side Neighbour(Piping piping, Side side)
    {
        ReadOnlySpan<Side> sides = piping.SidesOn(piping.StreamOf(side));
        int position = piping[side].Position;
        int best = -1;
        for (int draw = sides.Length > FewSides ? 3 : 2; draw > 0; draw--)
        {
            int other = random.Next(sides.Length - 1);
            other += other >= position ? 1 : 0;
            best = best < 0 || Math.Abs(other - position) < Math.Abs(best - position) ? other : best;
        }

        return sides[best];
    }

    /// <summary>Two exchangers swap the places of one of their sides, so that each meets the other's partner.</summary>
    private bool TradePartners(Candidate candidate, Side side)
    {
        if (LikeSide(candidate, side) is not { Exists: true } other)
        {
            return false;
        }

        candidate.Piping.Swap(side, other);
        foreach (OperatingPoint point in candidate.Points)
        {
            (point[side], point[other]) = (point[other], point[side]);
            (point.PriceAt(side), point.PriceAt(other)) = (point.PriceAt(other), point.PriceAt(side));
            double common = Math.Min(point.Loads[side.Exchanger], point.Loads[other.Exchanger]);
            point.Loads[side.Exchanger] = common;
            point.Loads[other.Exchanger] = common;
        }

        return true;
    }

    /// <summary>Of a few random sides that could trade with one, the most like it in load and level.</summary>
    private Side LikeSide(Candidate candidate, Side side)
    {
        EditablePiping piping = candidate.Piping;
        OperatingPoint point = candidate.Points[random.Next(candidate.Points.Length)];
        bool MayMeet(Side one, Side other) => piping.StreamOf(one) != piping.StreamOf(other)
            && problem.Allows(piping.StreamOf(one), piping.StreamOf(other.Opposite));
        double Overload(Side one, Side other) => Math.Max(
            0, point.Loads[one.Exchanger] - Approach.Capacity(Exchange.Between(point.BranchAt(one), point.BranchAt(other.Opposite))));

        (Side Side, double Misfit) best = (Side.None, double.PositiveInfinity);
        for (int draw = 2 + random.Next(2 + (piping.Exchangers / 3)); draw > 0; draw--)
        {
            Side other = Side.Of(random.Next(piping.Exchangers), side.IsHot);
            if (MayMeet(side, other) && MayMeet(side.Opposite, other.Opposite))
            {
                double misfit =
                    Math.Abs(point.Loads[side.Exchanger] - point.Loads[other.Exchanger]) + Overload(side, other) + Overload(other, side);
                best = misfit < best.Misfit ? (other, misfit) : best;
            }
        }

        return best.Side;
    }
}

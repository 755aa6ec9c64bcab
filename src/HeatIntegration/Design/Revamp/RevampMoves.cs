using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Revamp;

/// <summary>The moves of a retrofit.</summary>
/// <remarks>
/// One change to the piping shifts the driving forces in many exchangers. So after it all may grow on trial, and those that then
/// take enough area to repay the fixed cost of enlarging keep it.
/// </remarks>
internal sealed class RevampMoves : CostMoves
{
    /// <summary>
    /// The parts of the moves that change one exchanger's growth, that repipe a change already made, and that only try growth again.
    /// </summary>
    private const double GrowthChance = 0.14, RepipeChance = 0.2, RetryChance = 0.02;

    /// <summary>Of the other moves: the parts that relocate an exchanger and that remove one. The rest add one.</summary>
    private const double RelocateChance = 0.42, RemoveChance = 0.05;

    /// <summary>
    /// The chances that a relocated side stays on its stream, that both sides move, and that a new exchanger goes anywhere.
    /// </summary>
    private const double SameStreamChance = 0.5, BothSidesChance = 0.25, BlindChance = 0.4;

    /// <summary>The chance that a change of growth adds a shell, where one would help.</summary>
    private const double ShellChance = 0.3;

    /// <summary>The precision and the most steps of the polish on trial.</summary>
    private const double TrialPrecision = 2e-4;
    private const int TrialSteps = 20;

    /// <summary>The largest part of its area by which an exchanger may have grown on trial and yet be taken for one that has not.</summary>
    private const double MostDrift = 0.1;

    private const int MostDraws = 12;

    private readonly RevampCost cost;
    private readonly CostPolisher polisher;
    private readonly RandomSource random;
    private readonly Repiper repiper;
    private readonly Candidate spare;

    public RevampMoves(DesignProblem problem, RevampCost cost, CostPolisher polisher, RandomSource random)
        : base(problem, cost, polisher, random)
    {
        this.cost = cost;
        this.polisher = polisher;
        this.random = random;
        repiper = new(problem, random, tradeChance: 0.1);
        spare = new(problem);
    }

    public override bool TryStart(Candidate trial)
    {
        if (TryStartAsItIs(trial))
        {
            return true;
        }

        LetAllGrow(trial);
        return (TryStartAsItIs(trial) || TryRestructure(trial)) && TrySettle(trial, double.PositiveInfinity);
    }

    public override bool TryChange(Candidate trial, double allowed)
    {
        double draw = random.NextDouble();
        if (draw < GrowthChance)
        {
            return TryChangeGrowth(trial);
        }

        LetAllGrow(trial);
        bool isChanged = draw < GrowthChance + RetryChance ? TryServe(trial)
            : draw < GrowthChance + RetryChance + RepipeChance && Draw(trial, IsChange) is { } changed
                ? repiper.Change(trial, Side.Of(changed, random.Chance(0.5))) && TryServe(trial)
                : TryRestructure(trial);
        return isChanged && TrySettle(trial, allowed);
    }

    protected override bool Admits(Candidate trial) =>
        base.Admits(trial)
        && Enumerable.Range(0, trial.Piping.Streams).All(stream => HasAllowedSplits(trial, stream))
        && cost.Existing.MarkRelocated(trial.Piping)
        && cost.ChangesIn(trial, countsIdle: true) <= cost.MostChanges;

    /// <summary>Splits that stand may stay, unless a rule of the problem forbids them.</summary>
    private bool HasAllowedSplits(Candidate trial, int stream) =>
        trial.Piping.KeepsBranchLimit(stream)
        || (cost.Existing.SplitsAddedTo(trial.Piping, stream) == 0
            && trial.Problem.Problem.RuleFor(trial.Problem.Streams[stream].Name)?.MaxBranches is null);

    private static bool IsChange(Fitting? fitting) => fitting is null or Installed { IsRelocated: true };

    private static bool IsMovable(Fitting? fitting) => fitting is Installed { Original.IsLocked: false };

    private static void LetAllGrow(Candidate trial)
    {
        for (int exchanger = 0; exchanger < trial.Exchangers; exchanger++)
        {
            if (trial.Piping.FittingOf(exchanger) is Installed installed)
            {
                trial.Piping.Fit(exchanger, installed.With(Growth.Trial, installed.AddedShells));
            }
        }
    }

    /// <summary>Where it fails, it leaves the network as it was.</summary>
    private bool TryStartAsItIs(Candidate trial)
    {
        spare.CopyFrom(trial);
        bool isServed = base.TryStart(trial) && double.IsFinite(cost.CostOf(trial));
        if (!isServed)
        {
            trial.CopyFrom(spare);
        }

        return isServed;
    }

    /// <summary>Makes one more change. Where no more are allowed, a new exchanger makes room for it, or a relocated one moves on.</summary>
    private bool TryRestructure(Candidate trial)
    {
        double draw = random.NextDouble();
        if (cost.ChangesIn(trial, countsIdle: true) >= cost.MostChanges || draw < RemoveChance)
        {
            int? undone = Draw(trial, IsChange);
            if (undone is { } relocated && trial.Piping.FittingOf(relocated) is not null)
            {
                return TryRelocate(trial, relocated);
            }

            if ((undone ?? (draw < RemoveChance ? Draw(trial, IsMovable) : null)) is not { } removed)
            {
                return false;
            }

            trial.Dissolve(removed);
            foreach (OperatingPoint point in trial.Points)
            {
                Sharing.ApportionTouched(trial, point);
            }
        }

        return draw < RemoveChance ? TryServe(trial)
            : draw < RemoveChance + RelocateChance ? Draw(trial, IsMovable) is { } moved && TryRelocate(trial, moved)
            : random.Chance(BlindChance) ? TryAddAnywhere(trial)
            : TryAdd(trial, Side.None);
    }

    private bool TryAddAnywhere(Candidate trial)
    {
        for (int draw = 0; draw < MostDraws; draw++)
        {
            Slot hot = AnySlot(trial, AnyStream(trial, isHot: true), Side.None);
            Slot cold = AnySlot(trial, AnyStream(trial, isHot: false), Side.None);
            if (CanWork(trial, hot, cold))
            {
                return TryLoad(trial, trial.Add(hot, cold));
            }
        }

        return false;
    }

    private bool TryRelocate(Candidate trial, int exchanger)
    {
        Side side = Side.Of(exchanger, random.Chance(0.5));
        return TryMove(trial, side) && (!random.Chance(BothSidesChance) || TryMove(trial, side.Opposite)) && TryLoad(trial, exchanger);
    }

    private bool TryMove(Candidate trial, Side side)
    {
        EditablePiping piping = trial.Piping;
        int partner = piping.StreamOf(side.Opposite);
        Slot opposite = piping[partner].IsPiped ? new(partner, side.Opposite, Joint.SectionBefore) : Slot.EndOf(partner);
        for (int draw = 0; draw < MostDraws; draw++)
        {
            Slot slot = AnySlot(trial, random.Chance(SameStreamChance) ? piping.StreamOf(side) : AnyStream(trial, side.IsHot), side);
            bool staysUnpiped = slot.Stream == piping.StreamOf(side) && !piping[slot.Stream].IsPiped;
            if (!staysUnpiped && CanWork(trial, slot, opposite))
            {
                piping.Move(side, slot);
                Array.ForEach(trial.Points, point => Sharing.ApportionTouched(trial, point));
                return true;
            }
        }

        return false;
    }

    private bool CanWork(Candidate trial, Slot one, Slot other)
    {
        OperatingPoint point = trial.Points[random.Next(trial.Points.Length)];
        Branch BranchAt(Slot slot) => Offer.At(trial.Piping, point, slot).Branch;
        return trial.Problem.Allows(one.Stream, other.Stream) && Approach.Capacity(Exchange.Between(BranchAt(one), BranchAt(other))) > 0;
    }

    private int AnyStream(Candidate trial, bool isHot) =>
        isHot
            ? random.Next(trial.Problem.HotStreams)
            : trial.Problem.HotStreams + random.Next(trial.Piping.Streams - trial.Problem.HotStreams);

    private Slot AnySlot(Candidate trial, int stream, Side except)
    {
        ReadOnlySpan<Side> sides = trial.Piping[stream].IsPiped ? trial.Piping.SidesOn(stream) : [];
        Side neighbour = sides.IsEmpty ? except : sides[random.Next(sides.Length)];
        return neighbour == except ? Slot.EndOf(stream) : repiper.SlotBy(trial.Piping, neighbour);
    }

    /// <summary>A random exchanger of a kind; null if there is none.</summary>
    private int? Draw(Candidate trial, Func<Fitting?, bool> isWanted)
    {
        int? drawn = null;
        for (int exchanger = 0, count = 0; exchanger < trial.Exchangers; exchanger++)
        {
            drawn = isWanted(trial.Piping.FittingOf(exchanger)) && random.Next(++count) == 0 ? exchanger : drawn;
        }

        return drawn;
    }

    private bool TryChangeGrowth(Candidate trial)
    {
        if (Draw(trial, IsMovable) is not { } exchanger || trial.Piping.FittingOf(exchanger) is not Installed installed)
        {
            return false;
        }

        trial.Piping.Fit(exchanger, installed.MayGainShell && random.Chance(ShellChance)
            ? installed.With(Growth.Enlarged, installed.AddedShells + 1)
            : installed.With(installed.Growth == Growth.None || installed.AddedShells > 0 ? Growth.Enlarged : Growth.None, 0));
        return TryServe(trial);
    }

    /// <summary>Polishes a network whose exchangers are on trial, and then decides which of them are enlarged.</summary>
    private bool TrySettle(Candidate trial, double allowed)
    {
        double onTrial = polisher.Polish(trial, TrialPrecision, TrialSteps, cutoff: allowed);
        if (!double.IsFinite(onTrial) || onTrial > allowed)
        {
            return false;
        }

        // An enlargement that does not pay may still be needed to serve a period.
        spare.CopyFrom(trial);
        return TryEnlarging(trial.CopyFrom(spare), random.NextDouble()) || TryEnlarging(trial.CopyFrom(spare), 0);
    }

    /// <param name="trial">The network.</param>
    /// <param name="strictness">From 0, to enlarge every exchanger that has grown, to 1.</param>
    private bool TryEnlarging(Candidate trial, double strictness)
    {
        for (int exchanger = 0; exchanger < trial.Exchangers; exchanger++)
        {
            if (trial.Piping.FittingOf(exchanger) is Installed installed)
            {
                double added = cost.SizeOf(trial, exchanger, trial.Points, double.PositiveInfinity).Area - installed.Area;
                bool pays = added > (Installed.Forgiven + (strictness * MostDrift)) * installed.Area
                    && cost.Enlarging.CostOf(added) >= (1 + (strictness / 2)) * cost.Enlarging.Fixed;
                trial.Piping.Fit(exchanger, installed.With(pays ? Growth.Enlarged : Growth.None, pays ? installed.AddedShells : 0));
            }
        }

        return Sharing.TryServe(trial, polisher.Placer);
    }
}

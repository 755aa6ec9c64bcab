using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Revamp;

/// <summary>The annual cost of a changed network: its utilities and its changes. Installed area is free.</summary>
/// <param name="prices">Of new exchangers and splits.</param>
/// <param name="changes">Of changes to what stands.</param>
/// <param name="existing">The network as it stands.</param>
/// <param name="mostChanges">With more new, relocated and removed exchangers, the cost is infinite.</param>
internal sealed class RevampCost(PriceList prices, RetrofitPrices changes, ExistingPiping existing, int mostChanges)
    : CostObjective(prices.Exchangers!, prices)
{
    /// <summary>As parts of the installed area: the addition at which a trial prices each m2, and the least at which a step does.</summary>
    private const double UsualAddition = 0.3, LeastAddition = 0.02;

    /// <summary>A smaller share is no bypass.</summary>
    private const double LeastBypass = 1e-3;

    private readonly double splitPrice = prices.Split;

    public ExistingPiping Existing => existing;

    public int MostChanges => mostChanges;

    public CapitalLaw Enlarging => changes.Enlarging;

    public override bool IsSeparable => false;

    /// <summary>
    /// A few changes are soon made, and a relocation is seldom undone by chance. So cycles are short, and often start again.
    /// </summary>
    public override CostSchedule Schedule => new(0.04, 6, 40, RestartChance: 0.6, Patience: mostChanges == 0 ? 0.02 : 0.25 * mostChanges);

    /// <summary>The new, relocated and removed exchangers.</summary>
    /// <param name="candidate">With its relocations marked.</param>
    /// <param name="countsIdle">Whether to count new exchangers that have no load yet.</param>
    public int ChangesIn(Candidate candidate, bool countsIdle)
    {
        int count = existing.Count + Trim.CountLacking(candidate);
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            count += candidate.Piping.FittingOf(exchanger) switch
            {
                null => countsIdle || candidate.IsInUse(exchanger) ? 1 : 0,
                Installed { IsRelocated: true } => 0,
                _ => -1,
            };
        }

        return count;
    }

    public override CostMoves MovesFor(DesignProblem problem, CostPolisher polisher, RandomSource random) =>
        new RevampMoves(problem, this, polisher, random);

    public override Size SizeOf(Candidate candidate, int exchanger, ReadOnlySpan<OperatingPoint> points, double sharpness)
    {
        Fitting? fitting = candidate.Piping.FittingOf(exchanger);
        Size size = fitting is null ? base.SizeOf(candidate, exchanger, points, sharpness)
            : fitting is Installed installed ? SizeOf(installed, candidate, exchanger, points, sharpness)
            : default;
        bool mayNeedBypass = changes.Bypass > 0 && fitting?.Equipment.BypassSide is null && !candidate.HasUtility(exchanger);
        double installedArea = fitting?.Equipment.Area ?? 0;
        return mayNeedBypass && NeedsBypass(exchanger, points, size.PassingShells, installedArea)
            ? size with { Capital = size.Capital + changes.Bypass }
            : size;
    }

    protected override double CostOfPiping(Candidate candidate)
    {
        int removed = existing.Count;
        double cost = ChangesIn(candidate, countsIdle: false) > mostChanges ? double.PositiveInfinity : 0;
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            removed -= candidate.Piping.FittingOf(exchanger) is null ? 0 : 1;
            cost += candidate.Piping.FittingOf(exchanger) is Installed { IsRelocated: true } ? changes.Relocation : 0;
        }

        for (int stream = 0; stream < candidate.Piping.Streams && splitPrice > 0; stream++)
        {
            cost += splitPrice * existing.SplitsAddedTo(candidate.Piping, stream);
        }

        return cost + (changes.Removal * removed);
    }

    /// <summary>Whether an exchanger that works at some time must be turned down in a period that has both its streams.</summary>
    private static bool NeedsBypass(int exchanger, ReadOnlySpan<OperatingPoint> points, int shells, double area)
    {
        double least = double.PositiveInfinity;
        bool works = false;
        foreach (OperatingPoint point in points)
        {
            Exchange exchange = point.ExchangeOf(exchanger).InShells(shells);
            double load = point.Loads[exchanger];
            double Within(StreamKind side) => Area.Needed(Bypass.Inside(exchange, side, LeastBypass), load);
            works |= load > 0;
            area = Math.Max(area, Area.Needed(exchange, load));
            least = exchange.IsPossible ? Math.Min(least, Math.Max(Within(StreamKind.Hot), Within(StreamKind.Cold))) : least;
        }

        return works && least < area * (1 - Tolerance.Area);
    }

    private Size SizeOf(Installed installed, Candidate candidate, int exchanger, ReadOnlySpan<OperatingPoint> points, double sharpness)
    {
        int shells = installed.Built.Shells;
        double least = installed.Equipment.Area!.Value;
        foreach (Demand demand in Trim.At(candidate, exchanger)?.Demands ?? [])
        {
            least = Math.Max(least, demand.AreaIn(shells));
        }

        // On trial the installed area is one more figure of the norm, which rounds off the corner where area starts to cost.
        var norm = new Norm(installed.Growth == Growth.None ? double.PositiveInfinity : sharpness);
        norm.Add(installed.Growth == Growth.Trial ? least : 0);
        foreach (OperatingPoint point in points)
        {
            norm.Add(Area.Needed(point.ExchangeOf(exchanger), point.Loads[exchanger]));
        }

        double area = Math.Max(least, norm.Value);
        double added = area > installed.Area * (1 + (1.2 * Installed.Forgiven)) ? area - installed.Area : 0;
        double priced = installed.Growth == Growth.Trial ? UsualAddition * installed.Area : Math.Max(added, LeastAddition * installed.Area);
        double byArea = installed.Growth == Growth.None || area > norm.Value ? 0 : Enlarging.CostAndSlopeAt(priced, 1, 0).ByArea;
        double capital = installed.Growth == Growth.Trial ? byArea * added : added > 0 ? Enlarging.CostOf(added) : 0;
        bool canBeBuilt = (least <= installed.MostArea || least <= installed.With(Growth.Enlarged, 0).MostArea)
            && (!candidate.Problem.HasLimits || Size.CanBeTurnedDown(candidate, exchanger, points, shells, least));
        return canBeBuilt ? new(area, installed.Equipment.Shells, shells, 0, capital, byArea, 0) : Size.Impossible;
    }
}

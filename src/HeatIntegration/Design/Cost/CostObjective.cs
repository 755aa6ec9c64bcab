using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Design.Units;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Cost;

/// <summary>The annual cost of a candidate: its utilities, its splits, and each exchanger at the size that its periods need.</summary>
/// <param name="law">For an exchanger of no type; and for every one, unless there are prices.</param>
/// <param name="prices">The problem's, where the cost is to be its true one.</param>
internal class CostObjective(CapitalLaw law, PriceList? prices = null)
{
    /// <summary>The law of an ordinary exchanger, which sets the scale of a search.</summary>
    public CapitalLaw Law => law;

    /// <summary>Whether it prices exchangers by the problem's own laws.</summary>
    public bool IsTrue => prices is not null;

    /// <summary>With more exchangers than this, each one more costs the surcharge too.</summary>
    public (int Count, double Surcharge)? Cap { get; init; }

    /// <summary>A network with more <see cref="Untidiness"/> than this is not allowed; null for no limit.</summary>
    private double? MostUntidiness { get; init; }

    /// <summary>Whether it is a sum over the parts of a network, so that each can be searched alone.</summary>
    public virtual bool IsSeparable => Cap is null && MostUntidiness is null;

    public virtual CostSchedule Schedule => CostSchedule.Thorough;

    /// <summary>The problem's true cost. It must have a cost law.</summary>
    public static CostObjective Of(PriceList prices) => new(prices.Exchangers!, prices);

    public CostObjective CappedAt(int count, double surcharge) => new(law, prices) { Cap = (count, surcharge) };

    public CostObjective AsTidyAs(Candidate candidate) => new(law, prices) { MostUntidiness = Untidiness.Of(candidate) + Untidiness.Tie };

    public bool IsTidyEnough(Candidate candidate) => MostUntidiness is not { } most || Untidiness.Of(candidate) <= most;

    public CapitalLaw LawOf(ExchangerType? type) => prices?.LawFor(type) ?? law;

    /// <param name="candidate">A repaired candidate.</param>
    /// <param name="sharpness">Infinite for the true cost. See <see cref="Size"/>.</param>
    /// <returns>Infinite where it breaks a rule.</returns>
    public double CostOf(Candidate candidate, double sharpness = double.PositiveInfinity)
    {
        double cost = LoadFloors.AreKept(candidate) && IsTidyEnough(candidate) ? CostOfPiping(candidate) : double.PositiveInfinity;
        int count = 0;
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            if (candidate.IsInUse(exchanger))
            {
                cost += SizeOf(candidate, exchanger, candidate.Points, sharpness).Capital;
                count++;
            }
        }

        foreach (int stream in candidate.Problem.TrimmedStreams)
        {
            if (Trim.IsLackingOn(candidate, stream) || !candidate.IsInUse(candidate.Piping.SidesOn(stream)[^1].Exchanger))
            {
                Trim trim = candidate.Problem.Streams[stream].Trims[0];
                cost += Size.Of(trim.Demands, trim.Type, LawOf(trim.Type)).Capital;
                count++;
            }
        }

        foreach (OperatingPoint point in candidate.Points)
        {
            cost += point.UtilityCost;
        }

        return cost + (Cap is var (most, surcharge) ? surcharge * Math.Max(0, count - most) : 0);
    }

    /// <summary>What an exchanger of a candidate must be, for these points of its piping.</summary>
    public virtual Size SizeOf(Candidate candidate, int exchanger, ReadOnlySpan<OperatingPoint> points, double sharpness) =>
        Size.Of(candidate, exchanger, points, LawOf(candidate.TypeOf(exchanger)), sharpness);

    /// <summary>The moves of a search for this cost.</summary>
    public virtual CostMoves MovesFor(DesignProblem problem, CostPolisher polisher, RandomSource random) =>
        new(problem, this, polisher, random);

    protected virtual double CostOfPiping(Candidate candidate)
    {
        double cost = 0;
        for (int stream = 0; stream < candidate.Piping.Streams && prices is { Split: > 0 }; stream++)
        {
            cost += prices.Split * candidate.Piping.SplitsOn(stream);
        }

        return cost;
    }
}

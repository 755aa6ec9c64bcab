using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Standing;

/// <summary>One period's streams and utilities laid on a standing network. Costs are scaled to about 1.</summary>
internal sealed class StandingPeriod
{
    /// <summary>How much more a stream's whole duty unplaced weighs than the period's whole duty at the dearest price.</summary>
    public const double MissWeight = 1e3;

    /// <summary>
    /// A utility that leaves short of its target weighs more than a stream, so that it is never the cheaper thing to miss.
    /// </summary>
    private const double UtilityWeight = 8;

    private readonly bool isLenient;

    /// <param name="network">The piping.</param>
    /// <param name="period">The streams, under the name of the period whose utilities apply.</param>
    /// <param name="areas">By exchanger, infinite for no limit; the network's own where this is left out.</param>
    /// <param name="isLenient">Whether to use half of what the check forgives, as a network with rounded figures may need.</param>
    public StandingPeriod(StandingNetwork network, Period period, double[]? areas = null, bool isLenient = false)
    {
        Network = network;
        Period = period;
        Areas = areas ?? network.Areas;
        this.isLenient = isLenient;
        Streams = new Stream?[Piping.Streams];
        Utility[] utilities = [.. network.Problem.UtilitiesIn(period)];
        double duty = period.FlowingStreams.Sum(stream => stream.Duty);
        CostUnit = duty * utilities.Select(utility => Math.Abs(PriceList.PriceOf(utility))).DefaultIfEmpty().Max();
        Model = new(period.Name, Nobody(), Nobody(), duty / Math.Max(1, period.FlowingStreams.Count()));
        foreach (Stream stream in period.FlowingStreams)
        {
            Lay(stream);
        }

        foreach (Utility utility in utilities)
        {
            Lay(utility, CostUnit > 0 ? PriceList.PriceOf(utility) / CostUnit : 1 / duty);
        }

        StreamGoal[] Nobody() => [.. Enumerable.Repeat(StreamGoal.Absent, Piping.Streams)];
    }

    public StandingNetwork Network { get; }

    public FixedPiping Piping => Network.Piping;

    public Period Period { get; }

    public PeriodModel Model { get; }

    public double[] Areas { get; }

    /// <summary>
    /// By number; null where it is absent. A utility has a nominal duty, and the flow in its pipes is a multiple of that.
    /// </summary>
    public Stream?[] Streams { get; }

    /// <summary>The annual cost that counts as 1.</summary>
    public double CostUnit { get; }

    /// <summary>Whether there are flows to choose.</summary>
    public bool HasFreeFlows { get; private set; }

    /// <summary>Whether, given which exchangers work, the ways of running form a convex set.</summary>
    public bool IsConvex =>
        !HasFreeFlows && !Network.HasShells && Enumerable.Range(0, Piping.Streams).All(stream => Model.Piped[stream].Curve.Pieces == 1);

    /// <summary>A point with no loads, and no shares yet.</summary>
    public OperatingPoint NewPoint() => new(Model, Piping, new(Areas));

    private void Lay(Stream stream)
    {
        int number = Piping.NumberOf(stream.Name)!.Value;
        Curve curve = Piping[number].IsPiped ? CurveOf(stream) : Curve.Absent;
        Streams[number] = stream;
        Model.Piped[number] =
            Model.Metered[number] = new(curve, stream.RequiredDuty, MissWeight / stream.Duty, Tolerance.Miss * stream.Duty);
        HasFreeFlows |= Piping[number].Splits;
    }

    private void Lay(Utility utility, double price)
    {
        if (Piping.NumberOf(utility.Name) is not { } number || ServedBy(number) is not (> 0 and var duty) || utility.Capacity == 0)
        {
            return;
        }

        Stream stream = Streams[number] = utility.AsStream(duty);
        Curve curve = CurveOf(stream);
        bool isPiped = Piping[number].IsPiped;
        double capacity = utility.Capacity ?? Curve.Endless;
        Model.Piped[number] = new(curve, duty, MissWeight * UtilityWeight / duty, Tolerance.Miss * duty, price, MostFlow: capacity / duty);
        Model.Metered[number] = new(curve.Metered(Math.Min(2 * duty, capacity), glides: !isPiped), Price: price);
        HasFreeFlows |= isPiped;
    }

    /// <summary>The duties of the process streams that a utility meets.</summary>
    private double ServedBy(int utility)
    {
        double duty = 0;
        foreach (Side side in Piping.SidesOn(utility))
        {
            duty += Streams[Piping.StreamOf(side.Opposite)]?.Duty ?? 0;
        }

        return duty;
    }

    private Curve CurveOf(Stream stream)
    {
        double contribution = Network.Problem.ExchangerContributionOf(stream.ApproachContribution);
        double? limit = Network.Problem.RuleFor(stream.Name)?.TemperatureLimit;
        return isLenient
            ? Curve.Of(stream, contribution - (Tolerance.Approach / 4), 1 + (Tolerance.Area / 2), limit)
            : Curve.Of(stream, contribution, 1, limit);
    }
}

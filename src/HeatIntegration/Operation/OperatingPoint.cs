using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation;

/// <summary>
/// How a piping runs in one period: its loads and shares, what follows from them, and what the last step found them worth.
/// </summary>
/// <remarks>Once <see cref="Repair"/> has been applied it keeps every limit, though streams may fall short of their targets.</remarks>
internal sealed class OperatingPoint
{
    /// <summary>The least part of its nominal flow by which a utility's missing heat is judged.</summary>
    private const double LeastJudgedFlow = 0.01;

    private readonly StreamTally[] tallies;
    private double[] loads = [];
    private double[] floors = [];
    private Inflow[] inflows = [];
    private SidePrice[] prices = [];

    public OperatingPoint(PeriodModel period, Piping piping, Restrictions? restrictions = null)
    {
        Period = period;
        Piping = piping;
        Restrictions = restrictions;
        AddedAreas = restrictions is null ? [] : new double[piping.Exchangers];
        tallies = new StreamTally[piping.Streams];
        Basis = new(piping.Streams);
        Array.Fill(tallies, new() { Flow = 1 });
        Reserve();
    }

    public PeriodModel Period { get; private set; }

    public Piping Piping { get; private set; }

    /// <summary>Null where only approaches limit the exchangers.</summary>
    public Restrictions? Restrictions { get; }

    /// <summary>By exchanger, in kW.</summary>
    public Span<double> Loads => loads.AsSpan(0, Piping.Exchangers);

    /// <summary>
    /// By exchanger: the least load that a rule asks of it in this period. What it lacks of that counts as heat not placed.
    /// </summary>
    public Span<double> Floors => floors.AsSpan(0, Piping.Exchangers);

    /// <summary>What each kW that is lacking of a floor adds to the shortfall.</summary>
    public double FloorWeight => 1 / Period.MeanDuty;

    /// <summary>By slot of the piping.</summary>
    public Span<Inflow> Inflows => inflows.AsSpan(0, Piping.Slots);

    /// <summary>By exchanger: the m2 beyond what is installed. Empty without restrictions.</summary>
    public double[] AddedAreas { get; }

    /// <summary>The weighted heat that is not placed, however little.</summary>
    public double Shortfall { get; private set; }

    /// <summary>The shortfall, or zero where every stream is balanced but for rounding.</summary>
    public double Deficit { get; private set; }

    /// <summary>What the streams' heat costs at their prices.</summary>
    public double UtilityCost { get; private set; }

    /// <summary>Where the next step starts.</summary>
    public Basis Basis { get; }

    public bool IsServed => Deficit == 0;

    /// <summary>Whether no step would lower the deficit, as far as is known.</summary>
    public bool IsSettled { get; set; }

    public ref Inflow this[Side side] => ref inflows[side.Index];

    public ref SidePrice PriceAt(Side side) => ref prices[side.Index];

    public ref StreamTally TallyOf(int stream) => ref tallies[stream];

    public ref readonly StreamGoal GoalOf(int stream) => ref (Piping[stream].IsPiped ? Period.Piped : Period.Metered)[stream];

    public Curve CurveOf(int stream) => GoalOf(stream).Curve;

    public Curve CurveAt(Side side) => CurveOf(Piping.StreamOf(side));

    public Branch BranchAt(Side side) => new(CurveAt(side), inflows[side.Index].Inlet, inflows[side.Index].Share);

    public Exchange ExchangeOf(int exchanger) =>
        new(BranchAt(Side.Hot(exchanger)), BranchAt(Side.Cold(exchanger))) { Built = Piping.FittingOf(exchanger)?.Built ?? default };

    /// <summary>The most that an exchanger could ever pass, in kW.</summary>
    public double ScaleOf(int exchanger) => double.MinNative(CurveAt(Side.Hot(exchanger)).Duty, CurveAt(Side.Cold(exchanger)).Duty);

    /// <summary>In m2; infinite where there is no limit.</summary>
    public double AreaOf(int exchanger) =>
        Restrictions is not null
            ? Restrictions.Areas[exchanger] + AddedAreas[exchanger]
            : Piping.FittingOf(exchanger)?.MostArea ?? double.PositiveInfinity;

    public Service ServiceOf(int exchanger) => Restrictions?.Services[exchanger] ?? Service.Limited;

    /// <summary>Where on its curve a stream is at the junction from which a side's run leaves.</summary>
    public double JunctionBefore(Side side) => inflows[Piping.RunOf(side).Slot].Inlet;

    /// <summary>The heat, in kW, that a stream still has to give or take.</summary>
    public double MissingOf(int stream) => double.MaxNative(0, (GoalOf(stream).Required * tallies[stream].Flow) - tallies[stream].Placed);

    /// <summary>Whether more is missing than rounding explains.</summary>
    public bool IsShort(int stream) => MissingOf(stream) > GoalOf(stream).Slack * double.MaxNative(LeastJudgedFlow, tallies[stream].Flow);

    /// <summary>Makes room for the piping's exchangers.</summary>
    public void Reserve()
    {
        Basis.Reserve(Piping.Slots);
        if (inflows.Length < Piping.Slots)
        {
            int slots = loads.Length == 0 ? Piping.Slots : 2 * Piping.Slots;
            Array.Resize(ref loads, slots / 2);
            Array.Resize(ref floors, slots / 2);
            Array.Resize(ref inflows, slots);
            Array.Resize(ref prices, slots);
        }
    }

    /// <summary>Copies a point of a piping with the same exchangers and streams.</summary>
    public OperatingPoint CopyFrom(OperatingPoint other)
    {
        Basis.CopyFrom(other.Basis);
        Reserve();
        other.Loads.CopyTo(loads);
        other.Floors.CopyTo(floors);
        other.Inflows.CopyTo(inflows);
        other.prices.AsSpan(0, Piping.Sides).CopyTo(prices);
        other.tallies.CopyTo(tallies, 0);
        other.AddedAreas.AsSpan(0, Math.Min(other.AddedAreas.Length, AddedAreas.Length)).CopyTo(AddedAreas);
        Shortfall = other.Shortfall;
        Deficit = other.Deficit;
        UtilityCost = other.UtilityCost;
        IsSettled = other.IsSettled;
        return this;
    }

    /// <summary>Copies a point of any period and piping that has as many streams, so that a workspace can be used again.</summary>
    public OperatingPoint Become(OperatingPoint other)
    {
        Period = other.Period;
        Piping = other.Piping;
        return CopyFrom(other);
    }

    /// <summary>Runs as another period does, with each load in proportion to what its exchanger could pass. It then needs repair.</summary>
    public OperatingPoint Imitate(OperatingPoint other)
    {
        CopyFrom(other);
        Floors.Clear();
        for (int exchanger = 0; exchanger < Loads.Length; exchanger++)
        {
            loads[exchanger] *= other.ScaleOf(exchanger) is > 0 and var scale ? ScaleOf(exchanger) / scale : 0;
        }

        return this;
    }

    /// <summary>Gives one side the flow and the prices of another.</summary>
    public void CopySide(Side from, Side to)
    {
        inflows[to.Index] = inflows[from.Index];
        prices[to.Index] = prices[from.Index];
        Basis.CopySide(from, to);
    }

    /// <summary>Follows the piping when an exchanger has taken another number.</summary>
    public void Renumber(int from, int to)
    {
        loads[to] = loads[from];
        floors[to] = floors[from];
        CopySide(Side.Hot(from), Side.Hot(to));
        CopySide(Side.Cold(from), Side.Cold(to));
    }

    /// <summary>Makes a stream's shares add up.</summary>
    public void Normalise(int stream) => Piping[stream].Normalise(tallies[stream].Flow, inflows);

    public void Normalise()
    {
        for (int stream = 0; stream < tallies.Length; stream++)
        {
            Normalise(stream);
        }
    }

    /// <summary>Works out a stream's inlets and its heat from the loads and shares.</summary>
    public void Trace(int stream) => tallies[stream].Placed = Piping.Trace(stream, tallies[stream].Flow, loads, inflows);

    /// <summary>Traces every stream, and adds up the heat that is not placed and the cost.</summary>
    public void Tally()
    {
        double shortfall = 0;
        double cost = 0;
        bool isShort = false;
        for (int stream = 0; stream < tallies.Length; stream++)
        {
            Trace(stream);
            ref readonly StreamGoal goal = ref GoalOf(stream);
            cost += goal.Price * tallies[stream].Placed;
            if (MissingOf(stream) is > 0 and var missing)
            {
                shortfall += goal.Weight * missing;
                isShort = isShort || IsShort(stream);
            }
        }

        for (int exchanger = 0; exchanger < Piping.Exchangers; exchanger++)
        {
            if (floors[exchanger] - loads[exchanger] is > 0 and var lack)
            {
                shortfall += FloorWeight * lack;
                isShort = isShort || lack > Tolerance.Balance * floors[exchanger];
            }
        }

        Shortfall = shortfall;
        Deficit = isShort ? shortfall : 0;
        UtilityCost = cost;
    }

    /// <summary>One stream in one period.</summary>
    internal struct StreamTally
    {
        /// <summary>1, or the multiple of its nominal flow that a utility with a free flow has.</summary>
        public double Flow;

        /// <summary>The heat, in kW, that it exchanges.</summary>
        public double Placed;

        /// <summary>What the objective would gain from one more kW exchanged by it.</summary>
        public double Value;
    }

    /// <summary>What the last step found one side's inflow worth.</summary>
    internal struct SidePrice
    {
        /// <summary>What the objective would lose for each kW that the inlet moved down the curve.</summary>
        public double Inlet;

        /// <summary>What the objective would gain for each unit of share, with the inlet unchanged.</summary>
        public double Share;
    }
}

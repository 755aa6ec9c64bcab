using System.Runtime.InteropServices;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Steps;

/// <summary>The linear program for one step in one period's loads and shares. Design, cost, rating and flexibility all use it.</summary>
/// <remarks>
/// <code>
/// maximise    sum over the streams of weight x heat placed, less any penalties
/// subject to  each stream's loads &lt;= its duty
///             each exchanger's limits, taken as linear at the present point
///             each unknown within its reach
/// </code>
/// With the shares held still, straight curves and no areas, it is exact. Not thread-safe.
/// </remarks>
internal sealed class StepProgram
{
    private readonly BoxedProgram program;
    private readonly LoadColumns loads;
    private readonly FlowColumns flows;
    private readonly ChainRule chain;
    private readonly List<Limit> limits = [];
    private readonly List<Priced> priced = [];
    private readonly List<AreaColumn> areas = [];
    private Balance[] balances = [];
    private OperatingPoint point = null!;
    private StepPolicy policy;

    public StepProgram(Deadline deadline)
    {
        program = new(Meter, deadline);
        loads = new(program);
        flows = new(program);
        chain = new(program, loads, flows);
    }

    /// <summary>The work of the search that owns it.</summary>
    public WorkMeter Meter { get; } = new();

    /// <summary>After solving, the limits that bind, each with the gain from easing it by about its own size.</summary>
    public IEnumerable<BindingLimit> Binding => priced
        .Select(row => new BindingLimit(row.Exchanger, row.Cause, program.WorthOf(row.Row)))
        .Where(limit => limit.Worth > Tolerance.Balance);

    /// <param name="from">A repaired point.</param>
    /// <param name="reach">How far each unknown may move.</param>
    /// <param name="policy">The descent's own.</param>
    public void Build(OperatingPoint from, Step reach, StepPolicy policy)
    {
        using PhaseTimers.Lap lap = Meter.Time(Phase.BuildStep);
        point = from;
        from.Reserve();
        this.policy = policy;
        Piping piping = from.Piping;
        Meter.AddLooks(piping.Exchangers + piping.Streams);
        program.Clear();
        priced.Clear();
        areas.Clear();
        loads.Assign(from, reach, policy);
        flows.Assign(from, reach, loads);
        balances = balances.Length == piping.Streams ? balances : new Balance[piping.Streams];
        for (int stream = 0; stream < piping.Streams; stream++)
        {
            balances[stream] = AddBalance(stream);
            flows.LimitWidestRuns(stream);
            KeepEnds(stream);
        }

        for (int exchanger = 0; exchanger < piping.Exchangers; exchanger++)
        {
            if ((loads.Moves(exchanger) || from.Loads[exchanger] > 0) && from.ServiceOf(exchanger) == Service.Limited)
            {
                AddLimits(exchanger, reach.Areas[exchanger]);
            }

            if (from.Floors[exchanger] is > 0 and var floor)
            {
                loads.Draft(exchanger, -1);
                Reward(from.Loads[exchanger], floor, from.FloorWeight, MarksOf(exchanger, Basis.OfSlot.Floor));
            }
        }
    }

    /// <summary>Takes a multiple of a quantity that belongs to one exchanger off the objective.</summary>
    public void Penalise(int exchanger, in Gradient gradient, double factor)
    {
        chain.Draft(point, exchanger, gradient);
        program.CommitGain(-factor);
        priced.Add(new(exchanger, gradient, default, BoxedProgram.None, factor));
    }

    /// <summary>Takes a multiple of the cost of the utilities off the objective.</summary>
    public void PenaliseUtilities(double factor)
    {
        for (int stream = 0; stream < balances.Length; stream++)
        {
            if (point.GoalOf(stream).Price is not 0 and var price)
            {
                loads.Draft(point.Piping.SidesOn(stream), price);
                program.CommitGain(-factor);
                balances[stream].Gain -= factor * price;
            }
        }
    }

    /// <summary>Takes so much for each m2 that is added off the objective.</summary>
    public void PenaliseAddedArea(double price)
    {
        foreach (AreaColumn area in areas)
        {
            program.AddGain(area.Column, -price * area.Size);
        }
    }

    /// <summary>Finds the step, and returns the gain that it promises. It stops once that is <paramref name="enough"/>.</summary>
    public double Solve(Step step, double enough = double.PositiveInfinity)
    {
        using PhaseTimers.Lap lap = Meter.Time(Phase.SolveStep);
        double gain = policy.StaysNear ? program.Maximise(enough) : program.Maximise(enough, point.Basis.Marks);
        step.Fill(point.Piping, 0, 0);
        loads.Read(step);
        flows.Read(step);
        foreach (AreaColumn area in areas)
        {
            step.Areas[area.Exchanger] = area.Size * program.ValueOf(area.Column);
        }

        return gain;
    }

    /// <inheritdoc cref="BoxedProgram.CertifiedGain"/>
    public double CertifiedGain() => program.CertifiedGain();

    /// <summary>Notes the last solve's prices and its basis in a point of the same piping.</summary>
    public void RecordPrices(OperatingPoint target)
    {
        target.Basis.CopyFrom(point.Basis);
        for (int side = 0; side < target.Piping.Sides; side++)
        {
            target.PriceAt(new(side)) = default;
        }

        foreach (ref readonly Priced row in CollectionsMarshal.AsSpan(priced))
        {
            double price = row.Penalty + program.DualOf(row.Row);
            ref OperatingPoint.SidePrice hot = ref target.PriceAt(Side.Hot(row.Exchanger));
            ref OperatingPoint.SidePrice cold = ref target.PriceAt(Side.Cold(row.Exchanger));
            hot.Inlet += price * row.Gradient.HotInlet;
            hot.Share -= price * row.Gradient.HotShare;
            cold.Inlet += price * row.Gradient.ColdInlet;
            cold.Share -= price * row.Gradient.ColdShare;
        }

        for (int stream = 0; stream < balances.Length; stream++)
        {
            Balance balance = balances[stream];
            target.TallyOf(stream).Value = balance.Gain - program.DualOf(balance.DutyRow) + program.DualOf(balance.RewardRow);
        }
    }

    private Balance AddBalance(int stream)
    {
        ref readonly StreamGoal goal = ref point.GoalOf(stream);
        OperatingPoint.StreamTally tally = point.TallyOf(stream);
        DraftHeatLeft(stream);
        int dutyRow = program.CommitRow((goal.Curve.Duty * tally.Flow) - tally.Placed, Basis.MarkOf(stream, Basis.OfStream.Duty));
        if (goal.Required == 0 || goal.Required >= goal.Curve.Duty)
        {
            DraftHeatLeft(stream);
            program.CommitGain(goal.Weight);
            return new() { DutyRow = dutyRow, RewardRow = BoxedProgram.None, Gain = goal.Weight };
        }

        loads.Draft(point.Piping.SidesOn(stream), -1);
        (int, int) marks = (Basis.MarkOf(stream, Basis.OfStream.Reward), Basis.MarkOf(stream, Basis.OfStream.RewardRow));
        return new() { DutyRow = dutyRow, RewardRow = Reward(tally.Placed, goal.Required, goal.Weight, marks) };
    }

    /// <summary>
    /// Lets a sum of loads, drafted with a minus, earn only up to what is required, through a column of its own. Returns the row.
    /// </summary>
    private int Reward(double present, double required, double weight, (int Column, int Row) marks)
    {
        double earned = Math.Min(present, required);
        int reward = program.AddColumn(-earned / required, 1 - (earned / required), marks.Column);
        program.AddGain(reward, weight * required);
        program.AddTerm(reward, required);
        return program.CommitRow(present - earned, marks.Row);
    }

    private (int Column, int Row) MarksOf(int exchanger, Basis.OfSlot mark) =>
        (point.Basis.MarkOf(Side.Hot(exchanger), mark), point.Basis.MarkOf(Side.Cold(exchanger), mark));

    /// <summary>Drafts the fall in the heat that a stream has left: its loads, less what more flow brings.</summary>
    private void DraftHeatLeft(int stream)
    {
        loads.Draft(point.Piping.SidesOn(stream), 1);
        program.AddTerm(flows.OfStream(stream), -point.CurveOf(stream).Duty);
    }

    private void KeepEnds(int stream)
    {
        StreamPipes pipes = point.Piping[stream];
        Curve curve = point.CurveOf(stream);
        foreach (ref readonly Run run in (pipes.Splits || curve.Furthest < curve.Duty) && curve.Duty > 0 ? pipes.Runs : [])
        {
            if (pipes.SidesOf(run) is [.., var last] && Repair.EndFor(point, last) is < Curve.Endless and var end)
            {
                Limit limit = Limit.AtEndOf(point.BranchAt(last), end, point.Loads[last.Exchanger]);
                AddRow(last.Exchanger, limit, point.Basis.MarkOf(last, Basis.OfSlot.End));
            }
        }
    }

    private void AddLimits(int exchanger, double areaReach)
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        AddApproach(Side.Hot(exchanger), exchange.Hot, exchange.Cold);
        AddApproach(Side.Cold(exchanger), exchange.Cold, exchange.Hot);

        (int Column, int Row) marks = MarksOf(exchanger, Basis.OfSlot.Area);
        int areaColumn = BoxedProgram.None;
        if (areaReach > 0)
        {
            areaColumn = program.AddColumn(-Math.Min(point.AddedAreas[exchanger] / areaReach, 0.5), 1, marks.Column);
            areas.Add(new(exchanger, areaColumn, areaReach));
        }

        if (ExchangerLimits.OfArea(point, exchanger, exchange, out double loadPerArea) is { } limit)
        {
            program.AddTerm(areaColumn, -loadPerArea * areaReach);
            AddRow(exchanger, limit, marks.Row);
        }
    }

    private void AddApproach(Side side, in Branch own, in Branch other)
    {
        limits.Clear();
        int atInlet = ExchangerLimits.AddApproach(point, side, own, other, limits);
        for (int index = 0; index < limits.Count; index++)
        {
            AddRow(side.Exchanger, limits[index], point.Basis.MarkOf(side, index < atInlet ? Basis.OfSlot.Inlet : Basis.OfSlot.Kink));
        }
    }

    private void AddRow(int exchanger, in Limit limit, int mark)
    {
        chain.Draft(point, exchanger, limit.Gradient);
        int row = program.CommitRow(double.MinNative(limit.Slack, policy.Caution * (limit.Slack + limit.Beyond)), mark);
        if (row != BoxedProgram.None)
        {
            priced.Add(new(exchanger, limit.Gradient, limit.Cause, row, 0));
        }
    }

    private struct Balance
    {
        public int DutyRow;
        public int RewardRow;

        /// <summary>What the objective itself gives for each kW.</summary>
        public double Gain;
    }

    /// <summary>A quantity of one exchanger that has a price: the dual of its row, or its penalty.</summary>
    private readonly record struct Priced(int Exchanger, Gradient Gradient, LimitCause Cause, int Row, double Penalty);

    private readonly record struct AreaColumn(int Exchanger, int Column, double Size);
}

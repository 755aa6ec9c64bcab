using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Tests.Networks;
using HeatIntegration.Thermal;

namespace HeatIntegration.Tests.Operation;

/// <summary>On networks with splits, cross-pipes and piped utilities, which no search made.</summary>
public class StepTests
{
    private static readonly Deadline Never = new(TimeSpan.MaxValue);
    private static readonly RandomProblems Problems = RandomProblems.Everything with { Streams = (4, 8), Periods = (1, 1) };

    [Test]
    public void The_searches_physics_agrees_with_the_checks() => ForEachWorkingExchanger((point, exchanger, state) =>
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        double load = point.Loads[exchanger];
        double spare = state.LeastApproach!.Value - state.RequiredApproach!.Value;

        Assert.That(exchange.Hot.Level + exchange.Hot.Curve.Contribution, Is.EqualTo(state.HotInlet).Within(1e-7));
        Assert.That(-exchange.Cold.LevelAfter(load, load) - exchange.Cold.Curve.Contribution, Is.EqualTo(state.ColdOutlet).Within(1e-7));
        Assert.That(Area.Needed(exchange, load), Is.EqualTo(state.NeededArea).Within(1e-6).Percent);
        Assert.That(Approach.Capacity(exchange, relief: 1e-3 - spare), Is.AtLeast(load));
        Assert.That(Approach.Capacity(exchange, relief: -1e-3 - spare), Is.LessThan(load));
    });

    [Test]
    public void The_chain_rule_agrees_with_finite_differences() => ForEachWorkingExchanger((point, exchanger, _) =>
    {
        var random = new Random(exchanger);
        double Any() => random.NextDouble() - 0.5;
        var gradient = new Gradient(Any(), Any(), 100 * Any(), Any(), 100 * Any());
        double QuantityAt(OperatingPoint at)
        {
            (Branch hot, Branch cold) = at.ExchangeOf(exchanger);
            return Thermal.RandomExchanges.Dot(gradient, new(at.Loads[exchanger], hot.Inlet, hot.Share, cold.Inlet, cold.Share));
        }

        (Step step, double promised) = SteepestStep(point, exchanger, gradient);
        OperatingPoint moved = new OperatingPoint(point.Period, point.Piping, point.Restrictions).CopyFrom(point);
        step.ApplyTo(moved);
        moved.Tally();

        Assert.That(promised, Is.Positive);
        Assert.That(QuantityAt(moved) - QuantityAt(point), Is.EqualTo(promised).Within(0.1).Percent);
    });

    private static (Step Step, double Gain) SteepestStep(OperatingPoint point, int exchanger, Gradient gradient)
    {
        const double Reach = 1e-7;
        var reach = new Step();
        reach.Fill(point.Piping, Reach, Reach);
        for (int stream = 0; stream < point.Piping.Streams; stream++)
        {
            reach.Flows[stream] = point.GoalOf(stream).HasFreeFlow && point.TallyOf(stream).Flow > 0 ? Reach : 0;
        }

        var program = new BoxedProgram(new(), Never);
        var loads = new LoadColumns(program);
        var flows = new FlowColumns(program);
        loads.Assign(point, reach, new(Caution: 1));
        flows.Assign(point, reach, loads);
        new ChainRule(program, loads, flows).Draft(point, exchanger, gradient);
        program.CommitGain(1);
        double gain = program.Maximise(double.PositiveInfinity);

        var step = new Step();
        step.Fill(point.Piping, 0, 0);
        loads.Read(step);
        flows.Read(step);
        return (step, gain);
    }

    private static void ForEachWorkingExchanger(Action<OperatingPoint, int, ExchangerState> property)
    {
        int split = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            Problem problem = Problems.Make(seed);
            Network network = RandomNetworks.For(problem, seed);
            OperatingPoint point = StartingPoints.Carried(new(new(problem, network), problem.Periods[0]), problem.Periods[0].Name)!;
            point.Normalise();
            point.Tally();
            foreach ((int exchanger, ExchangerState state) in NetworkSimulator.Simulate(problem, network).Periods[0].Exchangers.Index())
            {
                if (!state.IsIdle)
                {
                    property(point, exchanger, state);
                    split += point.Piping[Side.Hot(exchanger)].IsSplit ? 1 : 0;
                }
            }
        }

        Assert.That(split, Is.GreaterThan(20));
    }
}

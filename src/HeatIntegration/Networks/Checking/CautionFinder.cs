using System.Collections.Immutable;
using HeatIntegration.Domain;
using static System.FormattableString;

namespace HeatIntegration.Networks.Checking;

/// <summary>Finds what each <see cref="CautionKind"/> describes, once for each exchanger, split or stream, in its worst period.</summary>
internal sealed class CautionFinder(NetworkSimulation simulation)
{
    private const double FarBelow = 0.5, VeryFarBelow = 0.1;

    /// <summary>Kelvin. Branches that mix at nearly one temperature are usual, and harm nothing.</summary>
    private const double Overshoot = 2;

    private const double WideSwing = 0.4;

    /// <summary>A bypass that carries less has nothing left to close.</summary>
    private const double OpenBypass = 0.01;

    private readonly Network network = simulation.Network;
    private readonly HashSet<string> utilities = [.. simulation.Problem.Utilities.Select(utility => utility.Name)];

    public ImmutableArray<Caution> Find()
    {
        IEnumerable<int> exchangers = Enumerable.Range(0, network.Exchangers.Length);
        StreamGraph[] graphs =
        [
            .. network.Graphs.Streams.Values.Where(graph => !utilities.Contains(graph.Stream))
                .OrderBy(graph => graph.Stream, StringComparer.Ordinal),
        ];
        IEnumerable<Caution?> found = exchangers.Select(CloseInside)
            .Concat(exchangers.SelectMany(index => new[] { PastTarget(index, StreamKind.Hot), PastTarget(index, StreamKind.Cold) }))
            .Concat(graphs.SelectMany(graph => graph.Nodes.Where(node => node.Leaving.Length > 1).Select(node => Swing(graph, node))))
            .Concat(graphs.Select(graph => Uncontrolled(graph.Stream)));
        return network.Graphs.Faults.IsEmpty ? [.. found.OfType<Caution>()] : [];
    }

    private Caution? CloseInside(int index)
    {
        static bool IsClose(ExchangerState state) => state.CoreApproach < FarBelow * state.LeastApproach
            && (state.CoreApproach < state.RequiredApproach || state.CoreApproach < VeryFarBelow * state.LeastApproach);

        if (simulation.Periods.Where(period => IsClose(period.Exchangers[index])).MinBy(period => period.Exchangers[index].CoreApproach)
            is not { } worst)
        {
            return null;
        }

        (ExchangerState state, string when) = (worst.Exchangers[index], worst.Period.Name);
        double within = Math.Max(0.01, state.CoreApproach!.Value);
        string message = Invariant($"Exchanger '{state.Exchanger.Name}' comes within {within:0.##} K inside its bypass ")
            + Invariant($"in period '{when}', where its approach shows as {state.LeastApproach:0.#} K. ")
            + "It is far larger than that period needs, and its load will be hard to control.";
        return new(CautionKind.ApproachInsideBypass, when, state.Exchanger.Name, message);
    }

    private Caution? PastTarget(int index, StreamKind side)
    {
        Exchanger exchanger = network.Exchangers[index];
        string name = side == StreamKind.Hot ? exchanger.Hot : exchanger.Cold;
        double? Reached(ExchangerState state) => side == StreamKind.Hot ? state.CoreHotOutlet : state.CoreColdOutlet;
        double? Excess(ExchangerState state) => (side == StreamKind.Hot ? -1 : 1) * (Reached(state) - state.Sides?[side].Stream.Target);

        // A stream with a limit of its own may go that far, and the check holds it there.
        if (utilities.Contains(name) || simulation.Problem.RuleFor(name)?.TemperatureLimit is not null
            || simulation.Periods.MaxBy(period => Excess(period.Exchangers[index])) is not { } worst
            || !(Excess(worst.Exchangers[index]) > Overshoot))
        {
            return null;
        }

        (ExchangerState state, string when) = (worst.Exchangers[index], worst.Period.Name);
        string message = Invariant($"Exchanger '{exchanger.Name}' takes a branch of '{name}' to {Reached(state):0.#} in period '{when}', ")
            + Invariant($"past its target of {state.Sides?[side].Stream.Target:0.#}. If that would harm it, give it a temperature limit.");
        return new(CautionKind.BranchPastTarget, when, exchanger.Name, message);
    }

    private Caution? Swing(StreamGraph graph, StreamGraph.Node split)
    {
        double Total(PeriodSimulation period) => split.Leaving.Sum(pipe => period.Pipes[pipe].Share);
        PeriodSimulation[] flowing = [.. simulation.Periods.Where(period => Total(period) > Tolerance.Share)];
        Caution? widest = null;
        double most = WideSwing;
        foreach (int pipe in flowing.Length > 1 ? split.Leaving : [])
        {
            double Part(PeriodSimulation period) => period.Pipes[pipe].Share / Total(period);
            PeriodSimulation low = flowing.MinBy(Part)!;
            PeriodSimulation high = flowing.MaxBy(Part)!;
            if (Part(high) - Part(low) > most + Tolerance.Share)
            {
                most = Part(high) - Part(low);
                string message = $"The branch of '{graph.Stream}' to '{network.Pipes[pipe].To}' swings "
                    + Invariant($"from {100 * Part(low):0}% of its split in period '{low.Period.Name}' ")
                    + Invariant($"to {100 * Part(high):0}% in '{high.Period.Name}'. Its valve and exchangers must work over that range.");
                widest = new(CautionKind.SwingingSplit, high.Period.Name, graph.Stream, message);
            }
        }

        return widest;
    }

    private Caution? Uncontrolled(string name)
    {
        // A heat pump or a store holds its own temperatures, by its flow.
        if (simulation.Problem.Data.MachineStreams.Contains(name))
        {
            return null;
        }

        int[] own = [.. network.Graphs.ExchangersOf[name]];
        if (own.Select(index => network.Exchangers[index]).Any(unit => utilities.Contains(unit.Hot) || utilities.Contains(unit.Cold)))
        {
            return null;
        }

        foreach (PeriodSimulation period in simulation.Periods)
        {
            if (period.Period.Flowing(name) is { TargetRange: null } stream
                && !own.Any(index => period.Exchangers[index] is { IsIdle: false, Bypass: >= OpenBypass }))
            {
                string message = $"Nothing controls the outlet of '{name}' in period '{period.Period.Name}': it has no "
                    + $"{(stream.Kind == StreamKind.Hot ? "cooler" : "heater")}, and no open bypass. If it must be held, give it a trim.";
                return new(CautionKind.UncontrolledOutlet, period.Period.Name, name, message);
            }
        }

        return null;
    }
}

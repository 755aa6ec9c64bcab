using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Checking;

/// <summary>Finds the rules that a well-formed network breaks in one period. Each test is written so that NaN fails it.</summary>
internal sealed class PeriodChecker(Problem problem, Network network, PeriodSimulation state)
{
    private readonly List<Violation> found = [];
    private readonly Dictionary<string, Stream> streams = state.Streams.ToDictionary(stream => stream.Stream.Name, stream => stream.Stream, StringComparer.Ordinal);

    public List<Violation> Run()
    {
        foreach (string name in streams.Keys.Concat(state.Utilities.Where(utility => utility.Value > 0).Select(utility => utility.Key)))
        {
            if (network.Graphs.Streams.TryGetValue(name, out StreamGraph? graph))
            {
                CheckFlows(graph);
            }
        }

        foreach (StreamState stream in state.Streams)
        {
            CheckOutlet(stream);
        }

        foreach (ExchangerState exchanger in state.Exchangers.Where(exchanger => !exchanger.IsIdle))
        {
            CheckExchanger(exchanger);
        }

        foreach (Utility utility in problem.UtilitiesIn(state.Period))
        {
            CheckCapacity(utility, state.Utilities[utility.Name]);
        }

        return found;
    }

    private void CheckCapacity(Utility utility, double load)
    {
        if (utility.Capacity is { } capacity && !(load <= (capacity * (1 + Tolerance.Rule)) + Tolerance.Share))
        {
            string name = utility.Name;
            Add(ViolationKind.Capacity, name, $"Utility '{name}' has a load of {load:G8} kW, over its capacity of {capacity:G8}.");
        }
    }

    private void CheckTemperatureLimit(ExchangerState exchanger, string stream, double? reached, int direction)
    {
        if (problem.RuleFor(stream)?.TemperatureLimit is { } limit && direction * (reached - limit) > Tolerance.Approach)
        {
            string name = exchanger.Exchanger.Name;
            Add(ViolationKind.TemperatureLimit, name, $"Exchanger '{name}' takes '{stream}' to {reached:G7}, past its limit of {limit}.");
        }
    }

    private void CheckFt(ExchangerState exchanger)
    {
        Exchanger unit = exchanger.Exchanger;
        if (!unit.IsExisting && unit.TypeIn(problem) is { } type && !(exchanger.Ft >= type.MinFt - Tolerance.Rule))
        {
            Add(
                ViolationKind.MinFt,
                unit.Name,
                $"Exchanger '{unit.Name}' has an Ft of {exchanger.Ft:G4}, below the {type.MinFt} of type '{type.Name}'. Add a shell.");
        }
    }

    private void CheckFlows(StreamGraph graph)
    {
        foreach (StreamGraph.Node node in graph.Nodes)
        {
            double entering = node.Name == Pipe.Supply ? 1 : Carried(node.Entering);
            double leaving = node.Name == Pipe.Target ? 1 : Carried(node.Leaving);
            if (!(Math.Abs(entering - leaving) <= Tolerance.Share))
            {
                Add(ViolationKind.FlowBalance, graph.Stream, $"The flow of '{graph.Stream}' does not balance at '{node.Name}': a share of {entering:G9} enters and {leaving:G9} leaves.");
            }

            foreach (int pipe in node.Leaving)
            {
                if (state.Pipes[pipe].Share < -Tolerance.Share)
                {
                    Add(ViolationKind.FlowBalance, graph.Stream, $"{network.Pipes[pipe].Place} has a share of {state.Pipes[pipe].Share:G6}, against its direction.");
                }
            }
        }
    }

    private double Carried(int[] pipes)
    {
        double share = 0;
        foreach (int pipe in pipes)
        {
            share += Math.Max(0, state.Pipes[pipe].Share);
        }

        return share;
    }

    private void CheckOutlet(StreamState result)
    {
        (Stream stream, double heat, double outlet) = result;
        if (stream.TargetRange is { } range)
        {
            if (!(outlet >= range.Low - Tolerance.Approach && outlet <= range.High + Tolerance.Approach))
            {
                Add(ViolationKind.HeatBalance, stream.Name, $"Stream '{stream.Name}' leaves at {outlet:G8}, outside its range of {range.Low} to {range.High}.");
            }
        }
        else if (!(Math.Abs(heat - stream.Duty) <= Tolerance.Balance * stream.Duty))
        {
            Add(ViolationKind.HeatBalance, stream.Name, $"Stream '{stream.Name}' exchanges {heat:G8} kW of {stream.Duty:G8}, and leaves at {outlet:G8} for a target of {stream.Target}.");
        }
    }

    private void CheckExchanger(ExchangerState exchanger)
    {
        string name = exchanger.Exchanger.Name;
        if (exchanger.Sides is not { } sides)
        {
            Add(ViolationKind.Load, name, $"Exchanger '{name}' has a load of {exchanger.Load:G6} kW, but {WhyItCannotWork(exchanger)}.");
            return;
        }

        CheckCurveEnd(exchanger, sides.Hot);
        CheckCurveEnd(exchanger, sides.Cold);
        CheckTemperatureLimit(exchanger, exchanger.Exchanger.Hot, exchanger.CoreHotOutlet, direction: -1);
        CheckTemperatureLimit(exchanger, exchanger.Exchanger.Cold, exchanger.CoreColdOutlet, direction: 1);
        if (!(exchanger.LeastApproach >= exchanger.RequiredApproach - Tolerance.Approach))
        {
            ProfilePoint closest = exchanger.Profile.MinBy(point => point.Approach);
            string where = closest.Heat == 0 ? "its hot end" : closest.Heat == exchanger.Load ? "its cold end" : "a kink inside it";
            Add(ViolationKind.Approach, name, $"Exchanger '{name}' has an approach of {closest.Approach:G6} K at {where}, below the {exchanger.RequiredApproach:G6} K required.");
        }
        else if (exchanger.Exchanger.Area is { } area)
        {
            CheckSize(exchanger, sides, area);
            CheckFt(exchanger);
        }
    }

    private string WhyItCannotWork(ExchangerState exchanger) =>
        exchanger.Load < 0 ? "a load cannot be negative"
        : WhyNot(exchanger.Exchanger.Hot, exchanger.HotShare)
        ?? WhyNot(exchanger.Exchanger.Cold, exchanger.ColdShare)
        ?? $"'{exchanger.Exchanger.Hot}' is not hot or '{exchanger.Exchanger.Cold}' is not cold in this period";

    private string? WhyNot(string side, double share) =>
        !streams.ContainsKey(side) && !state.Utilities.ContainsKey(side) ? $"there is no stream or utility '{side}' in this period"
        : share > 0 ? null
        : $"none of '{side}' flows through it";

    private void CheckCurveEnd(ExchangerState exchanger, Passage side)
    {
        if (side.PassesEnd(exchanger.Load))
        {
            string name = exchanger.Exchanger.Name;
            Add(ViolationKind.PastEndOfCurve, name, $"Exchanger '{name}' takes a branch of '{side.Stream.Name}' past the end of its curve: it passes {exchanger.Load:G8} kW, and the branch has {side.LoadToEnd:G8} left.");
        }
    }

    private void CheckSize(ExchangerState exchanger, ExchangerSides sides, double area)
    {
        (string name, double load, double bypass) = (exchanger.Exchanger.Name, exchanger.Load, exchanger.Bypass);
        if (exchanger.HeatTransferCoefficient is not { } coefficient)
        {
            Add(ViolationKind.Area, name, $"Exchanger '{name}' has an area, but one of its sides has no film coefficient. Give both, or remove the area.");
        }
        else if (exchanger.Ft == 0)
        {
            Add(ViolationKind.Area, name, $"Exchanger '{name}' has too few shells for its temperatures, so no area will do. Add a shell.");
        }
        else if (!(area >= exchanger.NeededArea * (1 - Tolerance.Area)))
        {
            Add(ViolationKind.Area, name, $"Exchanger '{name}' needs {exchanger.NeededArea ?? double.PositiveInfinity:G7} m2 and has {area:G7}.");
        }
        else if (bypass is not (>= 0 and < 1))
        {
            Add(ViolationKind.Bypass, name, $"Exchanger '{name}' is at work with a bypass share of {bypass:G6}. Give a share from 0 to below 1.");
        }
        else if (!sides.IsTurnedDown(load) && !sides.Bypassing(exchanger.Exchanger.BypassSide, bypass).Passes(load, coefficient * area))
        {
            Add(ViolationKind.Bypass, name, $"Exchanger '{name}', with {area:G7} m2 and a bypass share of {bypass:G6}, does not pass its load of {load:G8} kW.");
        }
    }

    private void Add(ViolationKind kind, string subject, FormattableString message) =>
        found.Add(new(kind, state.Period.Name, subject, FormattableString.Invariant(message)));
}

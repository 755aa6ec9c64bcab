using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operability;

/// <summary>Enlarges a network's areas, as little as it can, so that it is operable at a growing list of points. Not thread-safe.</summary>
internal sealed class AreaPlanner(StandingNetwork network, int seed, Deadline deadline)
{
    /// <summary>Added to an enlarged area, so that the points are inside what the network can do and not on its very edge.</summary>
    private const double Margin = 1e-3;

    /// <summary>Kelvin. Stands in for the mean difference of an exchanger whose temperatures touch.</summary>
    private const double Closest = 1e-3;

    private readonly double[] areas = [.. network.Areas];
    private readonly StepProgram program = new(deadline);
    private List<(Period Point, OperatingPoint Running)> served = [];

    /// <summary>By exchanger, in m2; infinite where it is not sized.</summary>
    public double[] Areas => [.. areas.Zip(network.Areas, (area, least) => area > least ? area * (1 + Margin) : least)];

    /// <summary>Adds what area a point needs. Returns false, and changes nothing, where no area is enough.</summary>
    /// <param name="point">The streams there, under the name of the period whose utilities apply.</param>
    /// <param name="known">The name under which the network may hold loads for it.</param>
    public bool Serve(Period point, string known)
    {
        var unsized = new StandingPeriod(network, point, Array.ConvertAll(areas, _ => double.PositiveInfinity));
        PeriodSearch anyArea = new PeriodSearch(unsized, Goal.Operable, program, deadline)
            .From(StartingPoints.Carried(unsized, known), StartingPoints.Carried(unsized, point.Name))
            .Deepen(seed);
        if (!anyArea.Best.IsServed || !network.Given.IsSized)
        {
            return anyArea.Best.IsServed;
        }

        PeriodSearch search = Regrow(point, anyArea.Best, null);
        search.From(StartingPoints.Carried(search.Period, point.Name));
        if (search.Best.IsServed)
        {
            served.Add((point, search.Best));
            Install(search.Best);
        }

        return search.Best.IsServed;
    }

    /// <summary>Cuts each enlarged area in turn, the most enlarged first, to the least at which every point still works.</summary>
    public void Trim()
    {
        double AddedTo(int exchanger) => areas[exchanger] - network.Areas[exchanger];
        int[] enlarged = [.. Enumerable.Range(0, areas.Length).Where(exchanger => AddedTo(exchanger) > 0).OrderByDescending(AddedTo)];
        foreach (int exchanger in enlarged)
        {
            double before = areas[exchanger];
            areas[exchanger] = network.Areas[exchanger];
            List<(Period, OperatingPoint)> running = [];
            foreach ((Period point, OperatingPoint last) in served.TakeWhile(_ => !deadline.IsOver))
            {
                if (Regrow(point, last, exchanger).Best is { IsServed: true } best)
                {
                    running.Add((point, best));
                    Install(best);
                }
            }

            if (running.Count == served.Count && areas[exchanger] < before)
            {
                served = running;
            }
            else
            {
                areas[exchanger] = before;
            }
        }
    }

    /// <summary>Descends to the least added area from loads that work, given all the area that they need.</summary>
    private PeriodSearch Regrow(Period point, OperatingPoint running, int? growing)
    {
        var period = new StandingPeriod(network, point, [.. areas]);
        Goal goal = Goal.LeastArea(areas, growing);
        OperatingPoint start = period.NewPoint().CopyFrom(running);
        for (int exchanger = 0; exchanger < areas.Length; exchanger++)
        {
            Exchange exchange = start.ExchangeOf(exchanger);
            double load = start.Loads[exchanger];
            double needed = Math.Min(Area.Needed(exchange, load), load * exchange.Resistance / Closest);
            start.AddedAreas[exchanger] = goal.MayGrow(exchanger) ? Math.Max(0, needed - areas[exchanger]) : 0;
        }

        return new PeriodSearch(period, goal, program, deadline).From(start);
    }

    private void Install(OperatingPoint point)
    {
        for (int exchanger = 0; exchanger < areas.Length; exchanger++)
        {
            double added = point.AddedAreas[exchanger];
            areas[exchanger] += added > Tolerance.Placed * areas[exchanger] ? added : 0;
        }
    }
}

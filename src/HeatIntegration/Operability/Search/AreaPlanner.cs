using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Operability.Search;

/// <summary>Enlarges a network's areas, as little as it can, so that it is operable at a growing list of points. Not thread-safe.</summary>
internal sealed class AreaPlanner(Problem problem, Layout layout, int seed, Deadline deadline)
{
    /// <summary>Added to an enlarged area, so that the points are inside what the network can do and not on its very edge.</summary>
    private const double Margin = 1e-3;

    /// <summary>Kelvin. Stands in for the mean difference of an exchanger whose temperatures touch.</summary>
    private const double Closest = 1e-3;

    private readonly double?[] least = [.. layout.Network.Exchangers.Select(exchanger => exchanger.Area)];
    private readonly double?[] areas = [.. layout.Network.Exchangers.Select(exchanger => exchanger.Area)];
    private readonly List<(Period Point, OperatingPoint Running)> served = [];
    private readonly ScaledProgram program = new(deadline);

    /// <summary>By exchanger, in m2; null where it is not sized.</summary>
    public double?[] Areas => [.. areas.Zip(least, (area, floor) => area > floor ? area * (1 + Margin) : floor)];

    /// <summary>Adds what area a point needs. Returns false, and changes nothing, where no area is enough.</summary>
    /// <param name="point">The streams there, under the name of the period whose utilities apply.</param>
    /// <param name="known">The name under which the network may hold loads for it.</param>
    public bool Serve(Period point, string known)
    {
        var unsized = new PeriodModel(problem, layout, point, new double?[areas.Length]);
        PeriodSearch anyArea = new PeriodSearch(unsized, Goal.Operable, program, deadline)
            .From(Starts.Carried(unsized, known), Starts.Carried(unsized, point.Name)).Deepen(seed);
        if (!anyArea.Best.IsOperable || !layout.Network.IsSized)
        {
            return anyArea.Best.IsOperable;
        }

        PeriodSearch search = Regrow(point, anyArea.Best, null);
        search.From(Starts.Carried(search.Model, point.Name));
        if (search.Best.IsOperable)
        {
            served.Add((point, search.Best));
            Install(search);
        }

        return search.Best.IsOperable;
    }

    /// <summary>Cuts each enlarged area in turn, the most enlarged first, to the least at which every point still works.</summary>
    public void Trim()
    {
        foreach (int exchanger in Enumerable.Range(0, areas.Length).Where(index => areas[index] > least[index]).OrderByDescending(index => areas[index] - least[index]).ToArray())
        {
            double? before = areas[exchanger];
            areas[exchanger] = least[exchanger];
            var running = new List<(Period, OperatingPoint)>();
            foreach ((Period point, OperatingPoint last) in served.TakeWhile(_ => !deadline.IsOver))
            {
                if (Regrow(point, last, exchanger) is { Best.IsOperable: true } search)
                {
                    running.Add((point, search.Best));
                    Install(search);
                }
            }

            if (running.Count == served.Count && areas[exchanger] < before)
            {
                served.Clear();
                served.AddRange(running);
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
        var model = new PeriodModel(problem, layout, point, areas) { Growing = growing };
        var sheet = new Flowsheet(model, Goal.LeastArea);
        var start = new OperatingPoint([.. running.Loads], [.. running.Flows]);
        sheet.Trace(start);
        foreach ((int exchanger, Coupling? coupling) in model.Couplings.Index())
        {
            if (coupling is not null && (growing ?? exchanger) == exchanger)
            {
                double load = start.Loads[exchanger];
                start.Growth[exchanger] = Math.Max(0, Math.Min(sheet.CapacityOf(exchanger, start).ConductanceFor(load), load / Closest) - coupling.Conductance);
            }
        }

        return new PeriodSearch(model, Goal.LeastArea, program, deadline).From(start);
    }

    private void Install(PeriodSearch search)
    {
        foreach ((int exchanger, Coupling? coupling) in search.Model.Couplings.Index())
        {
            areas[exchanger] += search.Best.Growth[exchanger] > Tolerance.Placed * coupling?.Conductance ? search.Best.Growth[exchanger] / coupling!.Coefficient : 0;
        }
    }
}

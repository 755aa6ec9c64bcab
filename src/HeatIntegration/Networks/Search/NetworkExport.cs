using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Turns a candidate into a network: process exchangers first, then heaters, then coolers.</summary>
internal static class NetworkExport
{
    public static Network From(Candidate found)
    {
        Candidate candidate = found.Clone();
        (Plant plant, Layout layout) = (candidate.Plant, candidate.Layout);
        Array.ForEach(candidate.Operations, ShutIdleBranches);
        candidate.DropIdleUnits();
        Lane LaneAt(int side) => plant.Lanes[layout[side].Lane];
        string[] names = new string[candidate.Units];
        var builder = new NetworkBuilder();
        IEnumerable<int> order = Enumerable.Range(0, candidate.Units).OrderBy(unit =>
            (LaneAt((2 * unit) + 1).IsUtility, LaneAt(2 * unit).IsUtility, layout[2 * unit].Lane, layout.IsPiped(layout[2 * unit].Lane) ? layout[2 * unit].Position : layout[(2 * unit) + 1].Lane));
        foreach ((int index, int unit) in order.Index())
        {
            names[unit] = FormattableString.Invariant($"E{index + 1}");
            builder.Exchanger(names[unit], LaneAt(2 * unit).Name, LaneAt((2 * unit) + 1).Name, loads: candidate.Operations.Select(operation => (operation.Period.Name, operation.Loads[unit])));
        }

        foreach ((int index, Lane lane) in plant.Lanes.Index().Where(entry => !entry.Item.IsUtility || (layout.IsPiped(entry.Index) && !layout.SidesOn(entry.Index).IsEmpty)))
        {
            int[] sides = [.. layout.SidesOn(index)];
            builder.Route(lane.Name, sides.GroupBy(side => layout[side].SectionStart).Select(section => Route.Parallel(section.GroupBy(side => layout[side].BranchStart).Select(
                branch => candidate.Operations.Aggregate(
                    Route.Series(branch.Select(side => Route.Through(names[side >> 1]))),
                    (route, operation) => route.WithShare(operation[branch.First()].Share, operation.Period.Name))))));
        }

        return builder.Build();
    }

    /// <summary>Drops loads that are only rounding, and gives the flow of a branch with none to those at work, which can only widen their approaches.</summary>
    private static void ShutIdleBranches(Operation operation)
    {
        Layout layout = operation.Layout;
        for (int unit = 0; unit < layout.Units; unit++)
        {
            operation.Loads[unit] = operation.Loads[unit] > Tolerance.Placed * operation.ScaleOf(unit) ? operation.Loads[unit] : 0;
        }

        for (int side = 0; side < 2 * layout.Units; side++)
        {
            int[] branch = [.. layout.SidesOn(layout[side].Lane)[layout[side].BranchStart..layout[side].BranchEnd]];
            operation[side].Share = branch.Any(other => operation.Loads[other >> 1] > 0) ? operation[side].Share : 0;
        }

        Sharing.Normalise(operation);
    }
}

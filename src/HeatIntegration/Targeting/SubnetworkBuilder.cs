using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

/// <summary>Lays out each stream's heat by subnetwork and interval.</summary>
internal static class SubnetworkBuilder
{
    public static ImmutableArray<Subnetwork> Build(PeriodTarget target)
    {
        ShiftedStream[] streams = target.ShiftedStreams();
        if (streams.Length == 0)
        {
            return [];
        }

        IntervalGrid grid = target.Grid;
        int[] edges = [0, .. target.PinchBoundaries, grid.Count];
        (ShiftedStream Stream, double[] Heat)[] table = [.. streams.OrderBy(stream => stream.Name, StringComparer.Ordinal).Select(stream => (stream, grid.HeatOf([stream])))];
        return [.. Enumerable.Range(0, edges.Length - 1).Select(index => Cut(table, index, edges[index], edges[index + 1]))];
    }

    private static Subnetwork Cut((ShiftedStream Stream, double[] Heat)[] table, int index, int start, int end)
    {
        (ShiftedStream Stream, double[] Heat)[] members =
        [
            .. table.Where(row => row.Heat.AsSpan(start..end).ContainsAnyExcept(0))
                .Select(row => (row.Stream, row.Heat.AsSpan(start..end).ToArray())),
        ];
        Balance(members);
        return new(index, start, end - start, Side(isHot: true), Side(isHot: false));

        ImmutableArray<SubnetworkMember> Side(bool isHot) =>
            [.. members.Where(member => member.Stream.IsHot == isHot).Select(member => new SubnetworkMember(member.Stream.Name, member.Stream.IsUtility, [.. member.Heat]))];
    }

    /// <summary>The largest member takes up the rounding error, to which it is least sensitive.</summary>
    private static void Balance((ShiftedStream Stream, double[] Heat)[] members)
    {
        double surplus = members.Sum(member => (member.Stream.IsHot ? 1 : -1) * member.Heat.Sum());
        (ShiftedStream stream, double[] heat) = members.MaxBy(member => member.Heat.Sum());
        double factor = 1 + ((stream.IsHot ? -surplus : surplus) / heat.Sum());
        for (int interval = 0; interval < heat.Length; interval++)
        {
            heat[interval] *= factor;
        }
    }
}

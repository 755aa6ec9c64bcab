namespace HeatIntegration.Reports.Grid;

/// <summary>Gives each column its x, as far left as the columns before it allow in the rows that it takes up.</summary>
/// <remarks>A link takes up every row that it crosses, so it never runs through a label.</remarks>
internal static class ColumnPacker
{
    private const double Gap = 8, EndMargin = 22;

    /// <summary>Positions the columns from zero, and returns the width that they take: at least <paramref name="leastWidth"/>.</summary>
    /// <param name="columns">The columns in order, each with the room that it takes in each of its rows.</param>
    /// <param name="rowCount">The number of rows.</param>
    /// <param name="leastWidth">The width over which a small diagram is spread.</param>
    public static double Pack(List<PackedColumn> columns, int rowCount, double leastWidth)
    {
        double[] edges = new double[rowCount], xs = new double[columns.Count];
        Array.Fill(edges, EndMargin - Gap);
        for (int index = 0; index < columns.Count; index++)
        {
            xs[index] = columns[index].Room.Max(room => edges[room.Row] + Gap + room.Reach.Left);
            columns[index].Room.ForEach(room => edges[room.Row] = Math.Max(edges[room.Row], xs[index] + room.Reach.Right));
        }

        double width = edges.Max() + EndMargin, stretch = Math.Max(1, leastWidth / width);
        Array.Fill(edges, width - EndMargin + Gap);
        for (int index = columns.Count - 1; index >= 0; index--)
        {
            double x = columns[index].KeepsRight ? columns[index].Room.Min(room => edges[room.Row] - Gap - room.Reach.Right) : xs[index];
            columns[index].Room.ForEach(room => edges[room.Row] = Math.Min(edges[room.Row], x - room.Reach.Left));
            columns[index].Nodes.ForEach(node => node.X = Math.Round(x * stretch));
        }

        return Math.Ceiling(width * stretch);
    }
}

/// <summary>A column to be packed. One that keeps right closes up to what follows it, as a fork does to its branches.</summary>
internal sealed record PackedColumn(List<GridNode> Nodes, List<(int Row, Reach Reach)> Room, bool KeepsRight);

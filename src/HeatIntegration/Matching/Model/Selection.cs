namespace HeatIntegration.Matching.Model;

/// <summary>An answer in a <see cref="MatchGraph"/>'s terms. Its arrays are never changed.</summary>
/// <param name="Edges">By block, the edges that are on.</param>
/// <param name="Units">By pair, the units that they need.</param>
/// <param name="Weight">The weighted count of the units.</param>
internal sealed record Selection(int[][] Edges, int[] Units, double Weight);

namespace HeatIntegration.Matching.Bounds;

/// <summary>What is known of one block, to read only. It also holds with fewer edges, but what holds with fewer may not be added.</summary>
internal interface IBlockFacts
{
    Partitions Partitions { get; }

    /// <summary>The edges that serve the block weigh no less.</summary>
    double LeastWeight { get; }

    /// <summary>Edges that connect all its members weigh no less.</summary>
    double LeastWeightInOnePiece { get; }
}

namespace HeatIntegration.Networks.Search;

/// <summary>A stream or utility across all periods: the line in a grid diagram on which exchangers sit.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="IsUtility">Whether it is a utility.</param>
/// <param name="MostBranches">The most branches that one of its sections may have.</param>
/// <param name="MayBePiped">Whether it is a utility that the options let run through pipes, and that could gain by it.</param>
internal sealed record Lane(string Name, bool IsHot, bool IsUtility, int MostBranches, bool MayBePiped);

using HeatIntegration.Design.Rules;

namespace HeatIntegration.Design.Model;

/// <summary>A stream or utility across all periods: one line of a grid diagram.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="IsUtility">Whether it is a utility.</param>
/// <param name="MostBranches">The most branches that one of its splits may have.</param>
/// <param name="MayBePiped">Whether it is a utility that the options let run through pipes, and that could gain by it.</param>
internal sealed record DesignStream(string Name, bool IsHot, bool IsUtility, int MostBranches, bool MayBePiped = false)
{
    /// <summary>Where it must end in a trim, the utilities that could be that, the best first. Otherwise none.</summary>
    public Trim[] Trims { get; init; } = [];
}

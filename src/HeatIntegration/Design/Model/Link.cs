namespace HeatIntegration.Design.Model;

/// <summary>How a side follows the one before it on its stream: the depth at which their ways part.</summary>
/// <remarks>
/// At an even depth they are in series, and at an odd one in parallel. So the links 1, 2, 3, 0 between A to E stand for
/// <c>(A | B (C | D)) E</c>. Any series-parallel piping can be written so; the moves keep to the first three depths.
/// </remarks>
internal readonly record struct Link(int Depth)
{
    /// <summary>All branches mix first.</summary>
    public static Link NewSection => new(0);

    /// <summary>It is on a branch of its own, parallel to the last.</summary>
    public static Link NewBranch => new(1);

    /// <summary>It is in series on the same branch.</summary>
    public static Link SameBranch => new(2);

    public bool IsParallel => (Depth & 1) == 1;

    /// <summary>The link of this kind that lies at or just within another.</summary>
    public static Link Within(Link outer, bool isParallel) => outer.IsParallel == isParallel ? outer : new(outer.Depth + 1);

    /// <summary>The one that parts two sides more.</summary>
    public static Link Outer(Link one, Link other) => one.Depth <= other.Depth ? one : other;

    public static Link Inner(Link one, Link other) => one.Depth <= other.Depth ? other : one;
}

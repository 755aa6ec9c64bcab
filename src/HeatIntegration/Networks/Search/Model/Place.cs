namespace HeatIntegration.Networks.Search;

/// <summary>How one side of an exchanger follows the side before it on its lane. Each value parts them less than the one before.</summary>
internal enum Link : byte
{
    /// <summary>All branches mix first.</summary>
    NewSection,

    /// <summary>It is on a branch of its own, parallel to the last.</summary>
    NewBranch,

    /// <summary>It is in series on the same branch.</summary>
    SameBranch,
}

/// <summary>Where one side of an exchanger sits. Positions count along the lane, and each range excludes its end.</summary>
internal struct Place
{
    public int Lane;
    public int Position;
    public int BranchStart;
    public int BranchEnd;
    public int SectionStart;
    public int SectionEnd;
    public Link Link;

    public readonly bool IsSplit => SectionEnd - SectionStart > BranchEnd - BranchStart;
}

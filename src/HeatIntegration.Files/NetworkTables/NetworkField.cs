namespace HeatIntegration.Files.NetworkTables;

/// <summary>What a column of a network's tables holds.</summary>
internal enum NetworkField
{
    Name,
    Hot,
    Cold,
    HotPlace,
    ColdPlace,
    HotBranch,
    ColdBranch,
    HotShare,
    ColdShare,
    HotIn,
    HotOut,
    ColdIn,
    ColdOut,
    Area,
    Coefficient,
    Duty,
    Period,
    Shells,
    Type,
    Locked,
    BypassSide,
    Stream,
    From,
    To,
    Share,

    /// <summary>A remark, or a figure of our own report that follows from the others.</summary>
    Aside,
}

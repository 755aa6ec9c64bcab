namespace HeatIntegration.Operability;

/// <summary>The sorts of limit that can keep a stream from its target.</summary>
public enum LimitKind
{
    /// <summary>An exchanger's installed area.</summary>
    Area,

    /// <summary>The least approach allowed in an exchanger.</summary>
    Approach,

    /// <summary>A stream that has no more heat to give, or can take no more.</summary>
    HeatBalance,

    /// <summary>The stream has no exchanger that can work in the period.</summary>
    NoExchanger,

    /// <summary>No bypass turns an exchanger down to its load.</summary>
    Bypass,
}

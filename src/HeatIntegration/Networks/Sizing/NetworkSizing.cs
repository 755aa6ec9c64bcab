namespace HeatIntegration.Networks;

/// <summary>A network with its areas and bypasses, or the reason why it has none. Immutable.</summary>
public sealed class NetworkSizing
{
    internal NetworkSizing(Network network, string? unsizedReason) => (Network, UnsizedReason) = (network, unsizedReason);

    /// <summary>The network: sized in full, or not at all.</summary>
    public Network Network { get; }

    /// <summary>Why it is not sized, and the remedy; null where it is.</summary>
    public string? UnsizedReason { get; }
}

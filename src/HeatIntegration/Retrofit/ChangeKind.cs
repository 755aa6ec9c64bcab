namespace HeatIntegration.Retrofit;

/// <summary>The changes that a retrofit makes. The first three are structural.</summary>
public enum ChangeKind
{
    /// <summary>A new exchanger, heater or cooler.</summary>
    New,

    /// <summary>An exchanger gets another stream or utility, or another place among those that stay.</summary>
    Relocated,

    /// <summary>An exchanger is taken out.</summary>
    Removed,

    /// <summary>Area is added to an exchanger.</summary>
    Enlarged,

    /// <summary>A stream gets more branches.</summary>
    Split,

    /// <summary>An exchanger needs a bypass, and has none installed.</summary>
    Bypass,
}

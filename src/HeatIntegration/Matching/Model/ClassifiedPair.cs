using HeatIntegration.Domain;

namespace HeatIntegration.Matching;

/// <summary>A pair that could match, with its class. Immutable.</summary>
public sealed class ClassifiedPair
{
    internal ClassifiedPair(StreamPair pair, PairClass pairClass, string? dominantPeriod, int binaries) =>
        (Pair, Class, DominantPeriod, Binaries) = (pair, pairClass, dominantPeriod, binaries);

    /// <summary>The pair.</summary>
    public StreamPair Pair { get; }

    /// <summary>Its class.</summary>
    public PairClass Class { get; }

    /// <summary>The name of the one period in which a class B pair is possible in several subnetworks; null for other classes.</summary>
    public string? DominantPeriod { get; }

    /// <summary>How many binaries it has in the reduced model under the units rule.</summary>
    public int Binaries { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Pair}: {Class}";
}

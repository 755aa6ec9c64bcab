namespace HeatIntegration.Domain;

/// <summary>The capital for changing a network that already stands. A price that is null counts as zero. Immutable.</summary>
public sealed class RetrofitCost
{
    /// <summary>Creates the prices.</summary>
    /// <exception cref="ProblemException">A figure is negative.</exception>
    public RetrofitCost(
        AddedAreaCost? addedArea = null,
        double? maxAddedArea = null,
        double? relocation = null,
        double? removal = null,
        double? bypass = null)
    {
        const string Place = "Retrofit cost";
        AddedArea = addedArea;
        MaxAddedArea = Require.NotNegative(maxAddedArea, Place, "most added area");
        Relocation = Require.NotNegative(relocation, Place, "cost of a relocation");
        Removal = Require.NotNegative(removal, Place, "cost of a removal");
        Bypass = Require.NotNegative(bypass, Place, "cost of a bypass");
    }

    /// <summary>For each exchanger that is enlarged; null for the problem's <see cref="ExchangerCost"/>, on the added area.</summary>
    public AddedAreaCost? AddedArea { get; }

    /// <summary>The most that may be added to an exchanger, as a share of its installed area; null for no limit.</summary>
    public double? MaxAddedArea { get; }

    /// <summary>For each exchanger that gets another stream, or another place among those that stay.</summary>
    public double? Relocation { get; }

    /// <summary>For each exchanger that is taken out. One that is left idle costs nothing.</summary>
    public double? Removal { get; }

    /// <summary>For each working process exchanger that needs a bypass and has none installed.</summary>
    public double? Bypass { get; }
}

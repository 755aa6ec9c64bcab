using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>A kind of exchanger that can be bought. An exchanger has the first of a problem's types that fits it. Immutable.</summary>
public sealed class ExchangerType
{
    internal const double UsualMinFt = 0.8;

    /// <summary>Creates a type.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="hot">The hot streams and utilities that it serves; null for any.</param>
    /// <param name="cold">The cold streams and utilities that it serves; null for any.</param>
    /// <param name="flow">How its sides pass each other.</param>
    /// <param name="minFt">The least Ft of its shells, in any period in which it works.</param>
    /// <param name="maxShellArea">The largest shell, in m2; null for no limit.</param>
    /// <param name="cost">Where its cost law differs from the problem's.</param>
    /// <exception cref="ProblemException">The name is blank, or a figure is out of range.</exception>
    public ExchangerType(
        string name,
        IEnumerable<string>? hot = null,
        IEnumerable<string>? cold = null,
        FlowArrangement flow = FlowArrangement.CounterCurrent,
        double minFt = UsualMinFt,
        double? maxShellArea = null,
        ExchangerTypeCost? cost = null)
    {
        Name = Require.Name(name, "type of exchanger");
        string place = $"Exchanger type '{name}'";
        Hot = hot?.ToImmutableArray();
        Cold = cold?.ToImmutableArray();
        Flow = Require.Defined(flow, place, "flow");
        MinFt = minFt is >= 0 and < 1
            ? minFt
            : throw Require.Fault($"{place}: the least Ft is {minFt}. Give a figure from 0 to below 1, such as 0.8.");
        MaxShellArea = Require.Positive(maxShellArea, place, "largest area of a shell");
        Cost = cost;
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The hot streams and utilities that it serves; null for any.</summary>
    public ImmutableArray<string>? Hot { get; }

    /// <summary>The cold streams and utilities that it serves; null for any.</summary>
    public ImmutableArray<string>? Cold { get; }

    /// <summary>How its sides pass each other.</summary>
    public FlowArrangement Flow { get; }

    /// <summary>The least Ft of its shells, taken after any bypass has rejoined.</summary>
    public double MinFt { get; }

    /// <summary>The largest shell, in m2; null for no limit.</summary>
    public double? MaxShellArea { get; }

    /// <summary>Where its cost law differs from the problem's; null where it does not.</summary>
    public ExchangerTypeCost? Cost { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal bool Fits(string hot, string cold) => Hot?.Contains(hot) != false && Cold?.Contains(cold) != false;
}

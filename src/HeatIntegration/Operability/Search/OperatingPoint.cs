using HeatIntegration.Domain;

namespace HeatIntegration.Operability.Search;

/// <summary>A way of running a network. Once settled by a <see cref="Flowsheet"/> it keeps every limit, though streams may fall short of their targets.</summary>
/// <param name="loads">By exchanger, in kW.</param>
/// <param name="flows">By pipe: a share of a stream, or a multiple of a utility's nominal flow.</param>
/// <param name="growth">By exchanger: the U x A, in kW/K, beyond what is installed.</param>
internal sealed class OperatingPoint(double[] loads, double[] flows, double[] growth)
{
    /// <summary>How much more a stream's whole duty unplaced weighs than the period's whole duty at the dearest price.</summary>
    public const double MissWeight = 1e3;

    public OperatingPoint(double[] loads, double[] flows)
        : this(loads, flows, new double[loads.Length])
    {
    }

    public double[] Loads => loads;

    public double[] Flows => flows;

    public double[] Growth => growth;

    /// <summary>The sum over the streams of the part of the duty that is unplaced.</summary>
    public double TotalMiss { get; set; }

    /// <summary>The largest such part.</summary>
    public double WorstMiss { get; set; }

    /// <summary>What the <see cref="Goal"/> makes least, scaled to about 1.</summary>
    public double Cost { get; set; }

    public bool IsOperable => WorstMiss <= Tolerance.Miss;

    public double Merit => (MissWeight * TotalMiss) + Cost;

    public bool Beats(OperatingPoint other) => IsOperable == other.IsOperable ? Merit < other.Merit : IsOperable;

    /// <summary>An unsettled copy.</summary>
    public OperatingPoint Copy() => new([.. loads], [.. flows], [.. growth]);

    /// <summary>The same splits with every exchanger idle, from where each that can work at all is free to.</summary>
    public OperatingPoint Unloaded() => new(new double[loads.Length], [.. flows]);
}

using HeatIntegration.Domain;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>What a table says of one side of an exchanger. Its figures are by period.</summary>
internal sealed class RowSide(ExchangerRow row, string stream, StreamKind kind)
{
    public ExchangerRow Row => row;

    public string Stream => stream;

    public StreamKind Kind => kind;

    public RowSide Opposite => this == row.Hot ? row.Cold : row.Hot;

    /// <summary>As typed, such as "2" or "3b1".</summary>
    public string? Place { get; set; }

    public string? Branch { get; set; }

    /// <summary>Places and branches by turns, from the supply on; null until it is placed.</summary>
    public double[]? Path { get; set; }

    /// <summary>Of the stream's whole flow.</summary>
    public Dictionary<string, double> Shares { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, double> Inlets { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, double> Outlets { get; } = new(StringComparer.Ordinal);

    public bool IsMeasuredIn(string period) => Inlets.ContainsKey(period) && Outlets.ContainsKey(period);
}

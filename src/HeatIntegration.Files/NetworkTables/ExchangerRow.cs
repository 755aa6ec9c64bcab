using HeatIntegration.Domain;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>All that a table says of one exchanger, in one row or in a row for each period.</summary>
internal sealed class ExchangerRow
{
    public ExchangerRow(string name, string hot, string cold, string place)
    {
        Name = name;
        Place = place;
        Hot = new(this, hot, StreamKind.Hot);
        Cold = new(this, cold, StreamKind.Cold);
    }

    public string Name { get; }

    /// <summary>Where in the file it first stands.</summary>
    public string Place { get; }

    public RowSide Hot { get; }

    public RowSide Cold { get; }

    public RowSide[] Sides => [Hot, Cold];

    /// <summary>In kW, by period.</summary>
    public Dictionary<string, double> Duties { get; } = new(StringComparer.Ordinal);

    public double? Area { get; set; }

    public double? Coefficient { get; set; }

    public int? Shells { get; set; }

    public string? Type { get; set; }

    public bool? IsLocked { get; set; }

    public StreamKind? BypassSide { get; set; }
}

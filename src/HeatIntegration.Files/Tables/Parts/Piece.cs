using HeatIntegration.Domain;
using HeatIntegration.Files.Tables.Rows;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>The figures of one entry: a whole stream, or one segment of it. It has a flow or a duty.</summary>
internal sealed record Piece(Entry Entry, double Supply, double Target)
{
    public double? Flow { get; init; }

    /// <summary>With its sign as typed.</summary>
    public double? SignedDuty { get; init; }

    public double Duty => Flow * Math.Abs(Target - Supply) ?? Math.Abs(SignedDuty!.Value);

    public ValueRange? Range { get; init; }

    /// <summary>Null for a change of phase that is not marked hot or cold.</summary>
    public StreamKind? Kind { get; init; }

    public double? Film { get; init; }

    public double? Fouling { get; init; }

    public double? Contribution { get; init; }
}

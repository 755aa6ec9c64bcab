namespace HeatIntegration.Matching.Model;

/// <summary>Which variant of the MILP to build. The default is the printed one.</summary>
internal sealed record ModelForm
{
    /// <summary>Whether pairs of class A and B share their binaries among periods.</summary>
    public bool IsReduced { get; init; } = true;

    /// <summary>Whether a match is limited by what the pair can really exchange, not by the smaller duty.</summary>
    public bool IsTight { get; init; }

    public bool HasNames { get; init; }
}

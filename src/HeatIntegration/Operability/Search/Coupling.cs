using HeatIntegration.Domain;

namespace HeatIntegration.Operability.Search;

/// <summary>An exchanger whose two sides are both present in a period.</summary>
/// <param name="Hot">The side that gives heat.</param>
/// <param name="Cold">The side that takes it.</param>
/// <param name="Approach">The least allowed, in kelvin.</param>
/// <param name="Coefficient">U, in kW/(m2 K); 1 where there is no area.</param>
/// <param name="Conductance">The installed U x A, in kW/K; infinite where there is no area.</param>
/// <param name="Scale">The smaller duty of its process sides, in kW, which no load exceeds.</param>
/// <param name="Price">Of a kW, as a share of what the period's whole duty would cost at the dearest price.</param>
internal sealed record Coupling(Coupling.Side Hot, Coupling.Side Cold, double Approach, double Coefficient, double Conductance, double Scale, double Price)
{
    /// <summary>Whether, at fixed splits, the loads at which it can work form a convex set.</summary>
    public bool IsConvex => Hot.Stream.Segments.Length == 1 && Cold.Stream.Segments.Length == 1;

    /// <summary>One side of an exchanger.</summary>
    /// <param name="Stream">The stream, or a utility at a nominal load.</param>
    /// <param name="IsUtility">Whether it is a utility.</param>
    /// <param name="Course">Null for a utility without pipes.</param>
    /// <param name="Node">The exchanger's node on that course.</param>
    internal readonly record struct Side(Stream Stream, bool IsUtility, Course? Course, int Node);
}

namespace HeatIntegration.Networks.Search;

/// <summary>The derivatives of a quantity that belongs to one exchanger, by the five figures on which it depends.</summary>
/// <param name="Side">The side that "own" refers to.</param>
/// <param name="Load">By the load.</param>
/// <param name="OwnInlet">By where that side is entered.</param>
/// <param name="OwnShare">By that side's share, with its inlet unchanged.</param>
/// <param name="OtherInlet">By where the opposite side is entered.</param>
/// <param name="OtherShare">By the opposite side's share, with its inlet unchanged.</param>
internal readonly record struct Sensitivity(int Side, double Load, double OwnInlet, double OwnShare, double OtherInlet, double OtherShare);

namespace HeatIntegration.Targeting.Loads;

/// <summary>A group's heat between two boundaries. A row of the utility LP is a list of these, in which every hot group starts at the top.</summary>
internal readonly record struct HeatSpan(HeatGroup Group, int Start, int End);

namespace HeatIntegration.Design.Rules;

/// <summary>A required match between two numbered streams: one of their exchangers carries this many kW in some period.</summary>
internal readonly record struct RequiredLoad(int Hot, int Cold, double Load);

namespace HeatIntegration.Domain;

/// <summary>How the two sides of an exchanger pass each other.</summary>
public enum FlowArrangement
{
    /// <summary>Purely counter-current.</summary>
    CounterCurrent,

    /// <summary>Shells in series, each with one shell pass and two tube passes. The log mean is corrected by Ft.</summary>
    ShellAndTube,
}

namespace HeatIntegration.Networks;

/// <summary>What a design makes least.</summary>
public enum DesignObjective
{
    /// <summary>The number of exchangers, with every period at its least utility cost.</summary>
    Units,

    /// <summary>The annual cost of utilities and exchangers together. It needs film coefficients and a cost law.</summary>
    Cost,
}

namespace HeatIntegration.Networks.Pipework;

/// <summary>What enters one side of an exchanger, or a run that has none, in one period.</summary>
internal struct Inflow
{
    /// <summary>Its share of the stream's flow.</summary>
    public double Share;

    /// <summary>Where on the stream's curve it is, in kW.</summary>
    public double Inlet;
}

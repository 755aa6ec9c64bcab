namespace HeatIntegration.Networks;

/// <summary>What a pipe carries in one period.</summary>
/// <param name="Pipe">The pipe.</param>
/// <param name="Share">The share of the stream's whole flow; zero where the stream is absent.</param>
/// <param name="Temperature">Null where nothing flows.</param>
public readonly record struct PipeState(Pipe Pipe, double Share, double? Temperature);

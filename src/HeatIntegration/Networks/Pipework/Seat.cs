namespace HeatIntegration.Networks.Pipework;

/// <summary>Where one side of an exchanger sits.</summary>
/// <param name="Stream">The number of its stream.</param>
/// <param name="Position">Its place among that stream's sides.</param>
/// <param name="Run">The place of its run among that stream's runs.</param>
/// <param name="IsSplit">Whether some of the stream's flow may pass it by.</param>
internal readonly record struct Seat(int Stream, int Position, int Run, bool IsSplit);

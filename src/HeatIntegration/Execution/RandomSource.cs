namespace HeatIntegration.Execution;

/// <summary>The random choices of one search, shared by its parts. Not thread-safe.</summary>
internal sealed class RandomSource(int seed, int sequence)
{
    private FastRandom random = new(seed, sequence);

    /// <summary>From 0 to <paramref name="count"/> - 1.</summary>
    public int Next(int count) => random.Next(count);

    /// <summary>From 0 to just below 1.</summary>
    public double NextDouble() => random.NextDouble();

    public double Between(double low, double high) => low + ((high - low) * random.NextDouble());

    public bool Chance(double probability) => random.NextDouble() < probability;

    /// <summary>How far uphill an annealing move may go at a temperature of one.</summary>
    /// <remarks>It is drawn before the move is judged, so that a bad move can be given up early.</remarks>
    public double Uphill() => -Math.Log(1 - random.NextDouble());
}

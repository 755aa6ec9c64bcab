using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>The size of a generated problem.</summary>
public sealed record ProblemSize(int Streams, int Periods)
{
    public UtilityTargets Targets() => UtilityTargeter.Target(ProblemGenerator.Generate(Streams, Periods));

    public override string ToString() => $"{Streams} x {Periods}";
}

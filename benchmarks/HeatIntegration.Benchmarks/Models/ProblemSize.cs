using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>The size of a generated problem.</summary>
public sealed record ProblemSize(int Streams, int Periods)
{
    public Problem Problem() => ProblemGenerator.Generate(Streams, Periods);

    public UtilityTargets Targets() => UtilityTargeter.Target(Problem());

    public override string ToString() => $"{Streams} x {Periods}";
}

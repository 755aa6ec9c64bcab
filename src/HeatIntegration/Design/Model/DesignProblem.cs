using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Model;

/// <summary>A problem as the design searches see it: numbered streams, hot ones first, and their goals in each period.</summary>
/// <remarks>Safe to share between threads.</remarks>
internal sealed class DesignProblem
{
    /// <summary>Even an exchanger whose match weighs nothing has to be built.</summary>
    private const double LeastWeight = 0.02;

    /// <summary>By hot and then cold stream, each row made when it is first asked for. Null where every match weighs 1.</summary>
    private readonly double[]?[]? weights;

    public DesignProblem(Problem problem, DesignOptions options, DesignStream[] streams, PeriodModel[] periods)
    {
        Problem = problem;
        Options = options;
        Streams = streams;
        Periods = periods;
        HotStreams = streams.Count(stream => stream.IsHot);
        weights = problem.MatchWeights.IsEmpty && problem.ForbiddenMatches.IsEmpty ? null : new double[]?[HotStreams];
    }

    /// <summary>Gives the rules on matches and the prices.</summary>
    public Problem Problem { get; }

    public DesignOptions Options { get; }

    public DesignStream[] Streams { get; }

    public int HotStreams { get; }

    public PeriodModel[] Periods { get; }

    /// <summary>Whether every stream and utility that flows has a film coefficient.</summary>
    public bool HasFilms => Periods.All(
        period => period.Piped.Concat(period.Metered).All(goal => goal.Curve.Duty == 0 || goal.Curve.Resistance > 0));

    /// <summary>The same rules and prices, on other streams or periods.</summary>
    public DesignProblem With(DesignStream[] streams, PeriodModel[] periods) => new(Problem, Options, streams, periods);

    /// <summary>What an exchanger between two streams, given in either order, counts for; infinite where they may not match.</summary>
    public double WeightOf(int one, int other)
    {
        if (Streams[one].IsUtility && Streams[other].IsUtility)
        {
            return double.PositiveInfinity;
        }

        int hot = Math.Min(one, other);
        return weights is null ? 1 : (weights[hot] ??= WeightsOf(hot))[Math.Max(one, other) - HotStreams];
    }

    public bool Allows(int one, int other) => double.IsFinite(WeightOf(one, other));

    private double[] WeightsOf(int hot) =>
    [
        .. Streams.Skip(HotStreams)
            .Select(cold => new StreamPair(Streams[hot].Name, cold.Name))
            .Select(
                pair => Problem.ForbiddenMatches.Contains(pair) ? double.PositiveInfinity : Math.Max(LeastWeight, Problem.WeightOf(pair))),
    ];
}

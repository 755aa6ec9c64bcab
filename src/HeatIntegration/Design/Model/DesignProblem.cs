using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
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

    /// <summary>Likewise; null where the problem has no types.</summary>
    private readonly ExchangerType?[]?[]? types;

    public DesignProblem(
        PriceList prices, Problem problem, DesignOptions options, DesignStream[] streams, PeriodModel[] periods, RequiredLoad[] required)
    {
        Prices = prices;
        Required = required;
        TrimmedStreams = [.. Enumerable.Range(0, streams.Length).Where(stream => streams[stream].Trims.Length > 0)];
        HasLimits = problem.StreamRules.Any(rule => rule.TemperatureLimit is not null);
        Problem = problem;
        Options = options;
        Streams = streams;
        Periods = periods;
        HotStreams = streams.Count(stream => stream.IsHot);
        weights = problem.MatchWeights.IsEmpty && problem.ForbiddenMatches.IsEmpty ? null : new double[]?[HotStreams];
        types = problem.ExchangerTypes.IsEmpty ? null : new ExchangerType?[]?[HotStreams];
    }

    /// <summary>Gives the rules.</summary>
    public Problem Problem { get; }

    public PriceList Prices { get; }

    public RequiredLoad[] Required { get; }

    public int[] TrimmedStreams { get; }

    /// <summary>Whether any stream has a temperature limit.</summary>
    public bool HasLimits { get; }

    /// <summary>Whether any rule asks an exchanger for a least load.</summary>
    public bool HasFloors => Problem.MinLoad > 0 || Required.Length > 0;

    public DesignOptions Options { get; }

    public DesignStream[] Streams { get; }

    public int HotStreams { get; }

    public PeriodModel[] Periods { get; }

    /// <summary>Whether every stream and utility that flows has a film coefficient.</summary>
    public bool HasFilms => Periods.All(
        period => period.Piped.Concat(period.Metered).All(goal => goal.Curve.Duty == 0 || goal.Curve.Resistance > 0));

    /// <summary>The same rules and prices, on other streams or periods.</summary>
    public DesignProblem With(DesignStream[] streams, PeriodModel[] periods, RequiredLoad[] required) =>
        new(Prices, Problem, Options, streams, periods, required);

    /// <summary>The type of a new exchanger between a hot stream and a cold one; null where none fits.</summary>
    public ExchangerType? TypeOf(int hot, int cold) => types is null ? null : (types[hot] ??= TypesOf(hot))[cold - HotStreams];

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

    private ExchangerType?[] TypesOf(int hot) => [.. Streams.Skip(HotStreams).Select(cold => Problem.TypeOf(Streams[hot].Name, cold.Name))];

    private double[] WeightsOf(int hot) =>
    [
        .. Streams.Skip(HotStreams)
            .Select(cold => new StreamPair(Streams[hot].Name, cold.Name))
            .Select(
                pair => Problem.ForbiddenMatches.Contains(pair) ? double.PositiveInfinity : Math.Max(LeastWeight, Problem.WeightOf(pair))),
    ];
}

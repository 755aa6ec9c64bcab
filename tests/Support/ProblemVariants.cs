using HeatIntegration.Domain;
using PlantStream = HeatIntegration.Domain.Stream;

namespace HeatIntegration.Tests.Support;

/// <summary>The same problem in other words, which must have the same answer. Uncertainties are not carried over.</summary>
internal static class ProblemVariants
{
    /// <summary>With its streams and utilities in another order. The periods keep theirs.</summary>
    public static Problem Shuffled(this Problem problem, int seed = 0)
    {
        var random = new Random(seed);
        return Rebuild(problem, streams => streams.OrderBy(_ => random.Next()), problem.Utilities.OrderBy(_ => random.Next()));
    }

    /// <summary>With every flow and duty multiplied.</summary>
    public static Problem Scaled(this Problem problem, double factor) =>
        Rebuild(problem, streams => streams.Select(stream => Change(stream, 0, factor)), problem.Utilities);

    /// <summary>With every temperature raised.</summary>
    public static Problem Shifted(this Problem problem, double kelvin) => Rebuild(
        problem,
        streams => streams.Select(stream => Change(stream, kelvin, 1)),
        problem.Utilities.Select(old => new Utility(old.Name, old.Kind, old.Supply + kelvin, old.Target + kelvin, old.Cost, old.FilmCoefficient, old.ApproachContribution, old.Periods)));

    /// <summary>With every stream that has a fixed target cut into more segments along the same curve.</summary>
    public static Problem CutIntoSegments(this Problem problem) =>
        Rebuild(problem, streams => streams.Select(stream => stream.TargetRange is null ? Cut(stream) : stream), problem.Utilities);

    /// <summary>With the named periods short, and no others.</summary>
    public static Problem WithShort(this Problem problem, params string[] names) =>
        problem.WithPeriods(problem.Periods.Select(period => new Period(period.Name, period.Streams, period.Duration, names.Contains(period.Name))));

    /// <summary>A builder that holds the whole problem, with its streams changed or other utilities where those are given.</summary>
    public static ProblemBuilder ToBuilder(
        this Problem problem,
        Func<IEnumerable<PlantStream>, IEnumerable<PlantStream>>? change = null,
        IEnumerable<Utility>? utilities = null)
    {
        ProblemBuilder builder = new ProblemBuilder(problem.MinApproach, problem.TemperatureUnit)
            .Named(problem.Name, problem.Source).HoursPerYear(problem.HoursPerYear)
            .CarbonPrice(problem.CarbonPrice).SplitCost(problem.SplitCost).MinLoad(problem.MinLoad);
        foreach (Period period in problem.Periods)
        {
            builder.Add(new Period(period.Name, change?.Invoke(period.Streams) ?? period.Streams, period.Duration, period.IsShort));
        }

        (utilities ?? problem.Utilities).ToList().ForEach(utility => builder.Add(utility));
        problem.ForbiddenMatches.ToList().ForEach(pair => builder.Forbid(pair.Hot, pair.Cold));
        problem.MatchWeights.ToList().ForEach(entry => builder.Weigh(entry.Key.Hot, entry.Key.Cold, entry.Value));
        problem.ExchangerTypes.ToList().ForEach(type => builder.Add(type));
        problem.RequiredMatches.ToList().ForEach(match => builder.Require(match.Hot, match.Cold, match.Load));
        problem.StreamRules.ToList().ForEach(rule => builder.Add(rule));
        if (problem.ExchangerCost is { } law)
        {
            builder.ExchangerCost(law.Fixed, law.PerArea, law.Exponent, law.AnnualFactor);
        }

        return problem.ExchangerApproach is { } approach ? builder.ExchangerApproach(approach) : builder;
    }

    private static PlantStream Cut(PlantStream stream)
    {
        var segments = new List<Segment>();
        foreach (Segment whole in stream.Segments)
        {
            double start = segments.Count == 0 ? stream.Supply : segments[^1].Target;
            segments.AddRange(new Segment(start + ((whole.Target - start) / 3), whole.Duty / 3), new Segment(whole.Target, whole.Duty * 2 / 3));
        }

        return Like(stream, PlantStream.FromSegments(stream.Name, stream.Supply, segments, stream.Kind));
    }

    private static PlantStream Change(PlantStream stream, double kelvin, double factor) => Like(stream, stream.TargetRange is { } range
        ? PlantStream.FromTargetRange(stream.Name, stream.Supply + kelvin, range.Low + kelvin, range.High + kelvin, stream.HeatCapacityFlow!.Value * factor, stream.Kind)
        : PlantStream.FromSegments(stream.Name, stream.Supply + kelvin, stream.Segments.Select(old => new Segment(old.Target + kelvin, old.Duty * factor)), stream.Kind));

    private static PlantStream Like(PlantStream original, PlantStream changed) =>
        changed.WithFilmCoefficient(original.FilmCoefficient).WithApproachContribution(original.ApproachContribution)
            .WithFouling(original.Fouling);

    private static Problem Rebuild(
        Problem problem, Func<IEnumerable<PlantStream>, IEnumerable<PlantStream>> change, IEnumerable<Utility> utilities) =>
        problem.ToBuilder(change, utilities).Build();
}

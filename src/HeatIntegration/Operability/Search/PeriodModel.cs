using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>One period's streams and utilities laid on a network.</summary>
internal sealed class PeriodModel
{
    private readonly Dictionary<string, Stream> flowing;
    private readonly Dictionary<string, Utility> utilities;

    /// <summary>Binds a period to a layout.</summary>
    /// <param name="problem">Gives the utilities and approaches.</param>
    /// <param name="layout">The piping.</param>
    /// <param name="period">Gives the streams.</param>
    /// <param name="areas">One for each exchanger, null for no limit; the network's own where this is left out.</param>
    /// <param name="isLenient">Whether to use half of what the check forgives, as a network with rounded figures may need.</param>
    public PeriodModel(Problem problem, Layout layout, Period period, IReadOnlyList<double?>? areas = null, bool isLenient = false)
    {
        (Problem, Layout, Period) = (problem, layout, period);
        flowing = period.FlowingStreams.ToDictionary(stream => stream.Name, StringComparer.Ordinal);
        utilities = problem.UtilitiesIn(period).ToDictionary(utility => utility.Name, StringComparer.Ordinal);
        CostUnit = flowing.Values.Sum(stream => stream.Duty) * utilities.Values.Select(utility => Math.Abs(utility.Cost)).DefaultIfEmpty().Max();
        Streams = [.. layout.Courses.Select(StreamOf)];
        IsUtility = [.. layout.Courses.Select(course => utilities.ContainsKey(course.Name))];
        Unpiped = [.. flowing.Values.Where(stream => !layout.CourseByName.ContainsKey(stream.Name))];
        Couplings = [.. layout.Network.Exchangers.Select((exchanger, index) => Couple(index, areas is null ? exchanger.Area : areas[index], isLenient))];
        HasFreeFlows = layout.Courses.Any(IsFree);
    }

    public Problem Problem { get; }

    public Layout Layout { get; }

    public Period Period { get; }

    /// <summary>What runs through each course; null where it is absent. A utility has a nominal duty, and the flow in its pipes is a multiple of that.</summary>
    public Stream?[] Streams { get; }

    /// <summary>By course.</summary>
    public bool[] IsUtility { get; }

    /// <summary>The streams that the network does not know.</summary>
    public Stream[] Unpiped { get; }

    /// <summary>By exchanger; null where it cannot work in this period.</summary>
    public Coupling?[] Couplings { get; }

    /// <summary>The annual cost that counts as 1.</summary>
    public double CostUnit { get; }

    public bool HasFreeFlows { get; }

    /// <summary>The one exchanger whose area may grow; null for all.</summary>
    public int? Growing { get; init; }

    /// <summary>Whether, given which exchangers work, the ways of running form a convex set.</summary>
    public bool IsConvex => !HasFreeFlows && Couplings.All(coupling => coupling?.IsConvex ?? true);

    /// <summary>Whether there are flows to choose on a course.</summary>
    public bool IsFree(Course course) => Streams[course.Index] is not null && (course.Splits || IsUtility[course.Index]);

    private Stream? StreamOf(Course course)
    {
        if (!utilities.TryGetValue(course.Name, out Utility? utility))
        {
            return flowing.GetValueOrDefault(course.Name);
        }

        double served = course.Exchangers.Select(index => Layout.Network.Exchangers[index]).Sum(exchanger => DutyOf(exchanger.Hot) + DutyOf(exchanger.Cold));
        return served > 0 ? utility.AsStream(served) : null;
    }

    private double DutyOf(string name) => flowing.GetValueOrDefault(name)?.Duty ?? 0;

    private Coupling? Couple(int index, double? area, bool isLenient)
    {
        Exchanger exchanger = Layout.Network.Exchangers[index];
        if (SideOf(exchanger.Hot, index) is not { Stream.Kind: StreamKind.Hot } hot || SideOf(exchanger.Cold, index) is not { Stream.Kind: StreamKind.Cold } cold)
        {
            return null;
        }

        double approach = Problem.ExchangerContributionOf(hot.Stream.ApproachContribution) + Problem.ExchangerContributionOf(cold.Stream.ApproachContribution);
        double coefficient = (1 / ((1 / hot.Stream.FilmCoefficient) + (1 / cold.Stream.FilmCoefficient))) ?? 1;
        double conductance = (coefficient * area) ?? double.PositiveInfinity;
        double scale = hot.IsUtility ? cold.Stream.Duty : cold.IsUtility ? hot.Stream.Duty : Math.Min(hot.Stream.Duty, cold.Stream.Duty);
        Utility? utility = utilities.GetValueOrDefault(exchanger.Hot) ?? utilities.GetValueOrDefault(exchanger.Cold);
        double price = utility is null ? 0 : CostUnit > 0 ? utility.Cost / CostUnit : 1 / flowing.Values.Sum(stream => stream.Duty);
        return isLenient
            ? new(hot, cold, approach - (Tolerance.Approach / 2), coefficient, conductance * (1 + (Tolerance.Area / 2)), scale, price)
            : new(hot, cold, approach, coefficient, conductance, scale, price);
    }

    private Coupling.Side? SideOf(string name, int exchanger)
    {
        if (!Layout.CourseByName.TryGetValue(name, out Course? course))
        {
            return utilities.TryGetValue(name, out Utility? utility) ? new(utility.AsStream(1), true, null, -1) : null;
        }

        return Streams[course.Index] is { } stream ? new(stream, IsUtility[course.Index], course, Layout.NodeOf(course, exchanger)) : null;
    }
}

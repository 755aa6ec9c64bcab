using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Model;

/// <summary>
/// Numbers a problem's streams and utilities, and models any of its periods on those numbers. Safe to share between threads.
/// </summary>
internal sealed class StreamTable
{
    /// <summary>
    /// The least that a process stream adds to the deficit when none of its heat is placed, so that a tiny one is not overlooked.
    /// </summary>
    private const double LeastWeight = 0.1;

    private readonly Dictionary<string, int> numbers;

    /// <param name="problem">The problem.</param>
    /// <param name="targets">Periods at their utility targets, which show the utilities that are worth piping.</param>
    /// <param name="options">The limits on piping.</param>
    /// <param name="standing">A network whose streams are to be numbered too, even those that never flow.</param>
    public StreamTable(Problem problem, IReadOnlyList<PeriodGoal> targets, DesignOptions options, Network? standing = null)
    {
        Problem = problem;
        Options = options;
        Prices = new(problem);
        int mostBranches = options.MaxBranches ?? int.MaxValue;
        IEnumerable<DesignStream> streams = problem.Periods
            .SelectMany(period => period.FlowingStreams)
            .GroupBy(stream => stream.Name)
            .Select(forms => StreamOf(forms, mostBranches));
        IEnumerable<DesignStream> utilities = problem.Utilities.Select(utility => new DesignStream(
            utility.Name,
            utility.Kind == StreamKind.Hot,
            IsUtility: true,
            mostBranches,
            MayBePiped: !options.ParallelUtilities && GlideMatters(utility, targets)));
        IEnumerable<DesignStream> joined = (standing?.Exchangers ?? []).SelectMany(
            unit => new DesignStream[] { new(unit.Hot, true, false, mostBranches), new(unit.Cold, false, false, mostBranches) });
        IEnumerable<DesignStream> all = streams.Concat(utilities).UnionBy(joined, stream => stream.Name);
        Streams = [.. all.OrderBy(stream => !stream.IsHot).ThenBy(stream => stream.Name, StringComparer.Ordinal)];
        numbers = Streams.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index, StringComparer.Ordinal);
    }

    public Problem Problem { get; }

    public PriceList Prices { get; }

    public DesignOptions Options { get; }

    /// <summary>Hot ones first, each kind in the order of their names.</summary>
    public DesignStream[] Streams { get; }

    public int NumberOf(string name) => numbers[name];

    /// <param name="goals">The periods to design for.</param>
    /// <param name="leastApproach">In kelvin; kept even where the problem allows less, for a search that needs finite areas.</param>
    public DesignProblem For(IEnumerable<PeriodGoal> goals, double leastApproach = 0)
    {
        IEnumerable<RequiredLoad> required = Problem.RequiredMatches
            .Where(match => numbers.ContainsKey(match.Hot) && numbers.ContainsKey(match.Cold))
            .Select(match => new RequiredLoad(NumberOf(match.Hot), NumberOf(match.Cold), match.Load));
        return new(Prices, Problem, Options, Streams, [.. goals.Select(goal => ModelOf(goal, leastApproach))], [.. required]);
    }

    /// <summary>A deficit of one is a typical stream's heat unplaced.</summary>
    public PeriodModel ModelOf(PeriodGoal goal, double leastApproach = 0)
    {
        Stream[] flowing = [.. goal.Period.FlowingStreams];
        double anyDuty = flowing.Select(stream => stream.Duty).DefaultIfEmpty(1).Average();
        double meanDuty = flowing.Select(stream => stream.RequiredDuty).Where(duty => duty > 0).DefaultIfEmpty(anyDuty).Average();
        var model = new PeriodModel(goal.Period.Name, Nobody(), Nobody(), meanDuty);
        foreach (Stream stream in flowing)
        {
            double required = stream.RequiredDuty;
            double weight = required > 0 ? Math.Max(1 / meanDuty, LeastWeight / required) : 0;
            model.Piped[NumberOf(stream.Name)] = new(CurveOf(stream), required, weight, SlackOf(stream));
        }

        double ample = 2 * flowing.Sum(stream => stream.Duty);
        foreach (Utility utility in ample > 0 ? Problem.UtilitiesIn(goal.Period) : [])
        {
            int number = NumberOf(utility.Name);
            double load = goal.Utilities.GetValueOrDefault(utility.Name);
            double price = PriceList.PriceOf(utility, goal.YearShare);
            load = goal.HasFreeFlows ? Math.Max(load, meanDuty) : load;
            Curve curve = CurveOf(utility.AsStream(load > 0 ? load : ample));
            if (load > 0)
            {
                model.Piped[number] = new(curve, load, 1 / meanDuty, Tolerance.Piped * Math.Max(load, meanDuty), price)
                {
                    MostFlow = goal.HasFreeFlows ? Math.Max(Tolerance.Rounding, (utility.Capacity ?? ample) / load) : 0,
                };
                model.Metered[number] = model.Piped[number] with { Curve = curve.Metered(load) };
            }

            model.Metered[number] = goal.IsFree
                ? new(curve.Metered(Math.Min(ample, utility.Capacity ?? ample)), Price: price)
                : model.Metered[number];
        }

        return model;

        Curve CurveOf(Stream stream) => Curve.Of(
            stream,
            Math.Max(leastApproach / 2, Problem.ExchangerContributionOf(stream.ApproachContribution)),
            limit: Problem.RuleFor(stream.Name)?.TemperatureLimit);
    }

    private static double SlackOf(Stream stream) => stream.TargetRange is null
        ? Tolerance.Piped * stream.Duty
        : Math.Min(Tolerance.Piped * stream.Duty, Tolerance.Approach / 4 * (stream.HeatCapacityFlow ?? 0));

    private DesignStream StreamOf(IGrouping<string, Stream> forms, int mostBranches)
    {
        int ownLimit = forms.All(stream => stream.Supply == stream.Target) ? 1 : Problem.RuleFor(forms.Key)?.MaxBranches ?? int.MaxValue;
        bool isHot = forms.First().Kind == StreamKind.Hot;
        return new(forms.Key, isHot, IsUtility: false, Math.Min(ownLimit, mostBranches)) { Trims = Trim.Of(Problem, Prices, forms.Key) };
    }

    private StreamGoal[] Nobody() => [.. Enumerable.Repeat(StreamGoal.Absent, Streams.Length)];

    /// <summary>Whether some stream comes so close to a utility's range that it could use a part of it but not the whole.</summary>
    private bool GlideMatters(Utility utility, IReadOnlyList<PeriodGoal> targets)
    {
        double sign = utility.Kind == StreamKind.Hot ? 1 : -1;
        double own = Problem.ExchangerContributionOf(utility.ApproachContribution);
        bool UsesAPart(Stream stream, Utility present)
        {
            double approach = own + Problem.ExchangerContributionOf(stream.ApproachContribution);
            return stream.Kind != utility.Kind
                && present.Supply != present.Target
                && sign * (present.Supply - stream.Supply) > approach
                && sign * (present.Target - stream.Target) < approach;
        }

        return targets.Any(goal => goal.Utilities.GetValueOrDefault(utility.Name) > 0
            && goal.Period.FlowingStreams.Any(stream => UsesAPart(stream, utility.In(goal.Period.Name))));
    }
}

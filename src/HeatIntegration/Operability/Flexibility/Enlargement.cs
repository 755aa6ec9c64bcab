using HeatIntegration.Design;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Sizing;

namespace HeatIntegration.Operability;

/// <summary>One run of <see cref="FlexibleDesigner"/>.</summary>
internal sealed class Enlargement
{
    /// <summary>The part of the time that the plain design's index may take, and of what is left that one change of piping may.</summary>
    private const double PlainShare = 0.25, RepipingShare = 0.4;

    private readonly NetworkDesign plain;
    private readonly Problem problem;
    private readonly double index;
    private readonly DesignOptions options;
    private readonly IProgress<SearchProgress>? progress;
    private readonly Deadline deadline;
    private readonly List<AddedPoint> added = [];
    private readonly List<Period> points = [];
    private readonly Faults faults = new();
    private AreaPlanner planner;
    private NetworkCheck current;

    public Enlargement(NetworkDesign plain, double index, DesignOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        (this.plain, this.index, this.options, this.progress, this.deadline, current) = (plain, index, options, progress, deadline, plain.Check!);
        problem = current.Simulation.Problem;
        planner = new(new(problem, Network), options.Seed, deadline);
    }

    private Network Network => current.Simulation.Network;

    public FlexibleDesign Run()
    {
        IndexSearch search = Search(deadline.Share(PlainShare)).Run(Flexibility.Cap);
        Flexibility before = search.ToFlexibility();
        (Flexibility? after, string? obstacle, bool isReached) = (before, null, search.IsComplete && !FallsShort(search));
        while (!isReached && obstacle is null && !deadline.IsOver)
        {
            if (FallsShort(search))
            {
                progress?.Report(new("Enlarging", search.Failure!.Index, index, deadline.Elapsed));
                obstacle = Serve(search);
                after = null;
            }

            search = obstacle is null ? Search(deadline).Run(index, isAnyEnough: true) : search;
            bool isCovered = search.IsComplete && !FallsShort(search);
            if (isCovered || obstacle is not null)
            {
                // The search for the index itself looks at other points, and may yet find a failure.
                search = Search(deadline).Run(Flexibility.Cap);
                (after, isReached) = (search.ToFlexibility(), isCovered && !FallsShort(search));
            }
        }

        return new(plain, added.Count == 0 && faults.Messages.IsEmpty ? plain : Enlarged(), index)
        {
            PlainFlexibility = before.HasIndex ? before : null,
            Flexibility = after is { HasIndex: true } ? after : null,
            IsReached = isReached,
            AddedPoints = [.. added],
            StopReason = isReached ? StopReason.Completed : deadline.IsOver ? deadline.Reason : StopReason.Stalled,
            Message = isReached ? null : FormattableString.Invariant($"A flexibility index of {index} was not reached. {(deadline.IsOver ? "The search was cut short: allow more time." : obstacle)}"),
        };
    }

    private IndexSearch Search(Deadline until) => new(new(problem, Network), options.Seed, until);

    private bool FallsShort(IndexSearch search) => search.Failure?.Index < index * (1 - Tolerance.Index);

    /// <summary>Makes the network operable at the worst point of a failure, or returns what stands in the way.</summary>
    private string? Serve(IndexSearch search)
    {
        Failure failure = search.Failure!;
        double[] worst = search.WorstWithin(index);
        Network old = Network;
        Period point = failure.Box.At(worst);
        points.Add(point);
        bool isRepeat = added.Any(earlier => earlier.Period == point.Name && earlier.Streams.SequenceEqual(failure.Box.ConditionsAt(worst)));
        string stuck = $"No way was found round {failure.Limit}, which keeps '{failure.Stream}' from its target in period '{point.Name}'. Narrow the uncertainty, or add a utility that can serve that stream.";
        string? obstacle = failure.IsReversal || isRepeat ? stuck
            : !planner.Serve(point, point.Name) ? Repipe(stuck)
            : Install(old) ? null
            : stuck;
        if (obstacle is not null)
        {
            return obstacle;
        }

        added.Add(new(failure.Box.Period.Name, failure.Box.ConditionsAt(worst), Network.Exchangers.Length - old.Exchangers.Length, (Network.TotalArea - old.TotalArea) ?? 0));
        return null;
    }

    /// <summary>Has the designer change the piping for all the points so far, and sizes that afresh. Returns what stands in the way, if anything.</summary>
    private string? Repipe(string stuck)
    {
        var widened = new WidenedProblem(problem, points);
        Deadline share = deadline.Share(RepipingShare);
        if (deadline.IsOver
            || Redesign.MakeOperable(widened.Problem, Network, [.. widened.Names], options, faults, share) is not { } repiped)
        {
            return stuck;
        }

        NetworkSizing sizing = NetworkSizer.Size(problem, repiped);
        Network sized = Network.IsSized ? sizing.Network : repiped;
        if (Network.IsSized && (sizing.UnsizedReason ?? GivenNetwork.MissingFilms(problem, sized).FirstOrDefault()) is { } reason)
        {
            return $"It takes more exchangers, which cannot be sized. {reason}";
        }

        planner = new(new(problem, sized), options.Seed, deadline);
        return points.Zip(widened.Names, planner.Serve).All(isServed => isServed) && Install(widened.Narrow(sized)) ? null : stuck;
    }

    /// <summary>Gives a network the planner's areas and the bypasses that go with them, and adopts it if it passes the check.</summary>
    private bool Install(Network network)
    {
        planner.Trim();
        var duties = new DutyTable(problem, network);
        Exchanger? Fitted(double area, int place) => double.IsFinite(area) ? duties.Sized(place, area) : network.Exchangers[place];
        Exchanger?[] fitted = [.. planner.Areas.Select(Fitted)];
        NetworkCheck? check = fitted.Contains(null) ? null : NetworkChecker.Check(problem, new(fitted!, network.Pipes), plain.Matches.Targets);
        if (check is { IsValid: false })
        {
            faults.Report($"An enlarged network failed the check, and was not used: {check.Violations[0]}");
        }

        current = check is { IsValid: true } ? check : current;
        return current == check;
    }

    private NetworkDesign Enlarged() => new(plain.Matches, Network, current)
    {
        Objective = plain.Objective,
        UnsizedReason = plain.UnsizedReason,
        Message = plain.Message,
        StopReason = plain.StopReason,
        ShortPeriods = plain.ShortPeriods,
        ShapingPeriods = plain.ShapingPeriods,
        Designs = plain.Designs,
        Warnings = [.. plain.Warnings, .. faults.Messages],
    };
}

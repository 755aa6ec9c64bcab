using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Loads;

/// <summary>A period's heat before its utilities are chosen: what is fixed, what is free, and who may match whom.</summary>
internal sealed class PeriodBalance
{
    private readonly MatchRules rules;
    private readonly MatchLimits? limits;

    /// <summary>The period must have a stream that flows.</summary>
    public PeriodBalance(Problem problem, Period period, MatchRules rules, MatchLimits? limits = null)
    {
        (Problem, Period, this.rules, this.limits) = (problem, period, rules, limits);
        Streams = ShiftedStream.AllIn(problem, period);
        Grid = new IntervalGrid(Streams);
        ZoneEdges = [0, .. limits?.Boundaries ?? [], Grid.Count];
        IEnumerable<ShiftedStream> process = Streams.Where(stream => !stream.IsUtility);
        Scale = process.Sum(stream => stream.Duty);
        Noise = Tolerance.HeatNoise(Scale, process.Min(stream => stream.Duty));
        FreeLoads = ListFreeLoads();
        Groups = FormGroups(process.Where(stream => !stream.HasTargetRange));
        HasForbiddenPairs = limits is not null
            || (!problem.ForbiddenMatches.IsEmpty && Groups.Any(hot => hot.IsHot && Groups.Any(cold => !cold.IsHot && IsForbidden(hot, cold, 0))));
    }

    public Problem Problem { get; }

    public Period Period { get; }

    /// <summary>The process streams along their whole curves, then the utilities at 1 kW.</summary>
    public ShiftedStream[] Streams { get; }

    public IntervalGrid Grid { get; }

    /// <summary>The boundaries of the zones, within each of which the same pairs may match. Without limits there is one zone.</summary>
    public int[] ZoneEdges { get; }

    /// <summary>The heat of all process streams, in kW.</summary>
    public double Scale { get; }

    /// <summary>The most heat, in kW, that is put down to rounding.</summary>
    public double Noise { get; }

    /// <summary>In the order in which ties are broken: hot utilities from the hottest, cold ones from the coldest, streams with a range, the two phantoms.</summary>
    public FreeLoad[] FreeLoads { get; }

    public HeatGroup[] Groups { get; }

    /// <summary>Whether any pair is ruled out other than two utilities.</summary>
    public bool HasForbiddenPairs { get; }

    public bool MayMatch(HeatGroup hot, HeatGroup cold, int zone) => !(hot.IsUtility && cold.IsUtility) && !IsForbidden(hot, cold, zone);

    private bool IsForbidden(HeatGroup hot, HeatGroup cold, int zone) =>
        hot.Example is { } giver && cold.Example is { } taker && !(giver.IsUtility && taker.IsUtility)
        && (!rules.Allows(giver, taker) || limits?.Allows(new(giver.Name, taker.Name), zone) == false);

    /// <summary>A cold stream's heat in a zone is linear in its load only while its outlet stays in one zone.</summary>
    private FreeLoad KeptInItsZone(FreeLoad free)
    {
        if (free.IsHot || limits is not { Boundaries.Length: > 0 })
        {
            return free;
        }

        double load = Math.Max(free.Least, limits.Loads.GetValueOrDefault(free.Source!.Name));
        int end = Array.FindIndex(ZoneEdges, edge => free.WholeBelow(edge) <= load && free.WholeBelow(edge) < free.Most);
        return free with { Least = Math.Max(free.Least, free.WholeBelow(ZoneEdges[end])), Most = free.WholeBelow(ZoneEdges[end - 1]) };
    }

    private FreeLoad[] ListFreeLoads()
    {
        var loads = new List<FreeLoad>();
        IEnumerable<ShiftedStream> utilities = Streams.Where(stream => stream.IsUtility)
            .OrderBy(utility => !utility.IsHot).ThenBy(utility => utility.IsHot ? -utility.Stream.Supply : utility.Stream.Supply);
        Utility[] given = [.. Problem.UtilitiesIn(Period)];
        foreach (ShiftedStream utility in utilities)
        {
            // A utility serves process streams only, so their heat bounds its load.
            Utility figures = given.First(one => one.Name == utility.Name);
            double most = Math.Min(Scale, figures.Capacity ?? Scale);
            PlacedPiece piece = Grid.Place(utility.Pieces[0]);
            loads.Add(new(loads.Count, utility, utility.IsHot, piece, 0, most, figures.Cost) { IsCapped = most < Scale });
        }

        foreach (ShiftedStream stream in Streams.Where(stream => stream.HasTargetRange))
        {
            loads.Add(KeptInItsZone(new(loads.Count, stream, stream.IsHot, Grid.Place(stream.Pieces[0]), stream.Stream.RequiredDuty, stream.Duty, 0)));
        }

        loads.Add(new(loads.Count, null, true, new(Grid, 0, 0, 0, 0), 0, Scale, 0));
        loads.Add(new(loads.Count, null, false, new(Grid, Grid.Count - 1, Grid.Count - 1, 0, 0), 0, Scale, 0));
        return [.. loads];
    }

    private HeatGroup[] FormGroups(IEnumerable<ShiftedStream> fixedStreams)
    {
        Func<ShiftedStream, int> classOf = limits is null ? rules.ClassOf : stream => Array.IndexOf(Streams, stream);

        // Counted first, since lists that grow by doubling would leave large objects behind.
        var fixedByClass = fixedStreams.CountBy(classOf).ToDictionary(entry => entry.Key, entry => new List<ShiftedStream>(entry.Value));
        foreach (ShiftedStream stream in fixedStreams)
        {
            fixedByClass[classOf(stream)].Add(stream);
        }

        ILookup<int, FreeLoad> freeByClass = FreeLoads.ToLookup(free => free.Source is { } source ? classOf(source) : ~free.Index);
        IEnumerable<int> classes = fixedByClass.Keys.Union(freeByClass.Select(members => members.Key));
        return [.. classes.Select(key => new HeatGroup(Grid, fixedByClass.GetValueOrDefault(key, []), [.. freeByClass[key]]))];
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

/// <summary>A period's heat before its utilities are chosen: what is fixed, what is free, and who may match whom.</summary>
internal sealed class PeriodBalance
{
    private readonly MatchRules rules;

    /// <summary>The period must have a stream that flows.</summary>
    public PeriodBalance(Problem problem, Period period, MatchRules rules)
    {
        (Problem, Period, this.rules) = (problem, period, rules);
        Streams = ShiftedStream.AllIn(problem, period);
        Grid = new IntervalGrid(Streams);
        ShiftedStream[] process = [.. Streams.Where(stream => !stream.IsUtility)];
        Scale = process.Sum(stream => stream.Stream.Duty);
        Noise = Tolerance.HeatNoise(Scale, process.Min(stream => stream.Stream.Duty));
        FreeLoads = ListFreeLoads();
        Groups = FormGroups(process.Where(stream => stream.Stream.TargetRange is null));
        HasForbiddenPairs = !problem.ForbiddenMatches.IsEmpty && Groups.Any(hot => hot.IsHot && Groups.Any(cold => !cold.IsHot && IsForbidden(hot, cold)));
    }

    public Problem Problem { get; }

    public Period Period { get; }

    /// <summary>The process streams along their whole curves, then the utilities at 1 kW.</summary>
    public ShiftedStream[] Streams { get; }

    public IntervalGrid Grid { get; }

    /// <summary>The heat of all process streams, in kW.</summary>
    public double Scale { get; }

    /// <summary>The most heat, in kW, that is put down to rounding.</summary>
    public double Noise { get; }

    /// <summary>In the order in which ties are broken: hot utilities from the hottest, cold ones from the coldest, streams with a range, the two phantoms.</summary>
    public FreeLoad[] FreeLoads { get; }

    public HeatGroup[] Groups { get; }

    /// <summary>Whether any pair is ruled out other than two utilities.</summary>
    public bool HasForbiddenPairs { get; }

    public bool MayMatch(HeatGroup hot, HeatGroup cold) => !(hot.IsUtility && cold.IsUtility) && !IsForbidden(hot, cold);

    private bool IsForbidden(HeatGroup hot, HeatGroup cold) =>
        hot.Example is { } giver && cold.Example is { } taker && !(giver.IsUtility && taker.IsUtility) && !rules.Allows(giver, taker);

    private FreeLoad[] ListFreeLoads()
    {
        var loads = new List<FreeLoad>();
        IEnumerable<ShiftedStream> utilities = Streams.Where(stream => stream.IsUtility)
            .OrderBy(utility => !utility.IsHot).ThenBy(utility => utility.IsHot ? -utility.Stream.Supply : utility.Stream.Supply);
        foreach (ShiftedStream utility in utilities)
        {
            // A utility serves process streams only, so their heat bounds its load.
            double price = Problem.Utilities.First(given => given.Name == utility.Name).Cost;
            loads.Add(new(loads.Count, utility, utility.IsHot, Grid.Place(utility.Pieces[0]), 0, Scale, price));
        }

        foreach (ShiftedStream stream in Streams.Where(stream => stream.Stream.TargetRange is not null))
        {
            loads.Add(new(loads.Count, stream, stream.IsHot, Grid.Place(stream.Pieces[0]), stream.Stream.RequiredDuty, stream.Stream.Duty, 0));
        }

        loads.Add(new(loads.Count, null, true, new(Grid, 0, 0, 0, 0), 0, Scale, 0));
        loads.Add(new(loads.Count, null, false, new(Grid, Grid.Count - 1, Grid.Count - 1, 0, 0), 0, Scale, 0));
        return [.. loads];
    }

    private HeatGroup[] FormGroups(IEnumerable<ShiftedStream> fixedStreams)
    {
        ILookup<int, ShiftedStream> fixedByClass = fixedStreams.ToLookup(rules.ClassOf);
        ILookup<int, FreeLoad> freeByClass = FreeLoads.ToLookup(free => free.Source is { } source ? rules.ClassOf(source) : ~free.Index);
        IEnumerable<int> classes = fixedByClass.Select(members => members.Key).Union(freeByClass.Select(members => members.Key));
        return [.. classes.Select(key => new HeatGroup(Grid, [.. fixedByClass[key]], [.. freeByClass[key]]))];
    }
}

using System.Collections.Concurrent;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Sizing;

/// <summary>What each exchanger of a network has to do in each period, by the network's own loads and shares.</summary>
internal sealed class DutyTable
{
    private readonly Problem problem;
    private readonly FixedPiping piping;
    private readonly ExchangerDuty[][] byExchanger;
    private readonly Demand[][] demands;
    private readonly ConcurrentDictionary<string, bool> filmless = new(StringComparer.Ordinal);

    /// <summary>The network must be well formed.</summary>
    public DutyTable(Problem problem, Network network, int threads = 1)
    {
        this.problem = problem;
        piping = FixedPiping.Of(problem, network, []);
        byExchanger = [.. network.Exchangers.Select(_ => new ExchangerDuty[problem.Periods.Length])];
        Workers.ForEach(problem.Periods.Length, threads, () => Fill);
        demands = new Demand[byExchanger.Length][];
        Workers.ForEach(demands.Length, threads, () => exchanger =>
            demands[exchanger] =
                [.. byExchanger[exchanger].Where(duty => duty.IsPossible).Select(duty => duty.Demand), .. TrimOf(exchanger)]);
    }

    /// <summary>The streams and utilities that pass heat and have no film coefficient, in the order of their names.</summary>
    public IReadOnlyCollection<string> Filmless => [.. filmless.Keys.Order(StringComparer.Ordinal)];

    /// <summary>One for each of the problem's periods.</summary>
    public ExchangerDuty[] this[int exchanger] => byExchanger[exchanger];

    /// <summary>An exchanger with no fewer shells than it had, and as many as its type needs; null where no number will do.</summary>
    /// <param name="exchanger">Its place in the network.</param>
    /// <param name="leastArea">An area that it is to have in any case.</param>
    public Exchanger? WithShells(int exchanger, double leastArea = 0)
    {
        Exchanger given = piping.Network.Exchangers[exchanger];
        int? fewest = given.IsExisting || given.TypeIn(problem) is not { } type
            ? 1
            : Demand.FewestShells(demands[exchanger], type, leastArea);
        return fewest is { } shells ? given.WithShells(Math.Max(shells, given.Shells)) : null;
    }

    /// <summary>What every period and any trim need, in so many shells. An existing exchanger keeps its area if that is enough.</summary>
    public double AreaOf(int exchanger, int shells)
    {
        Exchanger given = piping.Network.Exchangers[exchanger];
        double needed = Demand.LargestArea(demands[exchanger], given.TypeIn(problem), shells);
        return given is { IsExisting: true, Area: { } installed } && needed <= installed * (1 + (Tolerance.Area / 2)) ? installed : needed;
    }

    /// <summary>An exchanger with this area, its shells and its bypasses; null where no one side serves every period.</summary>
    /// <param name="exchanger">Its place in the network.</param>
    /// <param name="area">At least what every period needs.</param>
    public Exchanger? Sized(int exchanger, double area)
    {
        if (WithShells(exchanger, area) is not { } built)
        {
            return null;
        }

        int shells = Fitting.ConstructionOf(built, problem).Shells;
        BypassNeed NeedOf(ExchangerDuty duty) => BypassNeed.Of(duty with { Exchange = duty.Exchange.InShells(shells) }, area);
        BypassNeed[] needs = Array.ConvertAll(byExchanger[exchanger], NeedOf);
        StreamKind? side = BypassSetter.ChooseSide(needs, built.IsExisting ? built.BypassSide : null);
        if (needs.Any(need => need.On(side) is null))
        {
            return null;
        }

        Dictionary<string, double>? shares = BypassSetter.Shares(problem.Periods.Select(period => period.Name), needs, side);
        return built.WithArea(area).WithOperation(built.Loads, side, shares);
    }

    private IEnumerable<Demand> TrimOf(int exchanger)
    {
        Exchanger given = piping.Network.Exchangers[exchanger];
        Construction built = piping.FittingOf(exchanger)!.Built;
        foreach (Side side in new[] { Side.Hot(exchanger), Side.Cold(exchanger) })
        {
            (string own, string other) = side.IsHot ? (given.Hot, given.Cold) : (given.Cold, given.Hot);
            bool isLast = !piping[side].IsSplit && piping.SidesOn(piping.StreamOf(side))[^1] == side;
            if (isLast
                && problem.RuleFor(own)?.Trim is not null
                && problem.Utilities.FirstOrDefault(one => one.Name == other) is { } utility)
            {
                NoteIfFilmless(utility.AsStream(1), exchanger);
                return TrimDemands.Of(problem, own, other, built);
            }
        }

        return [];
    }

    private void Fill(int index)
    {
        Period period = problem.Periods[index];
        double[] stated = piping.Network.LoadsIn(period.Name);
        double[] loads = Array.ConvertAll(stated, load => Math.Max(0, load));
        var inflows = new Inflow[piping.Slots];
        piping.ReadShares(piping.Network.SharesIn(period.Name), inflows);
        double[] totals = [.. Enumerable.Range(0, piping.Streams).Select(stream => piping.Trace(stream, 1, loads, inflows))];

        var curves = new Curve[piping.Streams];
        var streams = new Stream?[piping.Streams];
        bool[] isUtility = new bool[piping.Streams];
        Array.Fill(curves, Curve.Absent);
        foreach (Stream stream in period.FlowingStreams)
        {
            if (piping.NumberOf(stream.Name) is { } number && totals[number] > 0 && piping[number].IsPiped)
            {
                streams[number] = stream;
                curves[number] = Curve.Of(stream, 0, limit: problem.RuleFor(stream.Name)?.TemperatureLimit);
            }
        }

        foreach (Utility utility in problem.UtilitiesIn(period))
        {
            if (piping.NumberOf(utility.Name) is { } number && totals[number] > 0)
            {
                Curve curve = Curve.Of(streams[number] = utility.AsStream(totals[number]), 0);
                curves[number] = piping[number].IsPiped ? curve : curve.Metered(totals[number]);
                isUtility[number] = true;
            }
        }

        Branch BranchAt(Side side) => new(curves[piping.StreamOf(side)], inflows[side.Index].Inlet, inflows[side.Index].Share);
        for (int exchanger = 0; exchanger < stated.Length; exchanger++)
        {
            Side hot = Side.Hot(exchanger);
            bool hasUtility = isUtility[piping.StreamOf(hot)] || isUtility[piping.StreamOf(hot.Opposite)];
            var exchange = new Exchange(BranchAt(hot), BranchAt(hot.Opposite)) { Built = piping.FittingOf(exchanger)!.Built };
            byExchanger[exchanger][index] = new(exchange, stated[exchanger], hasUtility);
            NoteIfFilmless(streams[piping.StreamOf(hot)], exchanger);
            NoteIfFilmless(streams[piping.StreamOf(hot.Opposite)], exchanger);
        }
    }

    private void NoteIfFilmless(Stream? stream, int exchanger)
    {
        if (stream is { FilmCoefficient: null } && piping.Network.Exchangers[exchanger].OverallCoefficient is null)
        {
            filmless.TryAdd(stream.Name, true);
        }
    }
}

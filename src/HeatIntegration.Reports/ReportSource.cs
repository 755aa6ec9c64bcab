using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Grid;

namespace HeatIntegration.Reports;

/// <summary>A result arranged by period, with the choice of the periods that are shown in full.</summary>
internal sealed class ReportSource
{
    /// <summary>With more periods than this, such as a year of hours, only the telling ones are shown in full.</summary>
    private const int MostShown = 24, MostChosen = 8;

    public ReportSource(SynthesisResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Result = result;
        Network = result is { Network: { } given, Check: null, Rating: null } ? WithoutLoads(given) : result.Network;
        var targets = result.Targets?.Periods.ToDictionary(target => target.Period.Name);
        var plans = result.ShortPeriods.ToDictionary(plan => plan.Period.Name);
        var ratings = result.Rating?.Periods.ToDictionary(rating => rating.Period.Name);
        var simulations = Simulate()?.Periods.ToDictionary(simulation => simulation.Period.Name);
        double hoursPerDuration = Problem.HoursPerYear / Problem.Periods.Sum(period => period.Duration);
        Periods = [.. Problem.Periods.Select(period => new PeriodView(
            period,
            period.Duration * hoursPerDuration,
            targets?.GetValueOrDefault(period.Name),
            plans.GetValueOrDefault(period.Name),
            simulations?.GetValueOrDefault(period.Name),
            ratings?.GetValueOrDefault(period.Name)))];
        HashSet<PeriodView>? chosen = ShowsEveryPeriod ? null : [.. Telling().OfType<PeriodView>().Distinct().Take(MostChosen)];
        Shown = [.. Periods.Where(period => chosen?.Contains(period) ?? true)];
        SynthesisResult ResultOf(NetworkCheck check) =>
            result.Equipment is { } plan ? SynthesisResult.From(check).WithEquipment(plan) : SynthesisResult.From(check);
        Designs = result.Design is { Designs.IsEmpty: false } design ? [.. design.Designs.Select(ResultOf), result] : [];
    }

    public SynthesisResult Result { get; }

    public Problem Problem => Result.Problem;

    /// <summary>The network. Loads that came with it, and that nothing has checked against this problem, are not shown.</summary>
    public Network? Network { get; }

    public IReadOnlyList<PeriodView> Periods { get; }

    public IReadOnlyList<PeriodView> Shown { get; }

    public IReadOnlyList<string> ShownNames => [.. Shown.Select(period => period.Name)];

    /// <summary>The designs with fewer exchangers, then the result itself; empty where there are none.</summary>
    public IReadOnlyList<SynthesisResult> Designs { get; }

    /// <summary>The year's utilities at the last stage that was run; null unless every period has loads.</summary>
    public UtilityBill? Bill => field ??= Periods.All(period => period.Loads is not null)
        ? UtilityBill.Of(Problem, Periods.Select(period => (period.Period, period.Loads!)))
        : null;

    public bool ShowsEveryPeriod => Periods.Count <= MostShown;

    public bool HasUtilityLoads => Problem.Utilities.Length > 0 && Periods.Any(period => period.Loads is not null);

    public bool HasUnitLoads => Network?.Exchangers.Any(unit => unit.Loads.Count > 0) ?? Result.Matches is { Count: > 0 };

    /// <summary>The named period, or the first.</summary>
    public PeriodView Find(string? period) => period is null ? Periods[0] : Periods.FirstOrDefault(view => view.Name == period)
        ?? throw new ArgumentException($"There is no period '{period}'. Name one of the problem's, such as '{Periods[0].Name}'.", nameof(period));

    /// <summary>The grid diagram's layout, with room for these periods; null where there is no network that can be drawn.</summary>
    public GridLayout? LayOut(IEnumerable<PeriodView> periods) =>
        Periods[0].Simulation is null
            ? null
            : new(Problem, Network!, [.. periods.Select(period => period.Simulation!)], Result.Targets, MarksOf(Result.Retrofit?.Best))
            {
                Cautions = Result.Check?.Cautions ?? [],
                Equipment = Result.Equipment,
            };

    public ChangeMarks MarksOf(Retrofit.RetrofitOption? option) => new(option, Result.Retrofit?.Existing.Network);

    private static Network WithoutLoads(Network network) => new(
        network.Exchangers.Select(unit => new Exchanger(unit.Name, unit.Hot, unit.Cold, area: unit.Area, bypassSide: unit.BypassSide)
            .WithType(unit.Type).WithShells(unit.Shells).WithOverallCoefficient(unit.OverallCoefficient).WithLock(unit.IsLocked)),
        network.Pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To)));

    /// <summary>The check of a rating leaves out the periods that miss, and their piping is still to be shown.</summary>
    private NetworkSimulation? Simulate() =>
        Network is not { PipingFaults.IsEmpty: true } ? null
        : Result.Check?.Simulation is { } known && known.Periods.Select(period => period.Period.Name).SequenceEqual(Problem.Periods.Select(period => period.Name)) ? known
        : NetworkSimulator.Simulate(Problem, Network);

    private IEnumerable<PeriodView?> Telling()
    {
        List<PeriodView> working = [.. Periods.Where(period => period.Loads is not null && period.Rating is not { IsOperable: false })];
        return
        [
            Periods[0],
            Periods.FirstOrDefault(period => period.Name == Result.Flexibility?.Period),
            Periods.FirstOrDefault(period => period.Target is { IsFeasible: false }),
            Periods.Where(period => period.Rating is { IsOperable: false }).MaxBy(period => period.Rating!.Misses.Max(miss => miss.Kelvin)),
            working.MaxBy(period => period.UtilityCost),
            working.MinBy(period => period.UtilityCost),
            working.OrderBy(period => period.UtilityCost).ElementAtOrDefault(working.Count / 2),
            .. Problem.Utilities.Select(utility => working.MaxBy(period => period.LoadOf(utility))),
        ];
    }
}

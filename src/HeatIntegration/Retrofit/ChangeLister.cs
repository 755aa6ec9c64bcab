using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;

namespace HeatIntegration.Retrofit;

/// <summary>Counts and prices the changes between two networks from those alone, sharing nothing with the search.</summary>
internal sealed class ChangeLister(Problem problem, Network before, Network after, HashSet<string> relocated)
{
    /// <summary>In m2.</summary>
    private const double LeastAddedArea = 1e-6;

    /// <summary>A smaller share needs no pipe.</summary>
    private const double LeastBypass = 1e-3;

    private readonly PriceList newPrices = new(problem);
    private readonly RetrofitPrices prices = new(problem);
    private readonly ChangeWording wording = new(problem, before, after);
    private readonly Dictionary<string, Exchanger> old = before.Exchangers.ToDictionary(unit => unit.Name);
    private readonly Dictionary<string, Exchanger> now = after.Exchangers.ToDictionary(unit => unit.Name);

    public ImmutableArray<RetrofitChange> Changes() =>
    [
        .. after.Exchangers.Where(unit => !old.ContainsKey(unit.Name))
            .Select(unit => Change(ChangeKind.New, unit.Name, CostOf(unit), wording.New(unit))),
        .. after.Exchangers.Where(unit => relocated.Contains(unit.Name))
            .Select(unit => Change(ChangeKind.Relocated, unit.Name, prices.Relocation, wording.Relocated(old[unit.Name], unit))),
        .. before.Exchangers.Where(unit => !now.ContainsKey(unit.Name))
            .Select(unit => Change(ChangeKind.Removed, unit.Name, prices.Removal, wording.Removed(unit))),
        .. after.Exchangers.Where(unit => AddedTo(unit) > LeastAddedArea).Select(unit =>
            Change(ChangeKind.Enlarged, unit.Name, prices.Enlarging.CostOf(AddedTo(unit)), ChangeWording.Enlarged(old[unit.Name], unit))),
        .. from stream in after.Pipes.Select(pipe => pipe.Stream).Distinct()
           let more = SplitsOf(after, stream) - SplitsOf(before, stream)
           where more > 0
           select Change(ChangeKind.Split, stream, more * newPrices.Split, wording.Split(stream, more)),
        .. after.Exchangers.Where(unit => old.GetValueOrDefault(unit.Name)?.BypassSide is null && NeedsBypass(unit))
            .Select(unit => Change(ChangeKind.Bypass, unit.Name, prices.Bypass, ChangeWording.Bypass(unit))),
    ];

    /// <summary>The first rule of a retrofit that the changes break; null where they keep them all.</summary>
    public string? Breach() => before.Exchangers.Select(BreachAt).FirstOrDefault(breach => breach is not null)
        ?? after.Exchangers.Where(unit => unit.IsExisting && !old.ContainsKey(unit.Name))
            .Select(unit => $"'{unit.Name}' is new, but passes for installed").FirstOrDefault();

    private static int SplitsOf(Network network, string stream) =>
        network.Pipes.Where(pipe => pipe.Stream == stream).CountBy(pipe => pipe.From).Sum(leaving => leaving.Value - 1);

    private string? BreachAt(Exchanger installed)
    {
        string name = installed.Name;
        if (!now.TryGetValue(name, out Exchanger? unit))
        {
            return installed.IsLocked ? $"'{name}' is locked, and was removed" : null;
        }

        double area = installed.Area!.Value;
        double most = installed.IsLocked ? 0 : double.IsFinite(prices.MostAddedShare)
            ? prices.MostAddedShare * area
            : double.PositiveInfinity;
        double least = area * (unit.Shells - installed.Shells) / installed.Shells * (1 - Tolerance.Rule);
        double added = AddedTo(unit);
        return unit.Shells < installed.Shells || added < least - LeastAddedArea || added > most + LeastAddedArea
            ? FormattableString.Invariant($"'{name}' goes from {area} m2 in {installed.Shells} shells to {unit.Area} in {unit.Shells}")
            : installed.Type is not null && unit.TypeIn(problem)?.Name != installed.Type ? $"'{name}' has another type" : null;
    }

    private RetrofitChange Change(ChangeKind kind, string subject, double annualCost, string description) =>
        new(kind, subject, annualCost / prices.AnnualFactor, description);

    private double CostOf(Exchanger unit) =>
        newPrices.LawFor(unit.TypeIn(problem))!.CostOf(unit.Area!.Value, unit.Shells, unit.LargestLoad);

    private double AddedTo(Exchanger unit) => unit.Area - old.GetValueOrDefault(unit.Name)?.Area ?? 0;

    private bool NeedsBypass(Exchanger unit) => unit.LargestLoad > 0 && problem.Periods.Any(period =>
        (unit.LoadIn(period.Name) == 0 || unit.BypassIn(period.Name) > LeastBypass)
        && period.Flowing(unit.Hot) is not null
        && period.Flowing(unit.Cold) is not null);
}

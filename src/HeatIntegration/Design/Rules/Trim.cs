using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Networks.Sizing;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Rules;

/// <summary>A heater or cooler in which a stream could end, as its rule asks.</summary>
/// <remarks>
/// The searches hold no idle trims. Where a stream's last exchanger cannot be its trim, one is counted and priced as if it were
/// there, and is added to the network at the end. So no move has to know of them.
/// </remarks>
/// <param name="Utility">The name of its utility.</param>
/// <param name="Type">Its type.</param>
/// <param name="Demands">The largest that it must be able to meet.</param>
internal sealed record Trim(string Utility, ExchangerType? Type, Demand[] Demands)
{
    private const int MostDemands = 8;

    /// <summary>Those that a stream could have, the cheapest to buy first, and then the cheapest to run. None if it needs none.</summary>
    public static Trim[] Of(Problem problem, PriceList prices, string stream)
    {
        if (problem.RuleFor(stream)?.Trim is not { } share)
        {
            return [];
        }

        bool Serves(Utility utility, Period period) => period.Flowing(stream) is not { } flowing
            || (utility.IsAvailableIn(period.Name) && RuleConflicts.CanTrim(problem, flowing, share, utility.In(period.Name)));
        Trim On(Utility utility) => new(
            utility.Name,
            utility.Kind == StreamKind.Hot ? problem.TypeOf(utility.Name, stream) : problem.TypeOf(stream, utility.Name),
            [.. TrimDemands.Of(problem, stream, utility.Name).OrderByDescending(demand => demand.Area).Take(MostDemands)]);
        double CapitalOf(Trim trim) => prices.LawFor(trim.Type) is { } law ? Size.Of(trim.Demands, trim.Type, law).Capital : 0;
        IEnumerable<Utility> able = problem.Utilities.Where(utility => problem.Periods.All(period => Serves(utility, period)));
        return
        [
            .. able.OrderBy(utility => utility.Cost).ThenBy(utility => utility.Name, StringComparer.Ordinal).Select(On).OrderBy(CapitalOf),
        ];
    }

    /// <summary>The trim that an exchanger is; null if it is none.</summary>
    public static Trim? At(Candidate candidate, int exchanger) => candidate.Problem.TrimmedStreams.Length == 0
        ? null
        : At(candidate, Side.Hot(exchanger)) ?? At(candidate, Side.Cold(exchanger));

    /// <summary>Whether a stream that needs a trim does not end in one.</summary>
    public static bool IsLackingOn(Candidate candidate, int stream) =>
        candidate.Piping.SidesOn(stream) is not [.., var last] || At(candidate, last) is null;

    public static int CountLacking(Candidate candidate)
    {
        int count = 0;
        foreach (int stream in candidate.Problem.TrimmedStreams)
        {
            count += IsLackingOn(candidate, stream) ? 1 : 0;
        }

        return count;
    }

    /// <summary>Adds those that are lacking, idle.</summary>
    public static void AddLacking(Candidate candidate)
    {
        DesignStream[] streams = candidate.Problem.Streams;
        foreach (int stream in candidate.Problem.TrimmedStreams.Where(stream => IsLackingOn(candidate, stream)))
        {
            int utility = Array.FindIndex(streams, other => other.Name == streams[stream].Trims[0].Utility);
            candidate.Add(Slot.EndOf(Math.Min(stream, utility)), Slot.EndOf(Math.Max(stream, utility)));
        }
    }

    private static Trim? At(Candidate candidate, Side side)
    {
        ref readonly Seat seat = ref candidate.Piping[side];
        bool isLast = !seat.IsSplit && seat.Position == candidate.Piping.SidesOn(seat.Stream).Length - 1;
        foreach (Trim trim in isLast ? candidate.StreamAt(side).Trims : [])
        {
            if (trim.Utility == candidate.StreamAt(side.Opposite).Name)
            {
                return trim;
            }
        }

        return null;
    }
}

using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>A plant's periods and utilities, and the rules that its network must keep. Immutable, and safe to share between threads.</summary>
/// <remarks>Make one with a <c>ProblemBuilder</c>, or read it from a file.</remarks>
public sealed class Problem
{
    /// <summary>Turns kg/MWh x kW x hours into tonnes.</summary>
    internal const double TonnesPerKilowattHour = 1e-6;

    private readonly Utility[] utilitiesByName;
    private readonly Dictionary<string, StreamRule> ruleByStream;

    internal Problem(ProblemData data)
    {
        ProblemValidator.Validate(data);
        Data = data;
        utilitiesByName = [.. data.Utilities.OrderBy(utility => utility.Name, StringComparer.Ordinal)];
        ruleByStream = data.StreamRules.ToDictionary(rule => rule.Stream, StringComparer.Ordinal);
    }

    /// <summary>What the problem is called.</summary>
    public string? Name => Data.Name;

    /// <summary>Where its figures come from.</summary>
    public string? Source => Data.Source;

    /// <summary>The scale of its temperatures, and of those in its results.</summary>
    public TemperatureUnit TemperatureUnit => Data.TemperatureUnit;

    /// <summary>The hours that the periods share by their durations.</summary>
    public double HoursPerYear => Data.HoursPerYear;

    /// <summary>The least temperature difference between hot and cold, in kelvin, that sets the utility targets.</summary>
    public double MinApproach => Data.MinApproach;

    /// <summary>The least approach inside any exchanger, in kelvin; null where that is the same as for the targets.</summary>
    public double? ExchangerApproach => Data.ExchangerApproach;

    /// <summary>The periods, as given. There is at least one.</summary>
    public ImmutableArray<Period> Periods => Data.Periods;

    /// <summary>The utilities, as given.</summary>
    public ImmutableArray<Utility> Utilities => Data.Utilities;

    /// <summary>The pairs that may not exchange heat. Two utilities never do, listed or not.</summary>
    public ImmutableHashSet<StreamPair> ForbiddenMatches => Data.ForbiddenMatches;

    /// <summary>What a unit counts for, for the pairs where that was given. Any other counts 1.</summary>
    public ImmutableDictionary<StreamPair, double> MatchWeights => Data.MatchWeights;

    /// <summary>The cost law of an exchanger; null where unknown.</summary>
    public ExchangerCost? ExchangerCost => Data.ExchangerCost;

    /// <summary>For each tonne of CO2. It adds to the price of every utility that states its emissions.</summary>
    public double CarbonPrice => Data.CarbonPrice;

    /// <summary>An exchanger has the first of these that fits it. With none it is counter-current, at the problem's cost law.</summary>
    public ImmutableArray<ExchangerType> ExchangerTypes => Data.ExchangerTypes;

    /// <summary>The capital for each branch beyond the first, at each split.</summary>
    public double SplitCost => Data.SplitCost;

    /// <summary>Every new exchanger, trims aside, carries at least this many kW in some period.</summary>
    public double MinLoad => Data.MinLoad;

    /// <summary>The pairs that must have an exchanger.</summary>
    public ImmutableArray<RequiredMatch> RequiredMatches => Data.RequiredMatches;

    /// <summary>At most one for each stream.</summary>
    public ImmutableArray<StreamRule> StreamRules => Data.StreamRules;

    /// <summary>The capital for changing a network that already stands; null where not stated.</summary>
    public RetrofitCost? RetrofitCost => Data.RetrofitCost;

    /// <summary>The heat pumps that may be built, as given.</summary>
    public ImmutableArray<HeatPump> HeatPumps => Data.HeatPumps;

    /// <summary>The stores that may be built, as given.</summary>
    public ImmutableArray<HeatStore> Stores => Data.Stores;

    /// <summary>What drives the heat pumps; null where not stated.</summary>
    public Electricity? Electricity => Data.Electricity;

    /// <summary>
    /// For stores, the periods follow each other as listed, share these hours, and repeat. Null for <see cref="HoursPerYear"/>.
    /// </summary>
    public double? CycleHours => Data.CycleHours;

    /// <summary>Whether it offers a heat pump or a store, and so must be expanded before any stage but the planning of those.</summary>
    public bool HasEquipment => !HeatPumps.IsEmpty || !Stores.IsEmpty;

    internal ProblemData Data { get; }

    /// <summary>Whether any utility states its emissions.</summary>
    internal bool HasEmissions =>
        Utilities.Any(utility => utility.Emissions is not null || utility.ByPeriod.Values.Any(figures => figures.Emissions is not null));

    /// <summary>A copy with this price for each tonne of CO2.</summary>
    public Problem WithCarbonPrice(double carbonPrice) => new(Data with { CarbonPrice = carbonPrice });

    /// <summary>A copy with this minimum approach, in kelvin.</summary>
    public Problem WithMinApproach(double minApproach) => new(Data with { MinApproach = minApproach });

    /// <summary>A copy with this least approach inside exchangers, in kelvin.</summary>
    public Problem WithExchangerApproach(double? exchangerApproach) => new(Data with { ExchangerApproach = exchangerApproach });

    /// <summary>A copy with this cost law.</summary>
    public Problem WithExchangerCost(ExchangerCost? exchangerCost) => new(Data with { ExchangerCost = exchangerCost });

    /// <summary>A copy with these prices for a retrofit.</summary>
    public Problem WithRetrofitCost(RetrofitCost? retrofitCost) => new(Data with { RetrofitCost = retrofitCost });

    /// <summary>A copy with other periods. Rules that name a period or a stream that is gone no longer apply.</summary>
    public Problem WithPeriods(IEnumerable<Period> periods)
    {
        ImmutableArray<Period> kept = [.. periods];
        bool Exists(string name) => Utilities.Any(utility => utility.Name == name) || kept.Any(period => period.Flowing(name) is not null);
        return new(Data with
        {
            Periods = kept,
            RequiredMatches = RequiredMatches.RemoveAll(match => !Exists(match.Hot) || !Exists(match.Cold)),
            AllowsUnknownNames = true,
        });
    }

    /// <summary>The part of an approach, in kelvin, that the targets ask of a stream or utility with this contribution of its own.</summary>
    internal double ContributionOf(double? own) => own ?? (MinApproach / 2);

    /// <summary>The part of an approach, in kelvin, that an exchanger must keep for a stream or utility with this contribution of its own.</summary>
    internal double ExchangerContributionOf(double? own) => ExchangerApproach / 2 ?? ContributionOf(own);

    /// <summary>Refuses heat pumps and stores in work that would otherwise pass them over.</summary>
    internal void RequireExpanded(string work)
    {
        if (HasEquipment)
        {
            string fields = HeatPumps.IsEmpty ? "stores" : Stores.IsEmpty ? "heatPumps" : "heatPumps and stores";
            throw new ProblemException(
                $"The problem has {fields}, which {work} does not choose. Remove them, or give the expanded problem, in which they are "
                + "streams: target, match and design write it with --expanded, and EquipmentPlan.Expanded holds it.");
        }
    }

    internal double WeightOf(StreamPair pair) => MatchWeights.GetValueOrDefault(pair, 1);

    /// <summary>The utilities that exist in a period, by name, with its figures and with the carbon price in their cost.</summary>
    internal IEnumerable<Utility> UtilitiesIn(Period period) => utilitiesByName
        .Where(utility => utility.IsAvailableIn(period.Name))
        .Select(utility => utility.In(period.Name).WithCarbonAt(CarbonPrice * HoursPerYear * TonnesPerKilowattHour));

    /// <summary>The type of a new exchanger on a pair; null where none fits.</summary>
    internal ExchangerType? TypeOf(string hot, string cold) =>
        ExchangerTypes.IsEmpty ? null : ExchangerTypes.FirstOrDefault(type => type.Fits(hot, cold));

    internal StreamRule? RuleFor(string stream) => ruleByStream.GetValueOrDefault(stream);
}

using HeatIntegration.Domain;

namespace HeatIntegration;

/// <summary>Builds a <see cref="Problem"/>. Streams go into the period begun last; a problem of one period need not begin one.</summary>
/// <remarks>Heat is in kW and heat capacity flow in kW/K. Methods throw <see cref="ProblemException"/> for figures that make no sense. Not thread-safe.</remarks>
public sealed class ProblemBuilder
{
    private const string OnlyPeriod = "P1";
    private readonly List<(Period Heading, List<Stream> Streams)> periods = [];
    private ProblemData data;

    /// <summary>Starts a problem with this minimum approach, in kelvin.</summary>
    public ProblemBuilder(double minApproach, TemperatureUnit temperatureUnit = TemperatureUnit.Celsius) =>
        data = new() { MinApproach = minApproach, TemperatureUnit = temperatureUnit };

    /// <summary>Names the problem, and says where its figures come from.</summary>
    public ProblemBuilder Named(string? name, string? source = null) => Set(data with { Name = name, Source = source });

    /// <summary>Sets the hours that the periods share; 8760 otherwise.</summary>
    public ProblemBuilder HoursPerYear(double hours) => Set(data with { HoursPerYear = hours });

    /// <summary>Sets the least approach inside exchangers, in kelvin, apart from the one that sets the targets.</summary>
    public ProblemBuilder ExchangerApproach(double approach) => Set(data with { ExchangerApproach = approach });

    /// <summary>Sets the annual cost of an exchanger: annual factor x (fixed + per area x area ^ exponent).</summary>
    public ProblemBuilder ExchangerCost(double fixedCost, double perArea, double exponent, double annualFactor = 1) =>
        Set(data with { ExchangerCost = new(fixedCost, perArea, exponent, annualFactor) });

    /// <summary>Sets the price of a tonne of CO2, which adds to the price of every utility that states its emissions.</summary>
    public ProblemBuilder CarbonPrice(double perTonne) => Set(data with { CarbonPrice = perTonne });

    /// <summary>Sets the capital for each branch beyond the first, at each split.</summary>
    public ProblemBuilder SplitCost(double capital) => Set(data with { SplitCost = capital });

    /// <summary>Sets the capital for changing a network that already stands.</summary>
    public ProblemBuilder RetrofitCost(RetrofitCost retrofitCost)
    {
        ArgumentNullException.ThrowIfNull(retrofitCost);
        return Set(data with { RetrofitCost = retrofitCost });
    }

    /// <summary>Sets the kW that every exchanger, trims aside, must carry in some period.</summary>
    public ProblemBuilder MinLoad(double load) => Set(data with { MinLoad = load });

    /// <summary>Begins a period. Its duration is relative to the others; a short one earns no exchangers but heaters and coolers.</summary>
    public ProblemBuilder Period(string name, double duration = 1, bool isShort = false) => Add(new Period(name, [], duration, isShort));

    /// <summary>Adds a stream that must be cooled.</summary>
    public ProblemBuilder Hot(string name, double supply, double target, double heatCapacityFlow, double? filmCoefficient = null, double? approachContribution = null) =>
        Add(() => Stream.FromHeatCapacityFlow(name, supply, target, heatCapacityFlow, StreamKind.Hot), filmCoefficient, approachContribution);

    /// <summary>Adds a stream that must be heated.</summary>
    public ProblemBuilder Cold(string name, double supply, double target, double heatCapacityFlow, double? filmCoefficient = null, double? approachContribution = null) =>
        Add(() => Stream.FromHeatCapacityFlow(name, supply, target, heatCapacityFlow, StreamKind.Cold), filmCoefficient, approachContribution);

    /// <summary>Adds a stream that gives its duty at one temperature.</summary>
    public ProblemBuilder Condensing(string name, double temperature, double duty, double? filmCoefficient = null, double? approachContribution = null) =>
        Add(() => Stream.FromDuty(name, temperature, temperature, duty, StreamKind.Hot), filmCoefficient, approachContribution);

    /// <summary>Adds a stream that takes its duty at one temperature.</summary>
    public ProblemBuilder Boiling(string name, double temperature, double duty, double? filmCoefficient = null, double? approachContribution = null) =>
        Add(() => Stream.FromDuty(name, temperature, temperature, duty, StreamKind.Cold), filmCoefficient, approachContribution);

    /// <summary>Adds a utility that gives heat, in every period, at this cost per kW and year.</summary>
    public ProblemBuilder HotUtility(string name, double supply, double target, double cost, double? filmCoefficient = null) =>
        Add(new Utility(name, StreamKind.Hot, supply, target, cost, filmCoefficient));

    /// <summary>Adds a utility that takes heat, in every period, at this cost per kW and year.</summary>
    public ProblemBuilder ColdUtility(string name, double supply, double target, double cost, double? filmCoefficient = null) =>
        Add(new Utility(name, StreamKind.Cold, supply, target, cost, filmCoefficient));

    /// <summary>Adds any stream, such as one with segments or a target range.</summary>
    public ProblemBuilder Add(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (periods.Count == 0)
        {
            Period(OnlyPeriod);
        }

        periods[^1].Streams.Add(stream);
        return this;
    }

    /// <summary>Adds any utility, such as one that exists in some periods only.</summary>
    public ProblemBuilder Add(Utility utility)
    {
        ArgumentNullException.ThrowIfNull(utility);
        return Set(data with { Utilities = data.Utilities.Add(utility) });
    }

    /// <summary>Begins a period that already holds streams.</summary>
    public ProblemBuilder Add(Period period)
    {
        ArgumentNullException.ThrowIfNull(period);
        periods.Add((period, [.. period.Streams]));
        return this;
    }

    /// <summary>Adds a type of exchanger. An exchanger has the first that fits it, so add the most particular first.</summary>
    public ProblemBuilder Add(ExchangerType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return Set(data with { ExchangerTypes = data.ExchangerTypes.Add(type) });
    }

    /// <summary>Adds a rule for a stream, to any that it already has.</summary>
    public ProblemBuilder Add(StreamRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        StreamRule? earlier = data.StreamRules.FirstOrDefault(other => other.Stream == rule.Stream);
        return Set(data with
        {
            StreamRules = earlier is null ? data.StreamRules.Add(rule) : data.StreamRules.Replace(earlier, earlier.Joined(rule)),
        });
    }

    /// <summary>Requires one exchanger on a pair to carry at least this many kW in some period.</summary>
    public ProblemBuilder Require(string hot, string cold, double load) =>
        Set(data with { RequiredMatches = data.RequiredMatches.Add(new(hot, cold, load)) });

    /// <summary>Offers a heat pump, which is built only if it pays. It needs <see cref="Electricity(Domain.Electricity)"/>.</summary>
    public ProblemBuilder Add(HeatPump heatPump)
    {
        ArgumentNullException.ThrowIfNull(heatPump);
        return Set(data with { HeatPumps = data.HeatPumps.Add(heatPump) });
    }

    /// <summary>Offers a store, which is built only if it pays.</summary>
    public ProblemBuilder Add(HeatStore store)
    {
        ArgumentNullException.ThrowIfNull(store);
        return Set(data with { Stores = data.Stores.Add(store) });
    }

    /// <summary>Sets the price and the emissions of the heat pumps' electricity.</summary>
    public ProblemBuilder Electricity(Electricity electricity)
    {
        ArgumentNullException.ThrowIfNull(electricity);
        return Set(data with { Electricity = electricity });
    }

    /// <summary>Sets the hours in which the periods follow each other once, as stores see them; a year's otherwise.</summary>
    public ProblemBuilder CycleHours(double hours) => Set(data with { CycleHours = hours });

    /// <summary>Forbids a pair to exchange heat.</summary>
    public ProblemBuilder Forbid(string hot, string cold) => Set(data with { ForbiddenMatches = data.ForbiddenMatches.Add(new(hot, cold)) });

    /// <summary>Sets what each unit between a pair counts for; 1 otherwise.</summary>
    public ProblemBuilder Weigh(string hot, string cold, double weight) =>
        Set(data with { MatchWeights = data.MatchWeights.SetItem(new(hot, cold), weight) });

    /// <summary>Checks the parts against each other and returns the problem.</summary>
    public Problem Build() =>
        new(data with { Periods = [.. periods.Select(period => new Period(period.Heading.Name, period.Streams, period.Heading.Duration, period.Heading.IsShort))] });

    private ProblemBuilder Add(Func<Stream> make, double? filmCoefficient, double? approachContribution)
    {
        try
        {
            return Add(make().WithFilmCoefficient(filmCoefficient).WithApproachContribution(approachContribution));
        }
        catch (ProblemException error) when (periods.Count > 0)
        {
            throw new ProblemException($"Period '{periods[^1].Heading.Name}': {error.Message}");
        }
    }

    private ProblemBuilder Set(ProblemData changed)
    {
        data = changed;
        return this;
    }
}

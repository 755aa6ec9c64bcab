using CsCheck;
using HeatIntegration.Domain;
using PlantStream = HeatIntegration.Domain.Stream;

namespace HeatIntegration.Tests.Support;

/// <summary>Small seeded problems for property tests. Each has an answer, since Steam and Water reach every stream and are never forbidden.</summary>
/// <remarks>Temperatures lie on a 5 K raster, so that boundaries coincide and ties are common. A switch allows a feature; the seed decides where it occurs.</remarks>
internal sealed record RandomProblems
{
    public static RandomProblems Plain { get; } = new();

    public static RandomProblems Everything { get; } = new()
    {
        Segments = true,
        Isothermal = true,
        SoftTargets = true,
        Glides = true,
        UtilityLevels = true,
        OwnApproaches = true,
        ForbiddenPairs = true,
        AbsentStreams = true,
        FilmCoefficients = true,
    };

    /// <summary>Everything, with real utilities, types of exchanger and rules.</summary>
    public static RandomProblems Engineered { get; } = Everything with { RealUtilities = true, ExchangerTypes = true, Rules = true };

    public (int Least, int Most) Streams { get; init; } = (2, 6);

    public (int Least, int Most) Periods { get; init; } = (1, 3);

    public bool Segments { get; init; }

    public bool Isothermal { get; init; }

    public bool SoftTargets { get; init; }

    /// <summary>Cheap hot oil and air, whose temperatures run through those of the streams.</summary>
    public bool Glides { get; init; }

    /// <summary>Medium steam, in some periods only, and raised steam, which earns a credit.</summary>
    public bool UtilityLevels { get; init; }

    public bool OwnApproaches { get; init; }

    public bool ForbiddenPairs { get; init; }

    public bool AbsentStreams { get; init; }

    /// <summary>Film coefficients on everything, and a cost law.</summary>
    public bool FilmCoefficients { get; init; }

    /// <summary>A carbon price and emissions, figures that differ by period, and capacities on all but Steam and Water.</summary>
    public bool RealUtilities { get; init; }

    /// <summary>Fouling, a split cost, and types: shells, plates, and a furnace that is priced by its duty.</summary>
    public bool ExchangerTypes { get; init; }

    /// <summary>A least load, a required match, and rules for streams. They may be in conflict, so that no network keeps them.</summary>
    public bool Rules { get; init; }

    /// <summary>The same problems for CsCheck.</summary>
    public Gen<Problem> Generator => Gen.Int[0, 1_000_000].Select(Make);

    /// <summary>Checks a property on the problems of seeds 0 to <paramref name="count"/> - 1. A failure names its seed.</summary>
    public void Check(int count, Action<Problem> property)
    {
        for (int seed = 0; seed < count; seed++)
        {
            try
            {
                property(Make(seed));
            }
            catch
            {
                TestContext.Out.WriteLine($"The property failed on the problem of seed {seed}.");
                throw;
            }
        }
    }

    public Problem Make(int seed)
    {
        var random = new Random(seed);
        ProblemBuilder builder = new ProblemBuilder(5 * random.Next(1, 5)).Named($"Random {seed}");
        int count = random.Next(Streams.Least, Streams.Most + 1);
        string[] names = [.. Enumerable.Range(0, count).Select(index => $"{(index % 2 == 0 ? 'H' : 'C')}{(index / 2) + 1}")];
        Func<PlantStream>[] streams = Array.ConvertAll(names, name => StreamMaker(name, random));
        string[] periods = [.. Enumerable.Range(1, random.Next(Periods.Least, Periods.Most + 1)).Select(number => $"P{number}")];
        foreach (string period in periods)
        {
            bool mayLack = AbsentStreams && period != periods[0];
            builder.Add(new Period(period, [.. streams.Where(_ => !mayLack || random.Next(5) > 0).Select(make => make())], random.Next(1, 4)));
        }

        List<Utility> extras = [.. ExtraUtilities(random, periods)];
        extras.ForEach(utility => builder.Add(utility));
        builder.HotUtility("Steam", 400, 400, 100, Film(random)).ColdUtility("Water", 0, 10, 10, Film(random));
        if (ForbiddenPairs)
        {
            IEnumerable<string> Side(char initial, StreamKind kind) =>
                names.Where(name => name[0] == initial).Concat(extras.Where(utility => utility.Kind == kind).Select(utility => utility.Name));
            foreach (StreamPair pair in Side('H', StreamKind.Hot).SelectMany(_ => Side('C', StreamKind.Cold), (hot, cold) => new StreamPair(hot, cold)))
            {
                if (random.Next(5) == 0 && (names.Contains(pair.Hot) || names.Contains(pair.Cold)))
                {
                    builder.Forbid(pair.Hot, pair.Cold);
                }
            }
        }

        Problem problem = (FilmCoefficients ? builder.ExchangerCost(2000, 300, 0.8) : builder).Build();
        problem = RealUtilities ? problem.WithRealUtilities(random) : problem;
        problem = ExchangerTypes ? problem.WithTypes(random) : problem;
        return Rules ? problem.WithRules(random) : problem;
    }

    private double? Film(Random random) => FilmCoefficients ? random.Next(1, 11) / 5.0 : null;

    /// <summary>Draws what a stream keeps in all periods, and returns what draws the rest.</summary>
    private Func<PlantStream> StreamMaker(string name, Random random)
    {
        (StreamKind kind, int direction) = name[0] == 'H' ? (StreamKind.Hot, -1) : (StreamKind.Cold, 1);
        (int low, int span, int flow, int form) = (5 * random.Next(12, 40), 10 * random.Next(2, 14), random.Next(2, 21), random.Next(6));
        (double? film, double? approach) = (Film(random), OwnApproaches && random.Next(3) == 0 ? 2.5 * random.Next(1, 6) : null);
        return () => Draw().WithFilmCoefficient(film).WithApproachContribution(approach);

        PlantStream Draw()
        {
            double supply = (direction < 0 ? low + span : low) + (5 * random.Next(-2, 3));
            (double middle, double target) = (supply + (direction * span / 2), supply + (direction * span));
            double capacity = flow * random.Next(8, 13) / 20.0;
            double Duty() => capacity * span * random.Next(1, 5) / 4;
            return form switch
            {
                0 when Segments && Isothermal => PlantStream.FromSegments(name, supply, [new(middle, Duty()), new(middle, Duty()), new(target, Duty())]),
                0 or 1 when Segments => PlantStream.FromSegments(name, supply, [new(middle, Duty()), new(target, Duty())]),
                2 when Isothermal => PlantStream.FromDuty(name, supply, supply, Duty(), kind),
                3 when SoftTargets => PlantStream.FromTargetRange(name, supply, Math.Min(middle, target), Math.Max(middle, target), capacity),
                _ => PlantStream.FromHeatCapacityFlow(name, supply, target, capacity),
            };
        }
    }

    private IEnumerable<Utility> ExtraUtilities(Random random, string[] periods)
    {
        if (Glides)
        {
            yield return new("Oil", StreamKind.Hot, 5 * random.Next(50, 76), 5 * random.Next(16, 46), 60, Film(random));
            yield return new("Air", StreamKind.Cold, 25, 5 * random.Next(10, 36), 4, Film(random));
        }

        if (UtilityLevels)
        {
            (int medium, int raised) = (5 * random.Next(28, 50), 5 * random.Next(20, 36));
            yield return new("Medium", StreamKind.Hot, medium, medium, 20 * random.Next(2, 6), Film(random), periods: periods[random.Next(periods.Length)..]);
            yield return new("Raised", StreamKind.Cold, raised, raised, -15, Film(random));
        }
    }
}

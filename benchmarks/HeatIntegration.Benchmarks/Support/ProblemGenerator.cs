using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>Makes problems of any size, the same on every platform. Each has an answer, two steam levels, cooling water and cost data.</summary>
internal static class ProblemGenerator
{
    public const int HoursInYear = 8760;

    /// <summary>Half the streams are hot. From period to period, flows vary within 20% and supplies within 5 K.</summary>
    /// <remarks>Temperatures are not rounded, so each stream adds an interval, which is the hardest case.</remarks>
    public static Problem Generate(int streams, int periods, int seed = 0)
    {
        var random = new FastRandom(seed, streams);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());

        var nominal = new (string Name, double Supply, double Target, double Flow)[streams];
        for (int index = 0; index < streams; index++)
        {
            double low = Between(40, 280);
            double high = Between(low + 30, 400);
            int number = (index / 2) + 1;
            nominal[index] = index % 2 == 0 ? ($"H{number}", high, low, Between(1, 20)) : ($"C{number}", low, high, Between(1, 20));
        }

        ProblemBuilder builder = new ProblemBuilder(minApproach: 10).Named($"generated{streams}x{periods}").ExchangerCost(2000, 300, 0.8)
            .HotUtility("HP", 450, 450, 80, 4).HotUtility("MP", 300, 300, 50, 4).ColdUtility("Water", 15, 25, 20, 2);
        for (int period = 1; period <= periods; period++)
        {
            builder.Period($"P{period}");
            foreach ((string name, double supply, double target, double flow) in nominal)
            {
                builder.Add(Stream.FromHeatCapacityFlow(name, supply + Between(-5, 5), target, flow * Between(0.8, 1.2)).WithFilmCoefficient(1));
            }
        }

        return builder.Build();
    }

    /// <summary>
    /// The problem with a heat pump and a store on offer, both across its middle temperature and cheap enough to pay.
    /// Electricity costs three times as much in every third period.
    /// </summary>
    /// <param name="problem">The plant.</param>
    /// <param name="play">The kelvin by which each temperature may be chosen, either way.</param>
    public static Problem WithEquipment(Problem problem, double play = 0)
    {
        double middle = problem.Periods[0].Streams.Average(stream => (stream.Supply + stream.Target) / 2);
        ValueRange Around(double offset) => new(middle + offset - play, middle + offset + play);
        return new(problem.Data with
        {
            HeatPumps = [new HeatPump("Pump", Around(-30), Around(30), 0.6).WithCapital(200, 2).WithFilmCoefficient(2)],
            Stores = [new HeatStore("Tank", Around(-40), Around(40)).WithCapital(200, 0.1).WithLoss(0.002).WithFilmCoefficient(2)],
            Electricity = problem.Periods.Where((_, index) => index % 3 == 2)
                .Aggregate(new Electricity(60), (power, period) => power.WithFiguresIn(period.Name, 180)),
            CycleHours = problem.Periods.Length,
        });
    }
}

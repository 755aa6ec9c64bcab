using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>Makes problems of any size, the same on every platform. Each has an answer, two steam levels, cooling water and cost data.</summary>
internal static class ProblemGenerator
{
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
}

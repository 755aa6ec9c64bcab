using HeatIntegration.Domain;

namespace HeatIntegration.Tests.Support;

/// <summary>Candidates for a random problem, cheap enough that many of them pay.</summary>
internal static class RandomEquipment
{
    /// <summary>The problem with so many candidates. The same seed with a larger count offers the same ones, and more.</summary>
    public static Problem Offering(this Problem problem, int count, int seed, bool hasRanges = false)
    {
        var random = new Random(seed);
        var power = new Electricity(random.Next(20, 120), 100).WithFiguresIn(problem.Periods[0].Name, random.Next(20, 300));
        ProblemBuilder builder = problem.ToBuilder().Electricity(power).CycleHours(random.Next(4, 25));
        double[] corners = [.. problem.Periods.SelectMany(period => period.Streams).SelectMany(one => new[] { one.Supply, one.Target })];
        ValueRange Around(double temperature) => hasRanges ? new(temperature - 20, temperature + 20) : new(temperature, temperature);
        for (int index = 0; index < count; index++)
        {
            double middle = corners[random.Next(corners.Length)];
            ValueRange low = Around(middle - (5 * random.Next(2, 8)));
            ValueRange high = Around(middle + (5 * random.Next(2, 8)));
            string name = $"M{index}";
            bool isPump = (index + seed) % 2 == 0;
            double fixedCost = 200 * random.Next(4);
            _ = isPump
                ? builder.Add(new HeatPump(name, low, high, 0.6).WithCapital(fixedCost, random.Next(20)).WithFilmCoefficient(2))
                : builder.Add(
                    new HeatStore(name, low, high).WithCapital(fixedCost, 1).WithLoss(0.01 * random.Next(2)).WithFilmCoefficient(2));
            if (random.Next(3) == 0)
            {
                builder.Forbid(isPump ? $"{name} condenser" : $"{name} discharge", "C1");
            }
        }

        return builder.Build();
    }
}

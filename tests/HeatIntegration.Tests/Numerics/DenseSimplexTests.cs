using HeatIntegration.Numerics;

namespace HeatIntegration.Tests.Numerics;

public class DenseSimplexTests
{
    [Test]
    public void Its_point_is_feasible_and_its_duals_prove_it_optimal([Range(0, 19)] int seed)
    {
        var random = new Random(seed);
        int columns = random.Next(1, 40);
        double[] gains = [.. Enumerable.Range(0, columns).Select(_ => random.NextDouble() - 0.3)];
        (double Limit, double[] Terms)[] rows =
        [
            .. Enumerable.Range(0, random.Next(50)).Select(_ => (
                random.Next(2) * random.NextDouble(),
                gains.Select(_ => random.Next(5) == 0 ? random.NextDouble() - 0.3 : 0).ToArray())),
        ];
        var simplex = new DenseSimplex(new());
        foreach ((_, double[] terms) in rows)
        {
            foreach ((int column, double term) in terms.Index().Where(entry => entry.Item != 0))
            {
                simplex.Rows.Add(column, term);
            }

            simplex.Rows.EndRow();
        }

        simplex.Reset(columns);
        gains.CopyTo(simplex.Objective);
        for (int column = 0; column < columns; column++)
        {
            simplex.SetBounds(column, -1, 2);
        }

        for (int row = 0; row < rows.Length; row++)
        {
            simplex.SetLimit(row, rows[row].Limit);
        }

        double objective = simplex.Maximise(double.PositiveInfinity, new(TimeSpan.MaxValue));

        double dualBound = rows.Select((row, index) => row.Limit * simplex.DualOf(index)).Sum() + gains
            .Select((gain, column) => gain - rows.Select((row, index) => row.Terms[column] * simplex.DualOf(index)).Sum())
            .Sum(reduced => Math.Max(-reduced, 2 * reduced));
        Assert.That(rows.Select(row => AtSolution(row.Terms) - row.Limit), Is.All.LessThan(1e-8));
        Assert.That(new[] { AtSolution(gains), dualBound }, Is.All.EqualTo(objective).Within(1e-7));

        double AtSolution(double[] terms) => terms.Select((term, column) => term * simplex.ValueOf(column)).Sum();
    }
}

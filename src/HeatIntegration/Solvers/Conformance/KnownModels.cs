namespace HeatIntegration.Solvers.Conformance;

/// <summary>Models whose answers are known without a solver.</summary>
internal static class KnownModels
{
    public const double Open = double.PositiveInfinity;

    /// <summary>Minimise -3x - 5y with x up to 4, 2y up to 12 and 3x + 2y up to 18. The optimum is -36, at (2, 6).</summary>
    public static LinearModel Workshop()
    {
        var model = new LinearModelBuilder();
        int x = model.AddVariable(0, 4, -3);
        int y = model.AddVariable(0, Open, -5);
        model.AddConstraint(-Open, 12, [new Term(y, 2)]);
        model.AddConstraint(-Open, 18, [new Term(x, 3), new Term(y, 2)]);
        return model.Build();
    }

    /// <summary>A knapsack of 14 items, with its optimum by dynamic programming. Taking nothing is feasible.</summary>
    public static (LinearModel Model, double Optimum) Knapsack(int seed)
    {
        const int Items = 14;
        const int Capacity = 150;
        var random = new Random(seed);
        var model = new LinearModelBuilder();
        var weights = new List<Term>();
        var best = new int[Capacity + 1];
        for (int item = 0; item < Items; item++)
        {
            int weight = random.Next(10, 50);
            int value = weight + random.Next(1, 15);
            weights.Add(new(model.AddVariable(0, 1, -value, isInteger: true), weight));
            for (int room = Capacity; room >= weight; room--)
            {
                best[room] = Math.Max(best[room], best[room - weight] + value);
            }
        }

        model.AddConstraint(-Open, Capacity, weights);
        return (model.Build(), -best[Capacity]);
    }

    /// <summary>A market split problem: solutions are easy to find, but branch and bound takes hours to reach the planted one, whose objective is zero.</summary>
    public static (LinearModel Model, double[] Planted) MarketSplit()
    {
        const int Rows = 7;
        const int Columns = 60;
        var random = new Random(1);
        var model = new LinearModelBuilder();
        var planted = new double[Columns + (2 * Rows)];
        for (int column = 0; column < Columns; column++)
        {
            planted[model.AddVariable(0, 1, isInteger: true)] = random.Next(2);
        }

        for (int row = 0; row < Rows; row++)
        {
            Term[] terms = [.. Enumerable.Range(0, Columns).Select(column => new Term(column, random.Next(1, 100)))];
            double sum = terms.Sum(term => term.Coefficient * planted[term.Variable]);
            model.AddConstraint(sum, sum, [.. terms, new(model.AddVariable(0, Open, 1), 1), new(model.AddVariable(0, Open, 1), -1)]);
        }

        return (model.Build(), planted);
    }

    /// <summary>A sparse linear program without structure, whose factors fill in: far more than a moment's work.</summary>
    public static LinearModel Tangle()
    {
        const int Size = 8_000;
        const int TermsInRow = 10;
        var random = new Random(1);
        var model = new LinearModelBuilder();
        for (int column = 0; column < Size; column++)
        {
            model.AddVariable(0, 10, -1 - random.NextDouble());
        }

        for (int row = 0; row < Size; row++)
        {
            var terms = Enumerable.Range(0, TermsInRow).Select(_ => new Term(random.Next(Size), 1 + random.NextDouble()));
            model.AddConstraint(-Open, 1, terms);
        }

        return model.Build();
    }

    /// <summary>One variable under one constraint.</summary>
    public static LinearModel Single(double cost, bool isInteger, double lower, double upper)
    {
        var model = new LinearModelBuilder();
        model.AddConstraint(lower, upper, [new Term(model.AddVariable(0, Open, cost, isInteger), 1)]);
        return model.Build();
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation.Standing;

namespace HeatIntegration.Operability;

/// <summary>Shrinks a multiple of one period's uncertainty until no failure can be found inside it. Not thread-safe.</summary>
internal sealed class BoxSearch(PointTester tester, int seed, Deadline deadline)
{
    /// <summary>Up to this many quantities every corner is tried. Temperatures alone are worth more, since corners then prove the index.</summary>
    private const int MostEnumerated = 10, MostEnumeratedTemperatures = 12;

    private const int RandomCorners = 200, RandomClimbs = 16, InnerPoints = 300, MostRounds = 6;

    private static readonly double[] Overshoots = [1.6, 1.15, 1.02];
    private static readonly double[] FlowMoves = [1, 0.5, 0.25, 0.1, 0.03, 0.01];

    private readonly UncertaintyBox box = tester.Box;
    private FastRandom random = new(seed);

    /// <summary>No failure is known within this multiple.</summary>
    public double Radius { get; private set; }

    /// <summary>The nearest failure found in this period.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>Whether the whole box is proven operable at <see cref="Radius"/>.</summary>
    public bool IsProven { get; private set; }

    public PointTester Tester => tester;

    private int Count => box.Quantities.Length;

    private bool IsOver => Radius == 0 || Count == 0 || deadline.IsOver;

    /// <summary>Tries the stated figures, and the corners at which like quantities move together.</summary>
    public void Glance(double radius)
    {
        Failure = tester.TestNominal();
        if (Failure is null && box.Reversal() is ({ } point, { } stream) && UncertaintyBox.Norm(point) is var reach && reach < radius)
        {
            var limit = new OperatingLimit(LimitKind.HeatBalance, stream.Name, $"the supply of '{stream.Name}', which reaches its target");
            Failure = new(box, UncertaintyBox.Times(point, 1 / reach), reach * (1 - (Tolerance.Index / 10)), reach, stream.Name, limit) { IsReversal = true };
        }

        Radius = Failure?.Index ?? radius;
        ProbeAll(LikeCorners());
    }

    /// <summary>Searches until a whole round finds nothing nearer, within this radius if that is less.</summary>
    public void Search(double radius)
    {
        Radius = Math.Min(Radius, radius);
        IsProven = Radius == 0 || Count == 0;
        for ((int round, double before) = (0, double.PositiveInfinity); round < MostRounds && before - Radius > Tolerance.Index * Radius && !IsOver; round++)
        {
            before = Radius;
            if (Count <= (box.HasFlows ? MostEnumerated : MostEnumeratedTemperatures))
            {
                IsProven = TryEveryCorner() && !box.HasFlows;
            }
            else
            {
                ProbeAll(LikeCorners().Concat(Repeat(RandomClimbs, RandomCorner)).Prepend(Failure?.Direction).OfType<double[]>().Select(Climb));
                ProbeAll(Repeat(RandomCorners, RandomCorner));
            }

            ProbeAll(box.HasFlows ? Repeat(InnerPoints, InnerPoint) : []);
            ProbeAll(Neighbours());
        }
    }

    private static IEnumerable<double[]> Repeat(int count, Func<double[]> make) => Enumerable.Range(0, count).Select(_ => make());

    private IEnumerable<double[]> LikeCorners()
    {
        int[] classes = [.. box.Quantities.Select(quantity => (quantity.IsFlow ? 2 : 0) + (quantity.Stream.Kind == StreamKind.Hot ? 1 : 0))];
        int present = classes.Aggregate(0, (mask, kind) => mask | (1 << kind));
        return Enumerable.Range(0, 16).Where(highs => (highs & ~present) == 0).Select(highs => box.Corner(index => ((highs >> classes[index]) & 1) == 1));
    }

    private double[] RandomCorner() => box.Corner(_ => random.Next(2) == 0);

    /// <summary>Temperatures are worst at their ends, but flows may be worst anywhere, and a failure may lie well inside an operable shell.</summary>
    private double[] InnerPoint()
    {
        double depth = random.Next(3) switch { 0 => 1, 1 => random.NextDouble(), _ => Math.Pow(random.NextDouble(), 3) };
        return [.. RandomCorner().Select((end, index) => depth * end * (box.Quantities[index].IsFlow && random.Next(2) == 0 ? random.NextDouble() : 1))];
    }

    /// <summary>The directions that differ from the nearest failure's in one quantity.</summary>
    private IEnumerable<double[]> Neighbours()
    {
        foreach ((int index, UncertaintyBox.Quantity quantity) in box.Quantities.Index())
        {
            foreach (double move in (quantity.IsFlow ? FlowMoves : []).Prepend(2).SelectMany(move => new[] { move, -move }))
            {
                double[] moved = [.. Failure?.Direction ?? []];
                if (Failure?.Index == Radius && Math.Clamp(moved[index] + move, quantity.End(false), quantity.End(true)) is var value && value != moved[index])
                {
                    moved[index] = value;
                    yield return moved;
                }
            }
        }
    }

    /// <summary>Inside the operable range nothing tells one corner from another, so this goes outside it and turns towards the largest miss.</summary>
    private double[] Climb(double[] direction)
    {
        foreach (double overshoot in Overshoots)
        {
            double MissAt(double[] point) =>
                tester.Quick(UncertaintyBox.Times(point, overshoot * Radius)).Best is { IsServed: false } best ? best.Shortfall : 0;
            double worst = MissAt(direction);
            if (worst == 0)
            {
                break;
            }

            for (int index = 0; index < Count && !deadline.IsOver; index++)
            {
                double[] turned = [.. direction];
                turned[index] = box.Quantities[index].End(turned[index] < box.Quantities[index].End(true));
                (direction, worst) = MissAt(turned) is var miss && miss > worst * (1 + Tolerance.Index) ? (turned, miss) : (direction, worst);
            }
        }

        return direction;
    }

    /// <summary>
    /// Returns whether that proves the box for uncertain temperatures. It does where the network is convex and no exchanger
    /// works at one corner and is shut at another, since any mix of the corners' loads then serves the same mix of their temperatures.
    /// </summary>
    private bool TryEveryCorner()
    {
        (HashSet<int> working, HashSet<int> shut, bool isProof) = ([], [], true);
        for (int step = 0; step < 1 << Count && !IsOver; step++)
        {
            // In Gray's order each corner differs from the last in one quantity, which makes it a good start.
            int highs = step ^ (step >> 1);
            PeriodSearch search = Probe(box.Corner(index => ((highs >> index) & 1) == 1));
            isProof &= search.Best.IsServed && search.Period.IsConvex;
            if (isProof)
            {
                IEnumerable<int> exchangers = Enumerable.Range(0, search.Period.Piping.Exchangers);
                working.UnionWith(exchangers.Where(exchanger => search.Best.Loads[exchanger] > 0));
                shut.UnionWith(exchangers.Where(exchanger => !search.Best.ExchangeOf(exchanger).IsOpen));
            }
        }

        return Radius == 0 || (isProof && !deadline.IsOver && !working.Overlaps(shut));
    }

    private void ProbeAll(IEnumerable<double[]> directions)
    {
        using IEnumerator<double[]> next = directions.GetEnumerator();
        while (!IsOver && next.MoveNext())
        {
            Probe(next.Current);
        }
    }

    /// <summary>Tries a point of the unit box at the present radius, and shrinks that where it fails.</summary>
    private PeriodSearch Probe(double[] direction)
    {
        double[] point = UncertaintyBox.Times(direction, Radius);
        PeriodSearch search = tester.Quick(point);
        if (!search.Best.IsServed && !deadline.IsOver && UncertaintyBox.Norm(point) > 0 && tester.Locate(point, search) is { } nearer)
        {
            (Failure, Radius, IsProven) = (nearer, nearer.Index, nearer.Index == 0);
        }

        return search;
    }
}

using HeatIntegration.Execution;
using HeatIntegration.Numerics;

namespace HeatIntegration.Tests.Numerics;

public class BoxedProgramTests
{
    private const double Lower = -0.1, Upper = 2;

    [Test]
    public void Its_point_is_feasible_and_its_duals_prove_it_optimal([Range(0, 19)] int seed)
    {
        var example = Example.Draw(new(seed));
        BoxedProgram program = example.Build(new(), out int[] rows);

        example.AssertOptimal(program, rows, program.Maximise(double.PositiveInfinity));
    }

    [Test]
    public void It_reaches_the_optimum_from_any_basis([Range(0, 59)] int seed)
    {
        var random = new Random(seed);
        var example = Example.Draw(random);
        bool[] basis = [.. Enumerable.Range(0, example.Marks).Select(_ => random.Next(2) == 0)];
        BoxedProgram program = example.Build(new(), out int[] rows);

        example.AssertOptimal(program, rows, program.Maximise(double.PositiveInfinity, basis));
    }

    [Test]
    public void The_basis_of_a_like_program_saves_most_of_the_work()
    {
        var fresh = new WorkMeter();
        var resumed = new WorkMeter();
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var first = Example.Draw(random, fewest: 30);
            Example second = first.Shaken(random);
            bool[] basis = new bool[first.Marks];
            first.Build(new(), out _).Maximise(double.PositiveInfinity, basis);
            second.Build(fresh, out _).Maximise(double.PositiveInfinity);
            BoxedProgram program = second.Build(resumed, out int[] rows);

            second.AssertOptimal(program, rows, program.Maximise(double.PositiveInfinity, basis));
        }

        Assert.That(resumed.Work, Is.LessThan(fresh.Work / 2));
    }

    private sealed record Example(double[] Gains, double[] Limits, double[][] Terms)
    {
        public int Marks => Gains.Length + Limits.Length;

        /// <summary>Half of the rows are tight at the origin, as in a step.</summary>
        public static Example Draw(Random random, int fewest = 1)
        {
            double[] gains = [.. Enumerable.Range(0, random.Next(fewest, 40)).Select(_ => random.NextDouble() - 0.3)];
            double[] limits = [.. Enumerable.Range(0, random.Next(fewest - 1, 50)).Select(_ => random.Next(2) * random.NextDouble())];
            double[] Row() => Array.ConvertAll(gains, _ => random.Next(5) == 0 ? random.NextDouble() - 0.3 : 0);
            return new(gains, limits, Array.ConvertAll(limits, _ => Row()));
        }

        public Example Shaken(Random random)
        {
            double[] Shake(double[] figures) => Array.ConvertAll(figures, figure => figure * (0.99 + (0.02 * random.NextDouble())));
            return new(Shake(Gains), Shake(Limits), Array.ConvertAll(Terms, Shake));
        }

        public BoxedProgram Build(WorkMeter meter, out int[] rows)
        {
            var program = new BoxedProgram(meter, new(TimeSpan.MaxValue));
            for (int column = 0; column < Gains.Length; column++)
            {
                program.AddGain(program.AddColumn(Lower, Upper, mark: column), Gains[column]);
            }

            rows = new int[Limits.Length];
            for (int row = 0; row < rows.Length; row++)
            {
                foreach ((int column, double term) in Terms[row].Index().Where(entry => entry.Item != 0))
                {
                    program.AddTerm(column, term);
                }

                rows[row] = program.CommitRow(Limits[row], mark: Gains.Length + row);
            }

            return program;
        }

        public void AssertOptimal(BoxedProgram program, int[] rows, double gain)
        {
            double[] duals = Array.ConvertAll(rows, program.DualOf);
            double AtSolution(double[] terms) => terms.Select((term, column) => term * program.ValueOf(column)).Sum();
            double Reduced(double own, int column) => own - duals.Select((dual, row) => dual * Terms[row][column]).Sum();
            double bound = duals.Zip(Limits, (dual, limit) => dual * limit).Sum()
                + Gains.Select(Reduced).Sum(reduced => Math.Max(Lower * reduced, Upper * reduced));

            Assert.That(Terms.Zip(Limits, (terms, limit) => AtSolution(terms) - limit), Is.All.LessThan(1e-8));
            Assert.That(new[] { AtSolution(Gains), bound, program.CertifiedGain() }, Is.All.EqualTo(gain).Within(1e-7));
        }
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Files;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Economics;

public class CostTargeterTests
{
    [Test]
    public void One_exchanger_has_its_own_area_and_cost()
    {
        CostTargets targets = Target(new ProblemBuilder(10).Hot("H", 200, 100, 1, 0.5).Cold("C", 50, 100, 2, 2).ExchangerCost(1000, 100, 0.5, 0.2).Build());
        double area = 100 * 2.5 / (50 / Math.Log(2));
        Assert.That(targets.Units, Is.EqualTo(1));
        Assert.That(targets.Area, Is.EqualTo(area).Within(1e-12));
        Assert.That(targets.TotalAnnualCost, Is.EqualTo(0.2 * (1000 + (100 * Math.Sqrt(area)))).Within(1e-9));
    }

    [Test]
    public void The_area_agrees_with_numerical_integration() => (RandomProblems.Everything with { Periods = (1, 1) }).Check(25, AssertAreaIsTheIntegral);

    [Test]
    public void The_area_of_published_cases_agrees_with_numerical_integration([Values("cost/colberg-morari-7", "plants/jones")] string name) =>
        AssertAreaIsTheIntegral(ProblemFile.Read(CasePaths.External($"{name}.json")).Problem);

    [Test]
    public void Units_are_one_fewer_than_the_members_of_each_subnetwork() => RandomProblems.Everything.Check(200, problem => Assert.That(
        Target(problem).Periods.Select(period => period.Units),
        Is.EqualTo(UtilityTargeter.Target(problem).Periods.Select(period => period.Subnetworks.Sum(part => part.Hot.Length + part.Cold.Length - 1)))));

    [Test]
    public void The_most_demanding_period_that_is_not_short_sets_the_area()
    {
        Problem problem = new ProblemBuilder(10).HotUtility("Steam", 200, 200, 100, 1).ExchangerCost(0, 10, 1)
            .Period("Low", duration: 3).Boiling("C", 100, 100, 1).Period("High").Boiling("C", 100, 300, 1).Build();
        Assert.That((Target(problem).Area, Target(problem).TotalAnnualCost), Is.EqualTo((6.0, 15_060.0)));
        Assert.That(Target(problem.WithShort("High")).Area, Is.EqualTo(2));
    }

    [Test]
    public void Without_cost_data_there_are_still_units_and_a_list_of_what_is_missing()
    {
        CostTargets targets = Target(ProblemFile.Read(CasePaths.Example(1)).Problem);
        Assert.That(targets.Periods.Select(period => period.Units), Is.EqualTo(new[] { 6, 4, 5 }));
        Assert.That(targets.Area, Is.Null);
        Assert.That(targets.Message, Is.EqualTo("For an annual cost, give the exchanger cost law and the film coefficient of 'C1', 'C2', 'H1', 'H2', 'S', 'W'."));
    }

    [Test]
    public void A_utility_with_no_load_needs_no_film_coefficient_for_the_targets()
    {
        Problem problem = new ProblemBuilder(10).Boiling("C", 100, 100, 1).HotUtility("Steam", 200, 200, 100, 1).ColdUtility("Water", 10, 20, 1).ExchangerCost(0, 10, 1).Build();
        Assert.That(Target(problem).MissingData, Is.Empty);
        Assert.That(CostData.Missing(problem), Is.EqualTo(new[] { "the film coefficient of 'Water'" }));
    }

    [Test]
    public void Curves_that_touch_have_no_area() =>
        Assert.That(Target(new ProblemBuilder(0).Hot("H", 200, 100, 1, 1).Cold("C", 100, 150, 2, 1).ExchangerCost(0, 1, 1).Build()).Message, Does.Contain("touch"));

    private static CostTargets Target(Problem problem) => CostTargeter.Target(UtilityTargeter.Target(problem))!;

    /// <summary>The trapezoid rule over heat, with steps halved until that changes nothing, from the streams' own curves.</summary>
    private static void AssertAreaIsTheIntegral(Problem problem)
    {
        const int Steps = 200;
        foreach ((PeriodTarget target, PeriodCostTarget found) in UtilityTargeter.Target(problem).Periods.Zip(Target(problem).Periods))
        {
            ILookup<StreamKind, Stream> sides = target.ProcessStreams.Concat(target.UtilityStreams).ToLookup(stream => stream.Kind);
            (Stream[] hot, Stream[] cold) = ([.. sides[StreamKind.Hot]], [.. sides[StreamKind.Cold]]);
            double step = hot.Sum(stream => stream.Duty) / Steps;
            Sample SampleAt(double heat)
            {
                var (giver, taker) = (At(hot, heat), At(cold, heat));
                return new(heat, giver.Temperature - taker.Temperature, giver.OverFilm + taker.OverFilm);
            }

            double Integrate(Sample from, Sample to)
            {
                Sample middle = SampleAt((from.Heat + to.Heat) / 2);
                double fine = from.AreaTo(middle) + middle.AreaTo(to);
                return Math.Abs(fine - from.AreaTo(to)) <= 1e-8 * found.Area ? fine : Integrate(from, middle) + Integrate(middle, to);
            }

            Sample[] samples = [.. Enumerable.Range(0, Steps + 1).Select(index => SampleAt(step * Math.Clamp(index, 1e-7, Steps - 1e-7)))];
            Assert.That(found.Area, Is.EqualTo(samples.Zip(samples.Skip(1), Integrate).Sum()).Within(0.001).Percent);
        }
    }

    /// <summary>Where a composite curve has this much heat below it, and the sum of that heat over the film coefficients.</summary>
    private static (double Temperature, double OverFilm) At(Stream[] side, double heat)
    {
        (double Heat, double OverFilm) Below(double temperature)
        {
            (double sum, double overFilm) = (0, 0);
            foreach (Stream stream in side)
            {
                double own = stream.HeatBetween(-1000, temperature);
                (sum, overFilm) = (sum + own, overFilm + (own / stream.FilmCoefficient!.Value));
            }

            return (sum, overFilm);
        }

        (double low, double high) = (-500, 1500);
        while (high - low > 1e-9)
        {
            double middle = (low + high) / 2;
            (low, high) = Below(middle).Heat < heat ? (middle, high) : (low, middle);
        }

        var (under, over) = (Below(low), Below(high));
        return (low, under.OverFilm + (over.Heat > under.Heat ? (over.OverFilm - under.OverFilm) * (heat - under.Heat) / (over.Heat - under.Heat) : 0));
    }

    private readonly record struct Sample(double Heat, double Difference, double OverFilm)
    {
        public double AreaTo(Sample next) => (next.OverFilm - OverFilm) * ((1 / Difference) + (1 / next.Difference)) / 2;
    }
}

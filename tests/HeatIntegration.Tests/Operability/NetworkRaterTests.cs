using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Tests.Networks;

namespace HeatIntegration.Tests.Operability;

internal sealed class NetworkRaterTests
{
    private static readonly SearchOptions Alone = new() { Threads = 1 };

    private static readonly Problem Pair = new ProblemBuilder(10).Hot("H", 150, 50, 2, 2).Cold("C", 40, 140, 2, 2).HotUtility("S", 200, 200, 10, 2).ColdUtility("W", 10, 20, 1, 2).Build();

    [Test]
    public void The_format_sample_runs_from_its_piping_and_rounded_areas_alone()
    {
        Rating rating = NetworkRater.Rate(Samples.FormatProblem, Samples.FormatNetwork.Bare(), Alone);

        Assert.That(rating.Periods.Select(period => (period.IsOperable, period.IsProven)), Has.All.EqualTo((true, true)));
        Assert.That(rating.AnnualUtilityCost, Is.EqualTo(6300).Within(0.01));
        Assert.That(NetworkChecker.Check(Samples.FormatProblem, rating.Network).Violations, Is.Empty);
    }

    [TestCase(null, 0.0)]
    [TestCase(40.0, 0.0)]
    [TestCase(2.0, 90.0)]
    [TestCase(0.0, 200.0)]
    public void The_utilities_make_up_what_the_area_cannot_pass(double? area, double steam)
    {
        PeriodRating period = NetworkRater.Rate(Pair, Trimmed(area), Alone).Periods.Single();

        Assert.That((period.IsOperable, period.IsProven), Is.EqualTo((true, true)));
        Assert.That(period.Utilities["S"], Is.EqualTo(steam).Within(1e-4));
    }

    [Test]
    public void A_miss_names_the_stream_the_kelvin_and_the_area_and_counts_its_hours()
    {
        Problem problem = new ProblemBuilder(10).HoursPerYear(8000)
            .Period("Hard", 1).Hot("H", 150, 50, 2, 2).Cold("C", 40, 140, 2, 2)
            .Period("Easy", 3).Hot("H", 150, 100, 2, 2).Cold("C", 40, 90, 2, 2).Build();

        Rating rating = NetworkRater.Rate(problem, Samples.Single(0, 2).Bare(), Alone);

        Assert.That(rating.Periods[0].Misses.Select(miss => (miss.Stream, Math.Round(miss.Kelvin, 6), miss.Limit.Kind, miss.Limit.Subject)), Is.EqualTo([("C", 45.0, LimitKind.Area, "E"), ("H", 45.0, LimitKind.Area, "E")]));
        Assert.That((rating.IsOperable, rating.Periods[0].IsProven, rating.HoursMissed), Is.EqualTo((false, true, 2000.0)));
        Assert.That(rating.Network.Exchangers[0].Loads.Keys, Is.EqualTo(["Hard", "Easy"]));
        Assert.That(rating.Check!.Violations, Is.Empty);
    }

    [Test]
    public void Without_areas_a_miss_names_the_approach_a_partner_or_the_lack_of_an_exchanger()
    {
        static (string, double, LimitKind, string) MissOf(double approach, params Stream[] streams) =>
            NetworkRater.Rate(Samples.Of(approach, streams), Samples.Single(0), Alone).Periods[0].Misses.Select(miss => (miss.Stream, Math.Round(miss.Kelvin, 6), miss.Limit.Kind, miss.Limit.Subject)).Last();
        (Stream hot, Stream cold) = (Stream.FromDuty("H", 150, 50, 200), Stream.FromDuty("C", 40, 140, 200));

        Assert.That(MissOf(15, hot, cold), Is.EqualTo(("H", 5.0, LimitKind.Approach, "E")));
        Assert.That(MissOf(10, hot, Stream.FromDuty("C", 40, 60, 150)), Is.EqualTo(("H", 25.0, LimitKind.HeatBalance, "C")));
        Assert.That(MissOf(10, hot), Is.EqualTo(("H", 100.0, LimitKind.NoExchanger, "H")));
        Assert.That(MissOf(10, hot, cold, Stream.FromDuty("New", 20, 30, 5)), Is.EqualTo(("New", 10.0, LimitKind.NoExchanger, "New")));
    }

    [Test]
    public void An_exchanger_is_idled_where_its_approach_would_hold_back_a_better_one()
    {
        // While F works, H must leave E at 150 or more, and the two recover 70 kW at best. With F idle, E recovers 100.
        Problem problem = new ProblemBuilder(10).Hot("H", 200, 100, 1).Cold("C1", 20, 70, 2).Cold("C2", 140, 160, 1).HotUtility("S", 250, 250, 1).ColdUtility("W", 10, 20, 1).Build();
        Network network = new NetworkBuilder().Exchanger("E", "H", "C1").Exchanger("F", "H", "C2").Exchanger("S1", "S", "C1").Exchanger("S2", "S", "C2").Exchanger("K", "H", "W")
            .Route("H", "E", "F", "K").Route("C1", "E", "S1").Route("C2", "F", "S2").Build();

        PeriodRating period = NetworkRater.Rate(problem, network, Alone).Periods.Single();

        Assert.That((Math.Round(period.Cost, 4), period.IsProven), Is.EqualTo((20.0, true)));
    }

    [Test]
    public void A_utility_piped_in_series_serves_a_stream_that_it_could_not_serve_alone()
    {
        Problem problem = new ProblemBuilder(10).Cold("C1", 230, 280, 2).Cold("C2", 50, 100, 6).HotUtility("Oil", 300, 200, 3).Build();
        NetworkBuilder heaters = new NetworkBuilder().Exchanger("E1", "Oil", "C1").Exchanger("E2", "Oil", "C2").Route("C1", "E1").Route("C2", "E2");

        Rating apart = NetworkRater.Rate(problem, heaters.Build(), Alone), inSeries = NetworkRater.Rate(problem, heaters.Route("Oil", "E1", "E2").Build(), Alone);

        Assert.That(apart.Periods[0].Misses.Select(miss => (miss.Stream, miss.Limit.Kind, miss.Limit.Subject)), Is.EqualTo([("C1", LimitKind.Approach, "E1")]));
        Assert.That((inSeries.IsOperable, Math.Round(inSeries.AnnualUtilityCost, 3)), Is.EqualTo((true, 1200.0)));
    }

    [Test]
    public void One_bypass_must_serve_every_period()
    {
        // A bypass on a side at constant temperature turns nothing down, and that side differs between the periods.
        Problem problem = new ProblemBuilder(10)
            .Period("Condensing").Condensing("H", 150, 100, 2).Cold("C", 40, 90, 2, 2)
            .Period("Boiling").Hot("H", 150, 100, 2, 2).Boiling("C", 40, 100, 2).Build();

        Rating rating = NetworkRater.Rate(problem, Samples.Single(0, 5), Alone);

        Assert.That(rating.Periods.SelectMany(period => period.Misses).Select(miss => miss.Limit.Kind), Is.EqualTo([LimitKind.Bypass]));
        Assert.That(rating.Check!.Violations, Is.Empty);
    }

    [Test]
    public void A_network_of_nothing_serves_a_period_of_nothing() =>
        Assert.That(NetworkRater.Rate(new ProblemBuilder(10).Period("Off").Build(), new([], []), Alone).Periods.Single(), Has.Property("IsOperable").True.And.Property("Cost").Zero);

    [TestCase(true, true)]
    [TestCase(true, false)]
    [TestCase(false, true)]
    public void Random_piping_runs_no_dearer_than_a_way_that_is_known_and_not_shown(bool splits, bool sized)
    {
        int seed = 0;
        RandomProblems.Everything.Check(24, problem =>
        {
            Network known = RandomNetworks.For(problem, seed++, splits);
            known = sized ? NetworkSizer.Size(problem, known).Network.WithAreasTimes(1.02) : known;

            Rating rating = NetworkRater.Rate(problem, known.Bare(), Alone);

            Assert.That(rating.Periods.SelectMany(period => period.Misses), Is.Empty);
            Assert.That(NetworkChecker.Check(problem, rating.Network).Violations, Is.Empty);
            Assert.That(rating.Periods.Zip(NetworkSimulator.Simulate(problem, known).Periods, (found, state) => found.Cost - state.UtilityCost), Has.All.LessThan(0.1));
        });
    }

    [Test]
    public void Straight_streams_without_splits_always_get_a_proof() => (RandomProblems.Everything with { Segments = false }).Check(30, problem =>
    {
        Network network = NetworkSizer.Size(problem, RandomNetworks.For(problem, 1, splits: false)).Network.Bare();

        Assert.That(new[] { 0.7, 1.5 }.SelectMany(factor => NetworkRater.Rate(problem, network.WithAreasTimes(factor), Alone).Periods), Has.All.Property("IsProven").True);
    });

    [Test]
    public void Many_periods_rate_the_same_on_any_number_of_threads()
    {
        Problem problem = (RandomProblems.Plain with { Streams = (6, 6), Periods = (34, 34), FilmCoefficients = true }).Make(1);
        Problem first = problem.WithPeriods(problem.Periods[..2]);
        Network network = NetworkSizer.Size(first, RandomNetworks.For(first, 1)).Network;

        IEnumerable<(bool, double)> Rate(int threads) => NetworkRater.Rate(problem, network, new() { Threads = threads }).Periods.Select(period => (period.IsOperable, period.Cost));

        Assert.That(Rate(3), Is.EqualTo(Rate(1)).And.Exactly(34).Items);
    }

    [Test]
    public async Task Cancelling_returns_what_was_rated_and_claims_nothing_more()
    {
        Rating rating = await NetworkRater.RateAsync(Pair, Trimmed(2), cancellationToken: new(canceled: true));

        Assert.That((rating.StopReason, rating.IsComplete, rating.IsOperable, rating.Periods.Length), Is.EqualTo((StopReason.Cancelled, false, false, 0)));
    }

    [Test]
    public void A_network_that_could_never_pass_the_check_is_refused_with_the_remedy()
    {
        Network good = Trimmed(2);
        Problem filmless = new ProblemBuilder(10).Hot("H", 150, 50, 2).Cold("C", 40, 140, 2, 2).Build();

        Assert.That(() => NetworkRater.Rate(filmless, good), Throws.TypeOf<ProblemException>().With.Message.Contains("'H' has no film coefficient"));
        Assert.That(() => NetworkRater.Rate(Pair, new(good.Exchangers, good.Pipes.Where(pipe => pipe.Stream == "H"))), Throws.TypeOf<ProblemException>().With.Message.Contains("'C' has no pipes"));
        Assert.That(() => NetworkRater.Rate(Pair, new(good.Exchangers, good.Pipes.RemoveAt(0))), Throws.TypeOf<ProblemException>().With.Message.Contains("The pipe of 'H' from 'E' to 'K'"));
    }

    private static Network Trimmed(double? area) =>
        new NetworkBuilder().Exchanger("E", "H", "C", area).Exchanger("K", "H", "W").Exchanger("B", "S", "C").Route("H", "E", "K").Route("C", "E", "B").Build();
}

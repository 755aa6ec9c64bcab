using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Tests.Fixtures;

/// <summary>The results that the tests show.</summary>
internal static class Results
{
    public static readonly string[] HostileNames =
        ["<script>document.title='run'</script>", "=1+1", "[red]", "熱1", "\"><img src=x onerror=alert(1)>", "'quoted' & </style>", "@SUM(A1)", "a_x000D_{0}"];

    public static Problem SampleProblem => ProblemFile.Read(CasePaths.Own("format/problem.json")).Problem;

    public static Network SampleNetwork => ResultFile.ReadNetwork(CasePaths.Own("format/result.json"));

    /// <summary>Two periods, a split and two bypasses, sized and priced.</summary>
    public static SynthesisResult Sample => Checked(SampleProblem, SampleNetwork);

    /// <summary>Every name of a problem, period, stream, utility and exchanger is one of <see cref="HostileNames"/>.</summary>
    public static SynthesisResult Hostile
    {
        get
        {
            string[] names = HostileNames;
            (string hot, string cold, string water, string[] periods) = (names[0], names[1], names[2], [names[4], names[5]]);
            ProblemBuilder builder = new ProblemBuilder(10).Named(names[7], names[0]).ColdUtility(water, 10, 20, 5, 1).ExchangerCost(100, 10, 1);
            Array.ForEach(periods, period => builder.Period(period).Hot(hot, 200, 100, 2, 1).Cold(cold, 50, 150, 1, 1));
            Network network = new NetworkBuilder()
                .Exchanger(names[3], hot, cold, loads: periods.Select(period => (period, 100.0)))
                .Exchanger(names[6], hot, water, loads: periods.Select(period => (period, 100.0)))
                .Route(hot, names[3], names[6]).Route(cold, names[3]).Build();
            Problem problem = builder.Build();
            return Checked(problem, NetworkSizer.Size(problem, network).Network);
        }
    }

    /// <summary>The sample's network over many periods in which the flows grow, until its areas no longer suffice.</summary>
    public static SynthesisResult RatedHours(int count)
    {
        Problem sample = SampleProblem;
        Period Hour(int hour) => new($"Hour {hour + 1}", sample.Periods[0].Streams.Select(stream => Domain.Stream
            .FromHeatCapacityFlow(stream.Name, stream.Supply, stream.Target, stream.HeatCapacityFlow!.Value * (0.6 + (0.5 * hour / count))).WithFilmCoefficient(1)));
        return Synthesis.Rate(sample.WithPeriods(Enumerable.Range(0, count).Select(Hour)), SampleNetwork);
    }

    /// <summary>A hasty design, with more time only where that finds none. Any network will do for drawing.</summary>
    public static SynthesisResult Designed(string path)
    {
        Problem problem = ProblemFile.Read(path).Problem;
        return Enumerable.Range(0, 6).Select(attempt => Synthesis.Design(problem, new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.7 * Math.Pow(2, attempt)) }))
            .First(result => result.HasNetwork);
    }

    public static SynthesisResult Checked(Problem problem, Network network) => SynthesisResult.From(NetworkChecker.Check(problem, network, UtilityTargeter.Target(problem)));
}

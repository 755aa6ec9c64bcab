using System.Runtime.InteropServices;
using HeatIntegration.Solvers;
using HeatIntegration.Solvers.Conformance;
using HeatIntegration.Solvers.Highs;

namespace HeatIntegration.Tests.Solvers;

public class HighsSolverTests
{
    private static readonly string Runtimes = Path.Combine(AppContext.BaseDirectory, "runtimes");

    [TestCaseSource(typeof(SolverCheck), nameof(SolverCheck.All))]
    public void Keeps_the_promise(SolverCheck check) => Assert.That(check.Run(new HighsSolver()), Is.Null);

    [Test]
    public void The_included_version_is_the_documented_one() => Assert.That(new HighsSolver().Version, Is.EqualTo(new Version(1, 12, 0)));

    [TestCase("linux-x64")]
    [TestCase("linux-arm64")]
    [TestCase("osx-x64")]
    [TestCase("osx-arm64")]
    [TestCase("win-x64")]
    public void Each_platform_has_its_own_library(string platform) => Assert.That(NativeFile.PlatformOf(Library(platform)), Is.EqualTo(platform));

    [Test]
    public void Another_build_can_be_used()
    {
        var solver = HighsSolver.FromLibrary(Library(HighsLoader.Platform));
        Assert.That(solver.Solve(KnownModels.Workshop()).Values, Is.EqualTo(new[] { 2, 6 }).Within(1e-9));
    }

    [Test]
    public void A_missing_file_is_named() => ExpectRefusal(HighsSolver.FromLibrary("no-such-highs.so"), "There is no file");

    [Test]
    public void A_file_that_is_no_library_is_named() => ExpectRefusal(HighsSolver.FromLibrary(CasePaths.Example(1)), "is not a native library");

    [Test]
    public void A_library_for_another_platform_is_named()
    {
        string other = HighsLoader.Platform == "linux-arm64" ? "linux-x64" : "linux-arm64";
        ExpectRefusal(HighsSolver.FromLibrary(Library(other)), $"is built for {other}, but this process runs on {HighsLoader.Platform}");
    }

    [Test]
    public void A_library_that_is_not_HiGHS_is_named()
    {
        string other = Directory.EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*System.IO.Compression.Native.*").First();
        ExpectRefusal(HighsSolver.FromLibrary(other), "has no function Highs_versionMajor");
    }

    [Test]
    public void An_absent_Highs_Native_package_is_named() => ExpectRefusal(HighsSolver.FromHighsNativePackage(), "Reference that package");

    [TestCase("linux-x64", "Deploy that folder")]
    [TestCase("win-x86", "Run as a 64-bit process")]
    [TestCase("linux-musl-x64", "has no HiGHS for linux-musl-x64")]
    public void A_missing_included_library_comes_with_a_remedy(string platform, string remedy) =>
        Assert.That(() => HighsLoader.LoadBundled(platform, []), Throws.TypeOf<SolverException>().With.Message.Contains(remedy));

    [Test]
    public void A_listener_that_throws_does_not_end_the_process() =>
        Assert.That(() => new HighsSolver().Solve(KnownModels.Knapsack(1).Model, null, new Listener(_ => throw new FormatException())), Throws.TypeOf<FormatException>());

    [Test]
    public void Cancelling_at_the_first_solution_keeps_it()
    {
        using var cancellation = new CancellationTokenSource();
        var model = KnownModels.MarketSplit().Model;
        var solution = new HighsSolver().Solve(model, null, new Listener(news => cancellation.CancelAfter(news.HasSolution ? 0 : 1000)), cancellation.Token);
        Assert.That((solution.Termination, model.Admits(solution.Values)), Is.EqualTo((Termination.Cancelled, true)));
    }

    [Test]
    public void A_start_is_used()
    {
        var (model, planted) = KnownModels.MarketSplit();
        Assert.That(new HighsSolver().Solve(model, new() { Start = planted, NodeLimit = 1 }).Objective, Is.Zero.Within(1e-6));
    }

    [Test]
    public void A_coefficient_that_HiGHS_refuses_is_a_failure_not_an_answer()
    {
        var model = new LinearModelBuilder();
        model.AddConstraint(1, 2, [new Term(model.AddVariable(0, 1), 1e16)]);
        Assert.That(new HighsSolver().Solve(model.Build()).Termination, Is.EqualTo(Termination.Failed));
    }

    private static string Library(string platform) => Directory.GetFiles(Path.Combine(Runtimes, platform, "native"), "*heatint-highs*").Single();

    private static void ExpectRefusal(HighsSolver solver, string cause) =>
        Assert.That(() => solver.Open(KnownModels.Workshop()), Throws.TypeOf<SolverException>().With.Message.Contains(cause));

    private sealed class Listener(Action<SolverProgress> hear) : IProgress<SolverProgress>
    {
        public void Report(SolverProgress value) => hear(value);
    }
}

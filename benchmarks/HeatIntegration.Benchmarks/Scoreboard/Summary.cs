using HeatIntegration.Matching;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>What the scoreboard's rows add up to, with the name of every case that is lost.</summary>
internal static class Summary
{
    /// <summary>The count that reference.csv says the plain model proved.</summary>
    public static double? ReferenceOptimum(Run run) => run.Options.CountRule == CountRule.Pairs
        ? run.Case.Figure("pairsPlainProofSeconds") is null ? null : run.Case.Figure("pairsPlain30s")
        : (run.Case.Figure("unitsPlainProofSeconds") ?? run.Case.Figure("plainProofSeconds")) is null ? null : run.Case.Figure("unitsBest");

    /// <summary>Says whether every answer was confirmed and none contradicted.</summary>
    public static bool Print(List<Run> ours, List<Duel> rivals, List<Duel> checks)
    {
        Console.WriteLine();
        Tally("Confirmed by the separate LP", ours, run => run.IsConfirmed);
        Console.WriteLine($"- Proven: {ours.Count(run => run.SecondsToProof is not null)} of {ours.Count}. Open: {Names(ours.Where(run => run.SecondsToProof is null))}.");
        Tally("The optimum that the plain model proved in reference.csv, proven", ours.Where(run => ReferenceOptimum(run) is not null), run => run.SecondsToProof is not null && run.Count == ReferenceOptimum(run));
        var pairs = ours.FindAll(run => run.Options.CountRule == CountRule.Pairs);
        var units = ours.Except(pairs).ToList();
        Against("pairsTrial", pairs, run => run.Count);
        Against("pairsPublished", pairs, run => run.Count);
        Against("pairsPublishedBound", pairs, run => run.Bound, sign: -1);
        Against("unitsBest", units, run => run.Count);
        Against("plainBound60s", units, run => run.Bound, sign: -1);
        foreach (var duels in rivals.GroupBy(duel => duel.Plain.Options.Solver.Name))
        {
            Tally($"A bound no lower than {duels.Key}'s", duels, duel => duel.Ours.Bound >= duel.Plain.Bound);
            Mean($"Where {duels.Key} does not finish, its final count", duels.Where(duel => duel.Plain.SecondsToProof is null), duel => duel.CountRatio);
            Mean($"Where {duels.Key} needs over a second for a proof, the proof", duels.Where(duel => duel.Plain.SecondsToProof > 1), duel => duel.ProofRatio);
            Tally($"Where {duels.Key} has a proof, ours is not slower by over 50 ms or half", duels.Where(duel => duel.Plain.SecondsToProof is not null), duel => !duel.IsSlower);
        }

        Tally("Our proofs that SCIP finishes and agrees with", checks.Where(duel => duel.Plain.SecondsToProof is not null), duel => !duel.IsContradiction);
        Tally("Plain runs that contradict neither our count nor our bound", rivals.Concat(checks), duel => !duel.IsContradiction);
        return ours.TrueForAll(run => run.IsConfirmed) && !rivals.Concat(checks).Any(duel => duel.IsContradiction);
    }

    private static void Against(string column, List<Run> runs, Func<Run, double?> figure, int sign = 1)
    {
        var compared = runs.FindAll(run => run.Case.Figure(column) is not null);
        var bySign = compared.ToLookup(run => figure(run) is { } value ? sign * Math.Sign(value - run.Case.Figure(column)!.Value) : 1);
        if (compared.Count > 0)
        {
            Console.WriteLine($"- Against `{column}`: better on {bySign[-1].Count()}, equal on {bySign[0].Count()}, worse on {bySign[1].Count()} ({Names(bySign[1])}).");
        }
    }

    private static void Tally(string claim, IEnumerable<Duel> duels, Func<Duel, bool> holds) => Tally(claim, duels.ToLookup(holds, duel => duel.Ours));

    private static void Tally(string claim, IEnumerable<Run> runs, Func<Run, bool> holds) => Tally(claim, runs.ToLookup(holds));

    private static void Tally(string claim, ILookup<bool, Run> holds)
    {
        if (holds.Count > 0)
        {
            Console.WriteLine($"- {claim}: {holds[true].Count()} of {holds.Sum(runs => runs.Count())}.{(holds.Contains(false) ? $" Not so: {Names(holds[false])}." : "")}");
        }
    }

    private static void Mean(string what, IEnumerable<Duel> duels, Func<Duel, double?> ratio)
    {
        var reached = duels.ToLookup(duel => ratio(duel) is not null);
        if (reached.Count > 0)
        {
            double mean = Math.Exp(reached[true].Select(duel => Math.Log(ratio(duel)!.Value)).DefaultIfEmpty().Average());
            Console.WriteLine($"- {what} comes {mean:N0} times sooner (geometric mean of {reached[true].Count()}). Never reached: {Names(reached[false].Select(duel => duel.Ours))}.");
        }
    }

    private static string Names(IEnumerable<Run> runs) => string.Join(", ", runs.Select(run => run.Case.Name).DefaultIfEmpty("none"));
}

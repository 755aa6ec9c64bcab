namespace HeatIntegration.Solvers.Highs;

/// <summary>A mixed-integer solve, created, run and destroyed on a thread of its own.</summary>
/// <remarks>
/// The search recurses deeply, and on a large model can go most of a minute without asking whether to stop.
/// The caller is then given the best reported so far, and the thread ends at its next poll or its time limit.
/// </remarks>
internal static class HighsMipRun
{
    private const int StackBytes = 64 << 20;
    private const int PollsOfGrace = 10;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    public static Solution Solve(HighsLibrary library, LinearModel model, SolveSettings settings, HighsMonitor monitor)
    {
        var work = new Task<Solution>(() => SolveHere(library, model, settings, monitor));
        var thread = new Thread(() => work.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true, Name = "HiGHS" };
        thread.Start();

        int pollsOverdue = 0;
        while (pollsOverdue < PollsOfGrace && !thread.Join(Poll))
        {
            pollsOverdue += monitor.ShouldStop ? 1 : 0;
        }

        var reported = monitor.Close();
        return work.IsCompleted ? work.GetAwaiter().GetResult() : reported;
    }

    private static Solution SolveHere(HighsLibrary library, LinearModel model, SolveSettings settings, HighsMonitor monitor)
    {
        using var highs = new HighsInstance(library, model);
        highs.Set("mip_rel_gap"u8, settings.RelativeGap);
        highs.Set("mip_abs_gap"u8, settings.AbsoluteGap);
        highs.Set("random_seed"u8, settings.Seed & int.MaxValue);
        highs.Set("mip_max_nodes"u8, (int)Math.Clamp(settings.NodeLimit ?? int.MaxValue, 0, int.MaxValue));
        highs.Set("objective_bound"u8, settings.Cutoff ?? double.PositiveInfinity);
        if (highs.IsLoaded && settings.Start is { } start && model.Admits(start))
        {
            highs.StartFrom([.. start]);
        }

        return HighsRun.Solve(highs, isMixedInteger: true, settings, monitor);
    }
}

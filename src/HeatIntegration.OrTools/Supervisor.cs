using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>Runs a native solve on a thread of its own, so that the caller can leave one that will not stop.</summary>
internal static class Supervisor
{
    private const int StackBytes = 64 << 20;
    private const int PollsOfGrace = 20;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(25);

    /// <summary>Returns when the solve has ended, or is overdue. The task tells which.</summary>
    public static Task<Solution> Attend(Func<Solution> solve, Func<bool> shouldStop, Action interrupt)
    {
        var work = new Task<Solution>(solve);
        var thread = new Thread(() => work.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true, Name = "OR-Tools" };
        thread.Start();
        int overdue = 0;
        while (overdue < PollsOfGrace && !thread.Join(Poll))
        {
            if (shouldStop())
            {
                // An interruption that comes just before a solve starts is lost, so it is repeated.
                interrupt();
                overdue++;
            }
        }

        return work;
    }
}

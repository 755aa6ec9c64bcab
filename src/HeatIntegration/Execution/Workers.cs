using System.Runtime.ExceptionServices;

namespace HeatIntegration.Execution;

/// <summary>Runs long work on threads of its own, which have room to recurse and do not starve the host's pool.</summary>
internal static class Workers
{
    private const int StackBytes = 64 << 20;

    /// <summary>Calls <paramref name="work"/> with 0 to <paramref name="count"/> - 1, all at once, waits for all, and rethrows the first exception.</summary>
    public static void Run(int count, Action<int> work)
    {
        ExceptionDispatchInfo? fault = null;
        var threads = new Thread[count];
        for (int index = 0; index < count; index++)
        {
            int worker = index;
            threads[index] = Start(() => work(worker), error => Interlocked.CompareExchange(ref fault, ExceptionDispatchInfo.Capture(error), null));
        }

        foreach (var thread in threads)
        {
            thread.Join();
        }

        fault?.Throw();
    }

    /// <summary>Shares the items from 0 to <paramref name="count"/> - 1 among threads, each of which first makes its own worker.</summary>
    public static void ForEach(int count, int threads, Func<Action<int>> newWorker)
    {
        int taken = -1;
        void Work(int thread)
        {
            Action<int> worker = newWorker();
            for (int item; (item = Interlocked.Increment(ref taken)) < count;)
            {
                worker(item);
            }
        }

        if (Math.Min(count, threads) > 1)
        {
            Run(Math.Min(count, threads), Work);
        }
        else
        {
            Work(0);
        }
    }

    /// <summary>The async form of a long call. Cancellation is the call's own business, so the task never ends as cancelled.</summary>
    public static Task<T> RunAsync<T>(Func<T> work)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() => result.SetResult(work()), result.SetException);
        return result.Task;
    }

    private static Thread Start(Action work, Action<Exception> onFault)
    {
        var thread = new Thread(Guarded, StackBytes) { IsBackground = true, Name = "HeatIntegration" };
        thread.Start();
        return thread;

        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                onFault(error);
            }
        }
    }
}

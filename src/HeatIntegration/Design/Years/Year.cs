using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Years;

/// <summary>Runs all of many periods on a network that was designed for a few of them.</summary>
internal sealed class Year(DesignProblem all, PeriodMap map, IObjective objective, Deadline deadline)
{
    private const int PeriodsAtOnce = 16;

    /// <summary>About so many periods are run first. Where some of those miss, the rest are not worth running yet.</summary>
    private const int Sampled = 400, EnoughMisses = 4;

    /// <summary>The periods that the last network is known to miss. If there are none, it serves all.</summary>
    public int[] Misses { get; private set; } = [];

    /// <summary>The part of the periods that were run which those are.</summary>
    public double MissRate { get; private set; }

    /// <summary>The last network that was adopted, in every period. It is never changed afterwards.</summary>
    public Candidate? Network { get; private set; }

    /// <summary>By period: what the design lost by not knowing it.</summary>
    public double[] Regrets { get; } = new double[all.Periods.Length];

    /// <summary>The network in some of its periods, as a candidate of a problem that has just those.</summary>
    public Candidate Only(IReadOnlyList<int> periods, DesignProblem problem)
    {
        var few = new Candidate(problem);
        few.Piping.CopyFrom(Network!.Piping);
        few.Inherited = Network.Inherited;
        foreach ((OperatingPoint point, int period) in few.Points.Zip(periods))
        {
            point.CopyFrom(Network.Points[period]).Tally();
        }

        return few;
    }

    /// <summary>Runs every period on a design's piping, and returns whether there was time to.</summary>
    /// <param name="design">It serves its own periods.</param>
    /// <param name="periods">The numbers of those.</param>
    /// <param name="keepsLoads">Whether a period that is served by its loads on the last network is left at that.</param>
    public bool Adopt(Candidate design, IReadOnlyList<int> periods, bool keepsLoads)
    {
        var next = new Candidate(all);
        next.Piping.CopyFrom(design.Piping);
        next.Inherited = design.Inherited;
        Inheritance? inheritance = keepsLoads && Network is not null ? new(Network.Piping, next.Piping) : null;
        Dictionary<int, OperatingPoint> own = periods.Zip(design.Points).ToDictionary();
        void Run(int period, Func<OperatingPoint, double>? operate)
        {
            OperatingPoint point = next.Points[period];
            if (own.TryGetValue(period, out OperatingPoint? designed))
            {
                point.CopyFrom(designed).Tally();
                Regrets[period] = 0;
                return;
            }

            if (inheritance is not null)
            {
                inheritance.Carry(Network!.Points[period], point);
                Regrets[period] = point.IsServed ? Regrets[period] : operate?.Invoke(point) ?? 0;
            }

            if (inheritance is null || (operate is not null && !point.IsServed))
            {
                Repair.Apply(point.Imitate(design.Points[map.Nearest(period, periods)]));
                Regrets[period] = operate?.Invoke(point) ?? 0;
            }
        }

        int stride = 1 + (next.Points.Length / Sampled);
        ILookup<bool, int> byTurn =
            Enumerable.Range(0, next.Points.Length).ToLookup(period => period % stride == 0 || own.ContainsKey(period));
        ForEach(byTurn[true], design, Run);
        bool isHopeless = byTurn[true].Count(period => !next.Points[period].IsServed) >= EnoughMisses;
        ForEach(byTurn[false], design, (period, operate) => Run(period, isHopeless ? null : operate));
        if (deadline.IsOver)
        {
            return false;
        }

        int[] run = [.. isHopeless ? byTurn[true] : Enumerable.Range(0, next.Points.Length)];
        Network = next;
        Misses = Array.FindAll(run, period => !next.Points[period].IsServed);
        MissRate = (double)Misses.Length / run.Length;
        return true;
    }

    private void ForEach(IEnumerable<int> periods, Candidate design, Action<int, Func<OperatingPoint, double>> work)
    {
        int[][] batches = [.. periods.Chunk(PeriodsAtOnce)];
        Workers.ForEach(batches.Length, all.Options.Threads, () =>
        {
            Func<OperatingPoint, double> operate = objective.OperatorFor(design, deadline);
            return batch =>
            {
                foreach (int period in batches[batch].TakeWhile(_ => !deadline.IsOver))
                {
                    work(period, operate);
                }
            };
        });
    }
}

using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Operation.Standing;

/// <summary>Points from which to descend.</summary>
internal static class StartingPoints
{
    /// <summary>The part of its nominal flow at which a piped utility starts.</summary>
    private const double UtilityFlow = 0.25;

    /// <summary>The part of a stream that every run starts with at least.</summary>
    private const double SpareFlow = 0.01;

    /// <summary>No loads, and each split by the duties of the exchangers on its branches.</summary>
    public static OperatingPoint Cold(StandingPeriod period)
    {
        OperatingPoint point = period.NewPoint();
        return SplitFor(period, [.. Enumerable.Range(0, period.Piping.Exchangers).Select(point.ScaleOf)]);
    }

    /// <summary>No loads, and each split by the loads that its branches are meant to take.</summary>
    public static OperatingPoint SplitFor(StandingPeriod period, ReadOnlySpan<double> loads)
    {
        OperatingPoint point = Unloaded(period);
        for (int stream = 0; stream < period.Piping.Streams; stream++)
        {
            StreamPipes pipes = period.Piping[stream];
            double spare = SpareFlow * (period.Streams[stream]?.Duty ?? 1);
            double[] onward = new double[pipes.Runs.Length];
            for (int index = onward.Length - 1; index >= 0; index--)
            {
                Run run = pipes.Runs[index];
                foreach (Side side in pipes.SidesOf(run))
                {
                    onward[index] += loads[side.Exchanger];
                }

                onward[index] += LoadAfter(pipes.Runs, run, onward);
                point.Inflows[run.Slot].Share = spare + onward[index];
            }
        }

        return point;
    }

    /// <summary>No loads, and splits at random.</summary>
    public static OperatingPoint Random(StandingPeriod period, RandomSource random)
    {
        OperatingPoint point = Unloaded(period);
        foreach (ref Inflow inflow in point.Inflows)
        {
            inflow.Share = SpareFlow + Math.Pow(random.NextDouble(), 2);
        }

        return point;
    }

    /// <summary>The same splits with every exchanger idle, from where each that can work at all is free to.</summary>
    public static OperatingPoint Unloaded(StandingPeriod period, OperatingPoint splits)
    {
        OperatingPoint point = period.NewPoint().CopyFrom(splits);
        point.Loads.Clear();
        point.AddedAreas.AsSpan().Clear();
        return point;
    }

    /// <summary>The loads and shares that the network holds for a period; null where it holds none.</summary>
    public static OperatingPoint? Carried(StandingPeriod period, string name)
    {
        double[] loads = period.Network.Given.LoadsIn(name);
        return loads.Any(load => load > 0) ? At(period, new(loads, period.Network.Given.SharesIn(name))) : null;
    }

    /// <summary>The point that has these loads and shares.</summary>
    public static OperatingPoint At(StandingPeriod period, Settings settings)
    {
        OperatingPoint point = period.NewPoint();
        settings.Loads.CopyTo(point.Loads);
        period.Piping.ReadShares(settings.Shares, point.Inflows);
        return WithFlowsForLoads(point);
    }

    /// <summary>How another period runs, with each load in proportion to what its exchanger could pass.</summary>
    public static OperatingPoint Like(StandingPeriod period, OperatingPoint other) => WithFlowsForLoads(period.NewPoint().Imitate(other));

    /// <summary>Gives each utility whose flow is free the flow that its loads need.</summary>
    public static OperatingPoint WithFlowsForLoads(OperatingPoint point)
    {
        for (int stream = 0; stream < point.Piping.Streams; stream++)
        {
            point.Trace(stream);
            ref OperatingPoint.StreamTally tally = ref point.TallyOf(stream);
            ref readonly StreamGoal goal = ref point.GoalOf(stream);
            tally.Flow = goal.HasFreeFlow ? Math.Clamp(tally.Placed / goal.Curve.Duty, 0, goal.MostFlow) : 1;
        }

        return point;
    }

    /// <summary>The loads beyond a run that only its flow can reach.</summary>
    private static double LoadAfter(ReadOnlySpan<Run> runs, in Run run, double[] onward)
    {
        double load = 0;
        for (int index = 0; index < runs.Length; index++)
        {
            if (runs[index].To == run.To && runs[index].Slot != run.Slot)
            {
                return 0;
            }

            load += runs[index].From == run.To ? onward[index] : 0;
        }

        return load;
    }

    private static OperatingPoint Unloaded(StandingPeriod period)
    {
        OperatingPoint point = period.NewPoint();
        for (int stream = 0; stream < period.Piping.Streams; stream++)
        {
            point.TallyOf(stream).Flow = point.GoalOf(stream) is { HasFreeFlow: true } goal ? Math.Min(UtilityFlow, goal.MostFlow) : 1;
        }

        return point;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Operation.Steps;

/// <summary>A figure for each unknown of one period: a change to it, or how far it may change.</summary>
internal sealed class Step
{
    /// <summary>The part of its nominal flow by which a utility with less may still move.</summary>
    private const double SmallFlow = 0.1;

    private double[] loads = [];
    private double[] areas = [];
    private double[] shares = [];
    private double[] flows = [];
    private int exchangers;
    private int slots;

    /// <summary>By exchanger, as a part of the most that it could ever pass.</summary>
    public Span<double> Loads => loads.AsSpan(0, exchangers);

    /// <summary>By exchanger, in m2.</summary>
    public Span<double> Areas => areas.AsSpan(0, exchangers);

    /// <summary>By the slot of each run.</summary>
    public Span<double> Shares => shares.AsSpan(0, slots);

    /// <summary>By stream, for a utility whose flow is free.</summary>
    public Span<double> Flows => flows;

    /// <summary>Gives every load one figure and every share another. Areas and flows get zero.</summary>
    public void Fill(Piping piping, double load, double share)
    {
        exchangers = piping.Exchangers;
        slots = piping.Slots;
        if (shares.Length < slots)
        {
            loads = new double[slots];
            areas = new double[slots];
            shares = new double[2 * slots];
        }

        flows = flows.Length == piping.Streams ? flows : new double[piping.Streams];
        Loads.Fill(load);
        Shares.Fill(share);
        Areas.Clear();
        Flows.Clear();
    }

    /// <summary>Lets each utility whose flow is free move by this part of its flow.</summary>
    public void FreeFlows(OperatingPoint point, double part)
    {
        for (int stream = 0; stream < flows.Length; stream++)
        {
            flows[stream] = point.GoalOf(stream).HasFreeFlow ? part * Math.Max(point.TallyOf(stream).Flow, SmallFlow) : 0;
        }
    }

    public double LargestShareChange()
    {
        double largest = 0;
        foreach (double change in Shares)
        {
            largest = double.MaxNative(largest, Math.Abs(change));
        }

        return largest;
    }

    /// <summary>Changes a point by a part of this step. It then needs repair.</summary>
    public void ApplyTo(OperatingPoint point, double part = 1)
    {
        for (int exchanger = 0; exchanger < exchangers; exchanger++)
        {
            if (loads[exchanger] != 0)
            {
                double scale = point.ScaleOf(exchanger);
                point.Loads[exchanger] = scale * WithoutDust((point.Loads[exchanger] / scale) + (part * loads[exchanger]));
            }

            if (areas[exchanger] != 0)
            {
                point.AddedAreas[exchanger] = Math.Max(0, point.AddedAreas[exchanger] + (part * areas[exchanger]));
            }
        }

        for (int stream = 0; stream < flows.Length; stream++)
        {
            StreamPipes pipes = point.Piping[stream];
            if (pipes.Splits || flows[stream] != 0)
            {
                point.TallyOf(stream).Flow = WithoutDust(point.TallyOf(stream).Flow + (part * flows[stream]));
                foreach (ref readonly Run run in pipes.Runs)
                {
                    ref double share = ref point.Inflows[run.Slot].Share;
                    share = WithoutDust(share + (part * shares[run.Slot]));
                }

                point.Normalise(stream);
            }
        }
    }

    private static double WithoutDust(double part) => part > Tolerance.Rounding ? part : 0;
}

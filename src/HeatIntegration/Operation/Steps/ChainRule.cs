using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Steps;

/// <summary>Expresses the gradient of one exchanger in a step's unknowns, by a sweep up each of its two streams.</summary>
/// <remarks>
/// With J the place on the curve at a junction, F the flow through it, and s and Q the share and the loads of a run:
/// <code>
/// inlet = J(from) + (Q of the sides before it on its run) / s
/// J     = sum over the runs that arrive of (s J(from) + Q) / F
/// J     = (all loads upstream) / F, where the whole flow passes the junction
/// </code>
/// </remarks>
internal sealed class ChainRule(BoxedProgram program, LoadColumns loads, FlowColumns flows)
{
    /// <summary>By the first run that leaves it: the derivative by a junction's place on the curve. All zero between sweeps.</summary>
    private double[] byJunction = [];

    public void Draft(OperatingPoint point, int exchanger, in Gradient gradient)
    {
        loads.Draft(exchanger, gradient.Load);
        DraftSide(point, Side.Hot(exchanger), gradient.HotInlet, gradient.HotShare);
        DraftSide(point, Side.Cold(exchanger), gradient.ColdInlet, gradient.ColdShare);
    }

    private void DraftSide(OperatingPoint point, Side side, double byInlet, double byShare)
    {
        ref readonly Seat seat = ref point.Piping[side];
        StreamPipes pipes = point.Piping[seat.Stream];
        if (pipes.Runs.IsEmpty)
        {
            loads.Draft(point.Piping is RelaxedPiping relaxed ? relaxed.SurelyUpstreamOf(side) : [], byInlet);
            return;
        }

        ref readonly Run run = ref pipes.Runs[seat.Run];
        if (byInlet != 0)
        {
            DraftJunction(point, seat.Stream, run.FirstSibling, byInlet);
            if (point[side].Share is > 0 and var share)
            {
                loads.Draft(pipes.Sides[run.Start..seat.Position], byInlet / share);
                byShare -= byInlet * (point[side].Inlet - point.Inflows[run.Slot].Inlet) / share;
            }
        }

        flows.Draft(seat.Stream, run, byShare);
    }

    private void DraftJunction(OperatingPoint point, int stream, int leaving, double derivative)
    {
        StreamPipes pipes = point.Piping[stream];
        byJunction = byJunction.Length < pipes.Runs.Length ? new double[2 * pipes.Runs.Length] : byJunction;
        while (!pipes.Runs[leaving].StartsMixed)
        {
            PassUpstream(point, stream, leaving, derivative);
            leaving = pipes.Runs[leaving - 1].FirstSibling;
            derivative = byJunction[leaving];
            byJunction[leaving] = 0;
        }

        if (point.TallyOf(stream).Flow is > 0 and var flow)
        {
            ref readonly Run first = ref pipes.Runs[leaving];
            loads.Draft(pipes.Sides[..first.Start], derivative / flow);
            program.AddTerm(flows.OfStream(stream), -derivative * point.Inflows[first.Slot].Inlet / flow);
        }
    }

    /// <summary>Hands the derivative by one junction on to the runs that arrive there.</summary>
    private void PassUpstream(OperatingPoint point, int stream, int leaving, double derivative)
    {
        StreamPipes pipes = point.Piping[stream];
        double flow = derivative == 0 ? 0 : pipes.FlowInto(leaving, point.Inflows);
        double mixed = point.Inflows[pipes.Runs[leaving].Slot].Inlet;
        foreach (ref readonly Run feed in flow > 0 ? pipes.Runs[..leaving] : [])
        {
            if (feed.To == pipes.Runs[leaving].From)
            {
                Inflow inflow = point.Inflows[feed.Slot];
                loads.Draft(pipes.SidesOf(feed), derivative / flow);
                flows.Draft(stream, feed, derivative * (inflow.Inlet - mixed) / flow);
                byJunction[feed.FirstSibling] += derivative * inflow.Share / flow;
            }
        }
    }
}

using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;

namespace HeatIntegration.Operation.Steps;

/// <summary>The unknowns of a step that divide the streams' flows.</summary>
/// <remarks>Of the runs that leave a junction, the widest has no column: it takes what arrives, less what the others take.</remarks>
internal sealed class FlowColumns(BoxedProgram program)
{
    private const int Widest = -2;

    /// <summary>A share below this moves as far as one of this size, or a narrow branch would take many steps to open.</summary>
    private const double NarrowShare = 0.02;

    private int[] ofSlot = [];
    private int[] ofStream = [];
    private OperatingPoint point = null!;
    private Step reach = null!;

    /// <summary>The column of a stream's whole flow, if that is free.</summary>
    public int OfStream(int stream) => ofStream[stream];

    /// <summary>Call once the loads have their columns.</summary>
    public void Assign(OperatingPoint at, Step within, LoadColumns loads)
    {
        point = at;
        reach = within;
        ofSlot = ofSlot.Length < at.Piping.Slots ? new int[2 * at.Piping.Slots] : ofSlot;
        ofStream = ofStream.Length < at.Piping.Streams ? new int[at.Piping.Streams] : ofStream;
        for (int stream = 0; stream < at.Piping.Streams; stream++)
        {
            double flowReach = reach.Flows[stream];
            double flow = at.TallyOf(stream).Flow;
            double room = Math.Min(at.GoalOf(stream).MostFlow - flow, flowReach);
            ofStream[stream] = flowReach > 0
                ? program.AddColumn(-Math.Min(flow, flowReach), room, Basis.MarkOf(stream, Basis.OfStream.Flow))
                : BoxedProgram.None;
            StreamPipes pipes = at.Piping[stream];
            for (int first = 0; first < pipes.Runs.Length; first = pipes.Runs[first].SiblingsEnd)
            {
                AssignSiblings(pipes, pipes.SiblingsOf(pipes.Runs[first]), loads);
            }
        }
    }

    /// <summary>Keeps the widest run at each split from giving up more than it can spare.</summary>
    public void LimitWidestRuns(int stream)
    {
        StreamPipes pipes = point.Piping[stream];
        foreach (ref readonly Run run in pipes.Splits ? pipes.Runs : [])
        {
            if (ofSlot[run.Slot] == Widest && run.SiblingsEnd - run.FirstSibling > 1)
            {
                Draft(stream, run, -1);
                program.CommitRow(Math.Min(SpareOf(pipes, run), 2 * ReachOf(pipes, run)), point.Basis.MarkOf(run, Basis.OfSlot.Widest));
            }
        }
    }

    /// <summary>Drafts a multiple of the change in a run's flow.</summary>
    public void Draft(int stream, in Run run, double coefficient)
    {
        if (ofSlot[run.Slot] != Widest)
        {
            program.AddTerm(ofSlot[run.Slot], coefficient);
            return;
        }

        StreamPipes pipes = point.Piping[stream];
        foreach (ref readonly Run sibling in pipes.SiblingsOf(run))
        {
            program.AddTerm(sibling.Slot == run.Slot ? BoxedProgram.None : ofSlot[sibling.Slot], -coefficient);
        }

        if (run.StartsMixed)
        {
            program.AddTerm(ofStream[stream], coefficient);
            return;
        }

        foreach (ref readonly Run feed in pipes.Runs[..run.FirstSibling])
        {
            if (feed.To == run.From)
            {
                Draft(stream, feed, coefficient);
            }
        }
    }

    /// <summary>Reads the solved changes of all flows.</summary>
    public void Read(Step step)
    {
        for (int stream = 0; stream < point.Piping.Streams; stream++)
        {
            step.Flows[stream] = program.ValueOf(ofStream[stream]);
            StreamPipes pipes = point.Piping[stream];
            foreach (ref readonly Run run in pipes.Splits ? pipes.Runs : [])
            {
                bool isWidest = ofSlot[run.Slot] == Widest;
                step.Shares[run.Slot] = isWidest ? LeftFor(stream, run, step) : program.ValueOf(ofSlot[run.Slot]);

                // Its share follows from the others', as that of a basic column does, and next time it may have one.
                point.Basis.Marks[point.Basis.MarkOf(run, Basis.OfSlot.Share)] |= isWidest;
            }
        }
    }

    private double LeftFor(int stream, in Run widest, Step step)
    {
        StreamPipes pipes = point.Piping[stream];
        double left = widest.StartsMixed ? step.Flows[stream] : 0;
        foreach (ref readonly Run feed in widest.StartsMixed ? [] : pipes.Runs[..widest.FirstSibling])
        {
            left += feed.To == widest.From ? step.Shares[feed.Slot] : 0;
        }

        foreach (ref readonly Run sibling in pipes.SiblingsOf(widest))
        {
            left -= sibling.Slot == widest.Slot ? 0 : program.ValueOf(ofSlot[sibling.Slot]);
        }

        return left;
    }

    private void AssignSiblings(StreamPipes pipes, ReadOnlySpan<Run> siblings, LoadColumns loads)
    {
        int widest = siblings[0].Slot;
        foreach (ref readonly Run run in siblings)
        {
            widest = point.Inflows[run.Slot].Share > point.Inflows[widest].Share ? run.Slot : widest;
        }

        foreach (ref readonly Run run in siblings)
        {
            ofSlot[run.Slot] = run.Slot == widest ? Widest : AddColumn(pipes, run, loads);
        }
    }

    private int AddColumn(StreamPipes pipes, in Run run, LoadColumns loads)
    {
        bool isShut = point.Inflows[run.Slot].Share == 0;
        bool leadsNowhere = run.End > run.Start && run.StartsMixed && !loads.MovesAny(pipes.SidesOf(run)) && EndsMixed(pipes, run);
        double far = ReachOf(pipes, run);
        return far == 0 || (isShut && (leadsNowhere || pipes.Rules.HasFlag(BranchRules.AvoidsTrickle)))
            ? BoxedProgram.None
            : program.AddColumn(-Math.Min(SpareOf(pipes, run), far), far, point.Basis.MarkOf(run, Basis.OfSlot.Share));
    }

    private static bool EndsMixed(StreamPipes pipes, in Run run) =>
        run.SiblingsEnd == pipes.Runs.Length || pipes.Runs[run.SiblingsEnd].StartsMixed;

    private double SpareOf(StreamPipes pipes, in Run run) =>
        Math.Max(0, point.Inflows[run.Slot].Share - (pipes.Rules.HasFlag(BranchRules.AvoidsTrickle) ? Piping.Trickle : 0));

    /// <summary>An inlet along a run goes with one over its share, which is near to linear only for a small relative change.</summary>
    private double ReachOf(StreamPipes pipes, in Run run)
    {
        Inflow first = point.Inflows[run.Slot];
        bool isCurved = run.End > run.Start && point[pipes.Sides[run.End - 1]].Inlet > first.Inlet;
        return reach.Shares[run.Slot] * (isCurved ? Math.Clamp(2 * first.Share, 2 * NarrowShare, 1) : 1);
    }
}

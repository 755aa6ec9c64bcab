namespace HeatIntegration.Networks.Pipework;

/// <summary>The way of one stream through its exchangers: any graph of runs without a cycle.</summary>
internal sealed class StreamPipes
{
    private Side[] sides = [];
    private Run[] runs = [];
    private int sideCount;
    private int runCount;

    /// <summary>False for a utility that feeds each of its exchangers straight from its supply. That has no runs.</summary>
    public bool IsPiped { get; set; }

    public BranchRules Rules { get; set; }

    /// <summary>Whether it parts anywhere.</summary>
    public bool Splits => runCount > 1;

    /// <summary>Each comes after all that are upstream of it.</summary>
    public Span<Side> Sides => sides.AsSpan(0, sideCount);

    /// <summary>In the order of the junctions that they leave.</summary>
    public Span<Run> Runs => runs.AsSpan(0, runCount);

    public Span<Side> SidesOf(in Run run) => sides.AsSpan(run.Start, run.End - run.Start);

    public Span<Run> SiblingsOf(in Run run) => runs.AsSpan(run.FirstSibling, run.SiblingsEnd - run.FirstSibling);

    /// <summary>Keeps the first sides.</summary>
    public void Resize(int count)
    {
        sideCount = count;
        if (sides.Length < count)
        {
            Array.Resize(ref sides, 2 * count);
        }
    }

    public void ClearRuns() => runCount = 0;

    /// <summary>Adds a run in its place. Call <see cref="Connect"/> after the last.</summary>
    public void AddRun(int from, int to, int start, int end, int slot)
    {
        if (runCount == runs.Length)
        {
            Array.Resize(ref runs, 2 * (runCount + 1));
        }

        int place = runCount++;
        for (; place > 0 && runs[place - 1].From > from; place--)
        {
            runs[place] = runs[place - 1];
        }

        runs[place] = new() { From = from, To = to, Start = start, End = end, Slot = slot };
    }

    /// <summary>Finds each run's siblings, and the junctions that all the flow passes.</summary>
    public void Connect()
    {
        int farthest = 0;
        for (int first = 0, end; first < runCount; first = end)
        {
            end = first + 1;
            while (end < runCount && runs[end].From == runs[first].From)
            {
                end++;
            }

            bool isMixed = farthest <= runs[first].From;
            foreach (ref Run run in Runs[first..end])
            {
                run.FirstSibling = first;
                run.SiblingsEnd = end;
                run.StartsMixed = isMixed;
                farthest = Math.Max(farthest, run.To);
            }
        }
    }

    public void CopyFrom(StreamPipes other)
    {
        IsPiped = other.IsPiped;
        Rules = other.Rules;
        Resize(other.sideCount);
        other.Sides.CopyTo(sides);
        runCount = other.runCount;
        runs = runs.Length < runCount ? new Run[2 * runCount] : runs;
        other.Runs.CopyTo(runs);
    }

    /// <summary>Works out every inlet from the loads and shares, and returns the heat that the stream exchanges.</summary>
    /// <param name="flow">The stream's whole flow: 1, unless it is a utility whose flow is chosen.</param>
    /// <param name="loads">By exchanger.</param>
    /// <param name="inflows">By side, with their shares.</param>
    public double Trace(double flow, ReadOnlySpan<double> loads, Span<Inflow> inflows)
    {
        double total = 0;
        double junction = 0;
        for (int index = 0; index < runCount; index++)
        {
            ref readonly Run run = ref runs[index];
            if (index == run.FirstSibling)
            {
                junction = !run.StartsMixed ? Mix(index, loads, inflows) : flow > 0 ? total / flow : 0;
            }

            double along = 0;
            inflows[run.Slot].Inlet = junction;
            foreach (Side side in SidesOf(run))
            {
                ref Inflow inflow = ref inflows[side.Index];
                double share = run.IsWhole ? flow : inflow.Share;
                inflow.Inlet = share > 0 ? junction + (along / share) : junction;
                along += loads[side.Exchanger];
            }

            total += along;
        }

        return IsPiped ? total : Meter(loads, inflows);
    }

    /// <summary>Makes the shares add up at every junction, keeping their proportions. Runs that all have none share equally.</summary>
    public void Normalise(double flow, Span<Inflow> inflows)
    {
        for (int first = 0; first < runCount; first = runs[first].SiblingsEnd)
        {
            Span<Run> siblings = SiblingsOf(runs[first]);
            double arriving = runs[first].StartsMixed ? flow : FlowInto(first, inflows);
            double wanted = 0;
            foreach (ref readonly Run run in siblings)
            {
                wanted += inflows[run.Slot].Share;
            }

            foreach (ref readonly Run run in siblings)
            {
                SetShare(run, arriving * (wanted > 0 ? inflows[run.Slot].Share / wanted : 1.0 / siblings.Length), inflows);
            }
        }
    }

    public void SetShare(in Run run, double share, Span<Inflow> inflows)
    {
        inflows[run.Slot].Share = share;
        foreach (Side side in SidesOf(run))
        {
            inflows[side.Index].Share = share;
        }
    }

    /// <summary>The flow that reaches the junction from which a run leaves.</summary>
    public double FlowInto(int run, ReadOnlySpan<Inflow> inflows)
    {
        double flow = 0;
        foreach (ref readonly Run feed in Runs[..run])
        {
            flow += feed.To == runs[run].From ? inflows[feed.Slot].Share : 0;
        }

        return flow;
    }

    /// <summary>Branches mix by heat, since a temperature says nothing during a change of phase.</summary>
    private double Mix(int run, ReadOnlySpan<double> loads, ReadOnlySpan<Inflow> inflows)
    {
        double flow = 0;
        double heat = 0;
        double ifShut = 0;
        foreach (ref readonly Run feed in Runs[..run])
        {
            if (feed.To == runs[run].From)
            {
                Inflow inflow = inflows[feed.Slot];
                flow += inflow.Share;
                heat += inflow.Share * inflow.Inlet;
                ifShut = inflow.Inlet;
                foreach (Side side in SidesOf(feed))
                {
                    heat += loads[side.Exchanger];
                }
            }
        }

        return flow > 0 ? heat / flow : ifShut;
    }

    private double Meter(ReadOnlySpan<double> loads, Span<Inflow> inflows)
    {
        double total = 0;
        foreach (Side side in Sides)
        {
            inflows[side.Index] = new() { Share = 1 };
            total += loads[side.Exchanger];
        }

        return total;
    }
}

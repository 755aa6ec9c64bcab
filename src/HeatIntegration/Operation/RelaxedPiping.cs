using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Operation;

/// <summary>
/// Gives each exchanger its streams' whole flows, and only the heat that is surely upstream. No real split can better that.
/// </summary>
/// <remarks>Its utilities have no pipes, and all its exchangers are counter-current. Safe to share between threads.</remarks>
internal sealed class RelaxedPiping : Piping
{
    private readonly Side[][] surelyUpstream;

    public RelaxedPiping(Piping real, Func<int, bool> isUtility)
        : base(real.Streams)
    {
        Exchangers = real.Exchangers;
        Seats = new Seat[Sides];
        Fitting? CounterCurrent(Fitting? own) => own is null ? null : own with { Built = own.Built with { Shells = 0 } };
        Fittings = [.. Enumerable.Range(0, Exchangers).Select(real.FittingOf).Select(CounterCurrent)];
        surelyUpstream = [.. Enumerable.Repeat(Array.Empty<Side>(), Sides)];
        for (int stream = 0; stream < Streams; stream++)
        {
            this[stream].Resize(real.SidesOn(stream).Length);
            real.SidesOn(stream).CopyTo(this[stream].Sides);
            SeatSides(stream);
            if (real[stream].IsPiped && !isUtility(stream))
            {
                this[stream].IsPiped = true;
                FindUpstream(real[stream]);
            }
        }
    }

    /// <summary>The sides whose whole load has gone into the flow that reaches a side, however the splits are set.</summary>
    public ReadOnlySpan<Side> SurelyUpstreamOf(Side side) => surelyUpstream[side.Index];

    public override double Trace(int stream, double flow, ReadOnlySpan<double> loads, Span<Inflow> inflows)
    {
        double total = 0;
        foreach (Side side in SidesOn(stream))
        {
            inflows[side.Index] = new() { Share = 1 };
            foreach (Side upstream in surelyUpstream[side.Index])
            {
                inflows[side.Index].Inlet += loads[upstream.Exchanger];
            }

            total += loads[side.Exchanger];
        }

        return total;
    }

    /// <summary>
    /// One run is surely upstream of another if some junction lies on every way on from the one, and on every way to the other.
    /// </summary>
    private void FindUpstream(StreamPipes pipes)
    {
        Run[] runs = [.. pipes.Runs];
        Dictionary<int, HashSet<int>> before = OnEveryPath(runs.Select(run => (run.From, run.To)));
        Dictionary<int, HashSet<int>> after = OnEveryPath(runs.OrderByDescending(run => run.To).Select(run => (run.To, run.From)));
        foreach (Run run in runs)
        {
            IEnumerable<Run> earlier = runs.Where(other => after[other.To].Overlaps(before[run.From]));
            Side[] passed = [.. earlier.SelectMany(other => pipes.SidesOf(other).ToArray())];
            foreach (Side side in pipes.SidesOf(run))
            {
                surelyUpstream[side.Index] = passed;
                passed = [.. passed, side];
            }
        }
    }

    /// <summary>For each junction, those that every path to it from the first passes, itself included.</summary>
    private static Dictionary<int, HashSet<int>> OnEveryPath(IEnumerable<(int From, int To)> linksInOrder)
    {
        Dictionary<int, HashSet<int>> passed = [];
        foreach ((int from, int to) in linksInOrder)
        {
            passed.TryAdd(from, [from]);
            HashSet<int> path = [to, .. passed[from]];
            if (!passed.TryAdd(to, path))
            {
                passed[to].IntersectWith(path);
            }
        }

        return passed;
    }
}

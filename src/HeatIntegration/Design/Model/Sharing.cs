using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Model;

/// <summary>Divides a stream's flow among its branches after a move, for given loads.</summary>
internal static class Sharing
{
    /// <summary>Shares anew each stream that was repiped, and traces it.</summary>
    public static void ApportionTouched(Candidate candidate, OperatingPoint point)
    {
        for (int stream = 0; stream < candidate.Piping.Streams; stream++)
        {
            if (candidate.Piping.IsTouched(stream))
            {
                Apportion(point, stream);
            }
        }
    }

    /// <summary>
    /// Gives each branch a share in proportion to the least with which it would keep its approaches, and traces the stream.
    /// </summary>
    public static void Apportion(OperatingPoint point, int stream)
    {
        StreamPipes pipes = point.Piping[stream];
        double passed = 0;
        double upstream = 0;
        foreach (ref readonly Run run in pipes.Splits ? pipes.Runs : [])
        {
            upstream = run.StartsMixed && run.Slot == pipes.Runs[run.FirstSibling].Slot ? passed : upstream;
            point.Inflows[run.Slot].Share = run.IsWhole ? 1 : NeedOf(point, pipes.SidesOf(run), upstream, pipes.Rules);
            foreach (Side side in pipes.SidesOf(run))
            {
                passed += point.Loads[side.Exchanger];
            }
        }

        point.Normalise(stream);
        point.Trace(stream);
    }

    /// <summary>Reshares and repairs every period, and places its heat. It stops at the first that cannot be served.</summary>
    public static bool TryServe(Candidate candidate, HeatPlacer placer)
    {
        foreach (OperatingPoint point in candidate.Points)
        {
            placer.Meter.AddLooks(candidate.Exchangers);
            ApportionTouched(candidate, point);
            Repair.Apply(point);
            placer.Place(point, tolerable: 0);
            if (!point.IsServed)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// At each end of each exchanger: share &gt;= the branch's heat so far / the heat that the whole stream has above that level.
    /// </summary>
    private static double NeedOf(OperatingPoint point, ReadOnlySpan<Side> branch, double upstream, BranchRules rules)
    {
        Curve curve = point.CurveAt(branch[0]);
        double need = 0;
        double heat = 0;
        foreach (Side side in branch)
        {
            double load = point.Loads[side.Exchanger];
            Branch other = point.BranchAt(side.Opposite);
            double room = load > 0 ? curve.HeatAt(-other.Level) - upstream : 0;
            if (room > 0)
            {
                double inletRoom = heat > 0 && other.Share > 0 ? curve.HeatAt(-other.LevelAfter(load, load)) - upstream : 0;
                need = Math.Max(need, inletRoom > 0 ? heat / inletRoom : 0);
                heat += load;
                need = Math.Max(need, heat / room);
            }
        }

        if (Repair.EndFor(point, branch[0]) is < Curve.Endless and var end && end > upstream)
        {
            need = Math.Max(need, heat / (end - upstream));
        }

        return Math.Clamp(need, need > 0 && rules.HasFlag(BranchRules.AvoidsTrickle) ? Piping.Trickle : 0, 1);
    }
}

using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Years;

/// <summary>Carries loads and shares over to a changed piping, by the exchangers' identities. Safe to share between threads.</summary>
internal sealed class Inheritance
{
    /// <summary>By exchanger: the number that it had, or -1.</summary>
    private readonly int[] origins;

    /// <summary>By side: what the first old side of its run was, since it shares that one's flow.</summary>
    private readonly Side[] flows;

    public Inheritance(EditablePiping old, EditablePiping next)
    {
        origins = [.. Enumerable.Range(0, next.Exchangers).Select(exchanger => old.NumberOf(next.IdOf(exchanger)))];
        Side[] RunOf(Side side) => next[next.StreamOf(side)] is { IsPiped: true } pipes ? [.. pipes.SidesOf(next.RunOf(side))] : [];
        Side FlowOf(Side side) => RunOf(side)
            .Where(mate => origins[mate.Exchanger] >= 0)
            .Select(mate => Side.Of(origins[mate.Exchanger], mate.IsHot))
            .FirstOrDefault(Side.None);
        flows = [.. Enumerable.Range(0, next.Sides).Select(index => FlowOf(new(index)))];
    }

    /// <summary>Runs a point of the changed piping as one of the old ran, and repairs it.</summary>
    public void Carry(OperatingPoint old, OperatingPoint point)
    {
        point.Reserve();
        for (int index = 0; index < flows.Length; index++)
        {
            var side = new Side(index);
            point.Loads[side.Exchanger] = origins[side.Exchanger] is >= 0 and var origin ? old.Loads[origin] : 0;
            point[side].Share = flows[index].Exists ? old[flows[index]].Share : 0;
        }

        point.Normalise();
        Repair.Apply(point);
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Numerics;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Steps;

/// <summary>The unknowns of a step that are the exchangers' loads, each as a part of the most that it could ever pass.</summary>
internal sealed class LoadColumns(BoxedProgram program)
{
    private int[] columns = [];
    private double[] scales = [];

    /// <summary>Whether an exchanger's load may change.</summary>
    public bool Moves(int exchanger) => columns[exchanger] != BoxedProgram.None;

    public bool MovesAny(ReadOnlySpan<Side> sides)
    {
        foreach (Side side in sides)
        {
            if (Moves(side.Exchanger))
            {
                return true;
            }
        }

        return false;
    }

    public void Assign(OperatingPoint point, Step reach, StepPolicy policy)
    {
        int exchangers = point.Piping.Exchangers;
        if (columns.Length < exchangers)
        {
            columns = new int[2 * exchangers];
            scales = new double[2 * exchangers];
        }

        columns.AsSpan(0, exchangers).Fill(BoxedProgram.None);

        // From the last, so that an exchanger that was just added comes first on a shut run.
        for (int exchanger = exchangers - 1; exchanger >= 0; exchanger--)
        {
            double far = reach.Loads[exchanger];
            if (far > 0 && CanWork(point, exchanger, policy) && MayOpen(point, Side.Hot(exchanger)) && MayOpen(point, Side.Cold(exchanger)))
            {
                double scale = scales[exchanger] = point.ScaleOf(exchanger);
                double use = point.Loads[exchanger] / scale;
                double room = point.ServiceOf(exchanger) == Service.Unlimited ? (FreshLimitOf(point, exchanger) / scale) - use : far;
                int mark = point.Basis.MarkOf(Side.Hot(exchanger), Basis.OfSlot.Load);
                columns[exchanger] = program.AddColumn(exchanger == policy.Pinned ? 0 : -Math.Min(use, far), Math.Min(room, far), mark);
            }
        }
    }

    /// <summary>Drafts a coefficient for each kW of an exchanger's load.</summary>
    public void Draft(int exchanger, double coefficient) => program.AddTerm(columns[exchanger], coefficient * scales[exchanger]);

    /// <summary>Drafts a coefficient for each kW of these sides' loads.</summary>
    public void Draft(ReadOnlySpan<Side> sides, double coefficient)
    {
        foreach (Side side in sides)
        {
            Draft(side.Exchanger, coefficient);
        }
    }

    public void Read(Step step)
    {
        for (int exchanger = 0; exchanger < step.Loads.Length; exchanger++)
        {
            step.Loads[exchanger] = program.ValueOf(columns[exchanger]);
        }
    }

    /// <summary>An idle exchanger keeps no approach, so one that could pass nothing is left out.</summary>
    private static bool CanWork(OperatingPoint point, int exchanger, StepPolicy policy)
    {
        Service service = point.ServiceOf(exchanger);
        if (service == Service.Idle || point.Loads[exchanger] > 0)
        {
            return service != Service.Idle;
        }

        Exchange exchange = point.ExchangeOf(exchanger);
        return service == Service.Unlimited ? exchange.IsPossible
            : policy.KeepsOpen ? exchange.IsOpen
            : Approach.Capacity(exchange.WithShares(1, 1)) > Tolerance.Balance * point.ScaleOf(exchanger);
    }

    private static double FreshLimitOf(OperatingPoint point, int exchanger)
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        Exchange fresh = exchange with { Hot = exchange.Hot with { Inlet = 0 }, Cold = exchange.Cold with { Inlet = 0 } };
        return Repair.Allowed(fresh, point.AreaOf(exchanger), point.ScaleOf(exchanger));
    }

    /// <summary>Only one exchanger of a shut run may open it: the inlet of a second would be zero heat over zero flow.</summary>
    private bool MayOpen(OperatingPoint point, Side side) =>
        point[side].Share > 0 || !MovesAny(point.Piping[point.Piping.StreamOf(side)].SidesOf(point.Piping.RunOf(side)));
}

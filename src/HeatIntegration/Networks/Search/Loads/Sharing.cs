namespace HeatIntegration.Networks.Search;

/// <summary>Divides a lane's flow among its branches, for given loads.</summary>
internal static class Sharing
{
    /// <summary>A share that is too small to control well.</summary>
    public const double Trickle = 0.05;

    /// <summary>Shares each lane that was repiped by what its branches need, and traces it.</summary>
    public static void ApportionTouched(Operation operation, ReadOnlySpan<Manners> manners)
    {
        for (int lane = 0; lane < operation.Layout.Lanes; lane++)
        {
            if (operation.Layout.IsTouched(lane))
            {
                Apportion(operation, lane, manners[lane]);
            }
        }
    }

    /// <summary>Gives each branch a share in proportion to the least with which it would keep its approaches, and traces the lane.</summary>
    public static void Apportion(Operation operation, int lane, Manners manners = Manners.None)
    {
        ReadOnlySpan<int> order = operation.Layout.SidesOn(lane);
        double upstream = 0;
        for (int start = 0, end; start < order.Length; start = end)
        {
            ref readonly Place first = ref operation.Layout[order[start]];
            end = first.SectionEnd;
            for (int position = start; first.IsSplit && position < end;)
            {
                ReadOnlySpan<int> branch = order[position..operation.Layout[order[position]].BranchEnd];
                double need = NeedOf(operation, branch, upstream, manners);
                foreach (int side in branch)
                {
                    operation[side].Share = need;
                }

                position += branch.Length;
            }

            Normalise(operation, order[start..end]);
            foreach (int side in order[start..end])
            {
                upstream += operation.Loads[side >> 1];
            }
        }

        operation.Trace(lane);
    }

    /// <summary>Makes the shares of every section add up to one.</summary>
    public static void Normalise(Operation operation)
    {
        for (int lane = 0; lane < operation.Layout.Lanes; lane++)
        {
            ReadOnlySpan<int> order = operation.Layout.SidesOn(lane);
            for (int start = 0, end; start < order.Length; start = end)
            {
                end = operation.Layout[order[start]].SectionEnd;
                Normalise(operation, order[start..end]);
            }
        }
    }

    private static void Normalise(Operation operation, ReadOnlySpan<int> section)
    {
        (double total, int branches) = (0, 0);
        foreach (int side in section)
        {
            if (operation.Layout[side].Link != Link.SameBranch)
            {
                (total, branches) = (total + operation[side].Share, branches + 1);
            }
        }

        foreach (int side in section)
        {
            operation[side].Share = total > 0 ? operation[side].Share / total : 1.0 / branches;
        }
    }

    private static double NeedOf(Operation operation, ReadOnlySpan<int> branch, double upstream, Manners manners)
    {
        Curve curve = operation.CurveAt(branch[0]);
        double need = 0, heat = 0;
        foreach (int side in branch)
        {
            double load = operation.Loads[side >> 1];
            Entry other = operation.EntryAt(side ^ 1);
            double room = load > 0 ? curve.HeatAt(-other.Level) - upstream : 0;
            if (room > 0)
            {
                double inletRoom = heat > 0 && other.Share > 0 ? curve.HeatAt(-other.LevelAfter(load, load)) - upstream : 0;
                need = Math.Max(need, inletRoom > 0 ? heat / inletRoom : 0);
                heat += load;
                need = Math.Max(need, heat / room);
            }
        }

        if ((curve.HasEnd || manners.HasFlag(Manners.KeepsTarget)) && curve.Duty > upstream)
        {
            need = Math.Max(need, heat / (curve.Duty - upstream));
        }

        return Math.Clamp(need, need > 0 && manners.HasFlag(Manners.AvoidsTrickle) ? Trickle : 0, 1);
    }
}

namespace HeatIntegration.Networks.Search;

/// <summary>Random changes to the piping that keep the number of units. Each returns false where it changed nothing or broke a rule.</summary>
/// <param name="plant">The plant.</param>
/// <param name="dice">The chain's own.</param>
/// <param name="tradeShare">The part of the changes in which two units trade partners.</param>
internal sealed class Repiper(Plant plant, Dice dice, double tradeShare = 0.2)
{
    /// <summary>Any of the changes, made at or near a side.</summary>
    public bool Change(Candidate candidate, int side)
    {
        Layout layout = candidate.Layout;
        double draw = dice.NextDouble();
        return draw < tradeShare ? TradePartners(candidate, side)
            : draw < tradeShare + 0.15 ? Rearrange(layout, side) | Rearrange(layout, side ^ 1) && Keeps(layout, side) && Keeps(layout, side ^ 1)
            : Rearrange(layout, side) && Keeps(layout, side);
    }

    /// <summary>Changes the piping of one side's lane alone. The lane may be left with too many branches.</summary>
    public bool Rearrange(Layout layout, int side)
    {
        int lane = layout[side].Lane;
        if (layout.SidesOn(lane).Length < 2)
        {
            return false;
        }

        if (plant.Lanes[lane].IsUtility && (!layout.IsPiped(lane) || dice.Chance(0.15)))
        {
            bool toggles = layout.IsPiped(lane) || (plant.Lanes[lane].MayBePiped && dice.Chance(0.3));
            if (toggles)
            {
                layout.SetPiped(lane, !layout.IsPiped(lane), dice.Chance(0.5));
            }

            return toggles;
        }

        long before = Signature(layout, lane);
        for (int attempt = 0; attempt < 4; attempt++)
        {
            Shuffle(layout, side);
            if (Signature(layout, lane) != before)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A side chosen mostly by how hard the limits at it press on the objective.</summary>
    public int PressedSide(Operation operation)
    {
        int sides = 2 * operation.Layout.Units, chosen = dice.Next(sides);
        if (dice.Chance(0.3))
        {
            return chosen;
        }

        double total = 0;
        for (int side = 0; side < sides; side++)
        {
            double pressure = Math.Abs(operation[side].InletPrice * operation.CurveAt(side).Duty) + Math.Abs(operation[side].SharePrice);
            total += pressure = Math.Sqrt(pressure);
            chosen = pressure > 0 && dice.NextDouble() * total < pressure ? side : chosen;
        }

        return dice.Chance(0.3) && operation.Layout.SidesOn(operation.Layout[chosen].Lane).Length > 1 ? Neighbour(operation.Layout, chosen) : chosen;
    }

    private static bool Keeps(Layout layout, int side) => layout.KeepsBranchLimit(layout[side].Lane);

    /// <summary>The same for two pipings that differ only in the order of parallel branches.</summary>
    private static long Signature(Layout layout, int lane)
    {
        (long signature, int previous) = (0, -1);
        foreach (int side in layout.SidesOn(lane))
        {
            long follows = layout[side].Link == Link.SameBranch ? previous + 4099 : layout[side].SectionStart;
            signature += (side + 1L) * (side + 17) * ((follows * follows) + follows + 31);
            previous = side;
        }

        return signature;
    }

    private void Shuffle(Layout layout, int side)
    {
        double draw = dice.NextDouble();
        if (draw < 0.65)
        {
            layout.Move(side, dice.SlotBy(plant, layout, Neighbour(layout, side)));
        }
        else if (draw < 0.8)
        {
            layout.Swap(side, Neighbour(layout, side));
        }
        else
        {
            (int lane, int length) = (layout[side].Lane, layout.SidesOn(layout[side].Lane).Length);
            int start = Math.Clamp(layout[side].Position - 1 + dice.Next(3), 1, length - 1);
            Span<Link> links = [(Link)dice.Next(3), (Link)dice.Next(3), (Link)dice.Next(3)];
            layout.Relink(lane, start, links[..Math.Min(1 + dice.Next(3), length - start)]);
        }
    }

    /// <summary>Another side on the same lane, more often a near one.</summary>
    private int Neighbour(Layout layout, int side)
    {
        ReadOnlySpan<int> order = layout.SidesOn(layout[side].Lane);
        (int position, int best) = (layout[side].Position, -1);
        for (int draw = order.Length > 6 ? 3 : 2; draw > 0; draw--)
        {
            int other = dice.Next(order.Length - 1);
            other += other >= position ? 1 : 0;
            best = best < 0 || Math.Abs(other - position) < Math.Abs(best - position) ? other : best;
        }

        return order[best];
    }

    /// <summary>Two units swap the places of one of their sides, so that each meets the other's partner. Units of like load and level are preferred.</summary>
    private bool TradePartners(Candidate candidate, int side)
    {
        Layout layout = candidate.Layout;
        Operation operation = candidate.Operations[dice.Next(candidate.Operations.Length)];
        (int best, double least) = (-1, double.PositiveInfinity);
        for (int draw = 2 + dice.Next(2 + (layout.Units / 3)); draw > 0; draw--)
        {
            int other = (2 * dice.Next(layout.Units)) + (side & 1);
            if (layout[other].Lane != layout[side].Lane && layout[other ^ 1].Lane != layout[side ^ 1].Lane
                && plant.Allows(layout[side].Lane, layout[other ^ 1].Lane) && plant.Allows(layout[other].Lane, layout[side ^ 1].Lane))
            {
                (double load, double otherLoad) = (operation.Loads[side >> 1], operation.Loads[other >> 1]);
                double misfit = Math.Abs(load - otherLoad) + Math.Max(0, load - Entry.Capacity(operation.EntryAt(side), operation.EntryAt(other ^ 1)))
                    + Math.Max(0, otherLoad - Entry.Capacity(operation.EntryAt(other), operation.EntryAt(side ^ 1)));
                (best, least) = misfit < least ? (other, misfit) : (best, least);
            }
        }

        if (best < 0)
        {
            return false;
        }

        layout.Swap(side, best);
        foreach (Operation each in candidate.Operations)
        {
            (each[side], each[best]) = (each[best], each[side]);
            each.Loads[side >> 1] = each.Loads[best >> 1] = Math.Min(each.Loads[side >> 1], each.Loads[best >> 1]);
        }

        return true;
    }
}

namespace HeatIntegration.Networks.Search;

/// <summary>Serves what a period's streams still lack with heaters and coolers at their ends.</summary>
internal static class UtilityFiller
{
    /// <summary>Gives each such stream's lack to a free utility that can meet it, mostly the cheapest, through a new unit unless it ends in one. The period then needs repair.</summary>
    public static void Fill(Candidate candidate, Operation operation, Dice dice)
    {
        (Plant plant, Layout layout) = (candidate.Plant, candidate.Layout);
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            Curve curve = operation.CurveOf(lane);
            double lack = curve.Required - operation.Placed[lane];
            if (lack > curve.Slack && !plant.Lanes[lane].IsUtility && UtilityFor(candidate, operation, lane, lack, dice) is >= 0 and var utility)
            {
                ReadOnlySpan<int> order = layout.SidesOn(lane);
                int unit = !order.IsEmpty && !layout[order[^1]].IsSplit && layout[order[^1] ^ 1].Lane == utility ? order[^1] >> 1
                    : plant.Lanes[lane].IsHot ? candidate.Add(new(lane), new(utility))
                    : candidate.Add(new(utility), new(lane));
                operation.Loads[unit] += lack;
            }
        }

        foreach (Operation other in candidate.Operations)
        {
            other.Tally();
        }
    }

    private static int UtilityFor(Candidate candidate, Operation operation, int lane, double lack, Dice dice)
    {
        var outlet = new Entry(operation.CurveOf(lane), operation.Placed[lane], 1);
        (int Lane, double Served, double Price) best = (-1, 0, 0);
        for (int other = 0; other < candidate.Layout.Lanes; other++)
        {
            if (operation.CurveOf(other) is { IsLoose: true } utility && candidate.Plant.Lanes[other].IsHot != candidate.Plant.Lanes[lane].IsHot && candidate.Plant.Allows(lane, other))
            {
                double served = Math.Min(lack, Entry.Capacity(outlet, new(utility, 0, 1)));
                best = served > best.Served || (served == lack && (utility.Price < best.Price || dice.Chance(0.1))) ? (other, served, utility.Price) : best;
            }
        }

        return best.Lane;
    }
}

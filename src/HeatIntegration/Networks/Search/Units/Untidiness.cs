namespace HeatIntegration.Networks.Search;

/// <summary>What an engineer would hold against a network, as one number in which each kind of fault outweighs the kinds after it.</summary>
internal static class Untidiness
{
    public const Manners AllManners = Manners.KeepsTarget | Manners.AvoidsTrickle;

    public const double Split = 1;

    /// <summary>Scores this close are equal.</summary>
    public const double Tie = 1e-7;

    private const double Unit = 1000;
    private const double Pipe = 0.2;
    private const double MisplacedUtility = 0.02;
    private const double BadManner = 0.002;

    public static double Of(Candidate candidate)
    {
        Layout layout = candidate.Layout;
        double score = Unit * layout.Weight;
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            (bool followsSplit, bool isSplit) = (false, false);
            foreach (int side in layout.SidesOn(lane))
            {
                ref readonly Place place = ref layout[side];
                bool needsJunction = followsSplit && place is { Link: Link.NewSection, IsSplit: true };
                score += (place.Link == Link.NewBranch ? Split : 0) + (needsJunction ? Pipe : 0) + (IsMisplacedUtility(candidate, side) ? MisplacedUtility : 0);
                score += candidate.Plant.Lanes[lane].IsUtility && layout.IsPiped(lane) ? Pipe : 0;
                (followsSplit, isSplit) = (place.IsSplit, isSplit || place.IsSplit);
            }

            score += isSplit ? BadManner * int.PopCount((int)(AllManners & ~candidate.Manners[lane])) : 0;
        }

        return score;
    }

    /// <summary>Whether a side is the process side of a heater or cooler that has process exchangers after it.</summary>
    public static bool IsMisplacedUtility(Candidate candidate, int side)
    {
        Layout layout = candidate.Layout;
        bool MeetsUtility(int one) => candidate.Plant.Lanes[layout[one ^ 1].Lane].IsUtility;
        ReadOnlySpan<int> order = layout.SidesOn(layout[side].Lane);
        for (int position = layout[side].Position + 1; position < order.Length && MeetsUtility(side); position++)
        {
            if ((position < layout[side].BranchEnd || position >= layout[side].SectionEnd) && !MeetsUtility(order[position]))
            {
                return true;
            }
        }

        return false;
    }
}

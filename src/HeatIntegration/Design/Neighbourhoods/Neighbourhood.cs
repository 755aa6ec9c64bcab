using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Neighbourhoods;

/// <summary>Some exchangers of a large network, cut out as a small problem whose every answer fits back in.</summary>
/// <remarks>Neighbourhoods that share no piped stream may be searched at once, and spliced back in any order.</remarks>
internal sealed class Neighbourhood
{
    /// <summary>The part of a stream's slack that one splice may use up, since what is lost in mid-stream adds up.</summary>
    private const double SlackForSplice = 0.02;

    private readonly Candidate whole;
    private readonly ExchangerId[] replaced;

    /// <summary>By stream of the small problem.</summary>
    private readonly Stretch[] stretches;

    /// <param name="whole">The network.</param>
    /// <param name="exchangers">Those to cut out.</param>
    /// <param name="streams">The piped streams that they are on, and any that have no exchanger and are to take part.</param>
    /// <param name="rivals">Among how many neighbourhoods a free utility's spare capacity is shared.</param>
    public Neighbourhood(Candidate whole, HashSet<int> exchangers, IEnumerable<int> streams, int rivals)
    {
        this.whole = whole;
        EditablePiping piping = whole.Piping;
        replaced = [.. exchangers.Order().Select(piping.IdOf)];
        IEnumerable<int> unpiped = Enumerable.Range(0, piping.Streams).Where(stream => !piping[stream].IsPiped);
        stretches = [.. streams.Union(unpiped).Order().SelectMany(stream => Stretch.On(piping, stream, exchangers))];

        DesignStream[] named = Array.ConvertAll(stretches, NamedOf);
        PeriodModel[] periods = [.. whole.Points.Select(point => ModelOf(point, exchangers, rivals))];
        IEnumerable<RequiredLoad> required =
            from match in whole.Problem.Required
            let leader = LoadFloors.LeaderOf(whole, match) ?? -1
            where exchangers.Contains(leader)
            select new RequiredLoad(StreamOf(Side.Hot(leader)), StreamOf(Side.Cold(leader)), match.Load);
        Start = new(whole.Problem.With(named, periods, [.. required]));
        CopyExchangers([.. exchangers.Order()]);
        LoadFloors.Renew(Start);
    }

    /// <summary>The exchangers as they were, in the small problem.</summary>
    public Candidate Start { get; }

    /// <summary>Whether an answer to the small problem places its heat closely enough to be spliced in.</summary>
    public bool Admits(Candidate answer) => answer.IsBuildable && stretches.Index().All(entry =>
        answer.Piping[entry.Index].IsPiped == Start.Piping[entry.Index].IsPiped
        && answer.Points.All(point => point.MissingOf(entry.Index) <= SlackForSplice * point.GoalOf(entry.Index).Slack));

    /// <summary>Puts an answer in the place of the exchangers that were cut out. The network's points then need a tally.</summary>
    public void Splice(Candidate answer)
    {
        EditablePiping piping = whole.Piping;
        IGrouping<int, int>[] byStream = [.. Enumerable.Range(0, stretches.Length).GroupBy(stream => stretches[stream].Stream)];
        int first = whole.Exchangers;
        var orders = byStream.Where(own => piping[own.Key].IsPiped).ToDictionary(own => own.Key, own => OrderOf(own, answer, first));
        for (int exchanger = 0; exchanger < answer.Exchangers; exchanger++)
        {
            AddToWhole(answer, exchanger);
        }

        foreach ((int stream, List<(Side, Link)> order) in orders)
        {
            piping.Reorder(stream, order);
        }

        Array.ForEach(replaced, id => whole.Remove(piping.NumberOf(id)));
        foreach (int stream in orders.Keys)
        {
            Array.ForEach(whole.Points, point => point.Normalise(stream));
        }
    }

    private DesignStream NamedOf(Stretch stretch)
    {
        DesignStream stream = whole.Problem.Streams[stretch.Stream];
        return stream with
        {
            MostBranches = stretch.IsBranch ? 1 : stream.MostBranches,
            MayBePiped = false,
            Trims = stretch.IsLastIn(whole.Piping) ? stream.Trims : [],
        };
    }

    /// <summary>The stream of the small problem that a side of the network is on.</summary>
    private int StreamOf(Side side)
    {
        Seat seat = whole.Piping[side];
        return Array.FindIndex(stretches, stretch => stretch.Stream == seat.Stream && (stretch.End == 0 || seat.Position < stretch.End));
    }

    private PeriodModel ModelOf(OperatingPoint point, HashSet<int> exchangers, int rivals)
    {
        StreamGoal Piped(Stretch stretch) => whole.Piping[stretch.Stream].IsPiped ? stretch.GoalIn(point) : StreamGoal.Absent;
        StreamGoal Metered(Stretch stretch)
        {
            if (whole.Piping[stretch.Stream].IsPiped || point.CurveOf(stretch.Stream).Duty == 0)
            {
                return StreamGoal.Absent;
            }

            StreamGoal goal = point.GoalOf(stretch.Stream);
            Side[] sides = [.. whole.Piping.SidesOn(stretch.Stream)];
            double load = sides.Where(side => exchangers.Contains(side.Exchanger)).Sum(side => point.Loads[side.Exchanger]);
            double spare = goal.Required > 0 ? 0 : Math.Max(0, goal.Curve.Duty - point.TallyOf(stretch.Stream).Placed) / rivals;
            return goal with { Curve = goal.Curve.Metered(load + spare), Required = goal.Required > 0 ? load : 0 };
        }

        return point.Period with { Piped = Array.ConvertAll(stretches, Piped), Metered = Array.ConvertAll(stretches, Metered) };
    }

    private void CopyExchangers(int[] exchangers)
    {
        EditablePiping piping = whole.Piping;
        Side Own(Side side) => Side.Of(Array.BinarySearch(exchangers, side.Exchanger), side.IsHot);
        foreach (int exchanger in exchangers)
        {
            int own = Start.Add(Slot.EndOf(StreamOf(Side.Hot(exchanger))), Slot.EndOf(StreamOf(Side.Cold(exchanger))));
            foreach ((OperatingPoint small, OperatingPoint large) in Start.Points.Zip(whole.Points))
            {
                small.Loads[own] = large.Loads[exchanger];
                small[Side.Hot(own)] = large[Side.Hot(exchanger)];
                small[Side.Cold(own)] = large[Side.Cold(exchanger)];
            }
        }

        foreach ((int stream, Stretch stretch) in stretches.Index().Where(entry => piping[entry.Item.Stream].IsPiped))
        {
            Link LinkOf(Side side) => stretch.IsBranch ? Link.NewSection : piping.PlaceOf(side).Link;
            Start.Piping[stream].IsPiped = true;
            Start.Piping.Reorder(stream, [.. stretch.SidesIn(piping).ToArray().Select(side => (Own(side), LinkOf(side)))]);
        }

        foreach (OperatingPoint point in Start.Points)
        {
            point.Normalise();
            point.Tally();
        }
    }

    /// <summary>One stream's sides with those of the answer in the place of its stretches, and the old ones last, to be removed.</summary>
    private List<(Side, Link)> OrderOf(IGrouping<int, int> own, Candidate answer, int firstAdded)
    {
        EditablePiping piping = whole.Piping;
        (Side Side, Link Link)[] old = [.. piping.SidesOn(own.Key).ToArray().Select(side => (side, piping.PlaceOf(side).Link))];
        List<(Side, Link)> order = [];
        List<(Side, Link)> dropped = [];
        int position = 0;
        foreach (int stream in own)
        {
            Stretch stretch = stretches[stream];
            order.AddRange(old.AsSpan(position..stretch.Start).ToArray());
            foreach ((int index, Side side) in answer.Piping.SidesOn(stream).ToArray().Index())
            {
                Link link = !stretch.IsBranch ? answer.Piping.PlaceOf(side).Link
                    : index == 0 ? old[stretch.Start].Link
                    : piping.SeriesLinkOf(old[stretch.Start].Side);
                order.Add((Side.Of(firstAdded + side.Exchanger, side.IsHot), link));
            }

            dropped.AddRange(old.AsSpan(stretch.Start..stretch.End).ToArray().Select(entry => (entry.Side, Link.NewSection)));
            position = stretch.End;
        }

        return [.. order, .. old.AsSpan(position..), .. dropped];
    }

    private void AddToWhole(Candidate answer, int exchanger)
    {
        Stretch StretchOf(Side side) => stretches[answer.Piping.StreamOf(side)];
        Side hot = Side.Hot(exchanger);
        int added = whole.Add(Slot.EndOf(StretchOf(hot).Stream), Slot.EndOf(StretchOf(hot.Opposite).Stream));
        foreach ((OperatingPoint small, OperatingPoint large) in answer.Points.Zip(whole.Points))
        {
            large.Loads[added] = small.Loads[exchanger];
            large[Side.Hot(added)].Share = small[hot].Share * StretchOf(hot).ShareIn(large);
            large[Side.Cold(added)].Share = small[hot.Opposite].Share * StretchOf(hot.Opposite).ShareIn(large);
        }
    }
}

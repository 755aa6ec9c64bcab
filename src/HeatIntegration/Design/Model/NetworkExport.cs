using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Model;

/// <summary>Turns a candidate into a network: process exchangers first, then heaters, then coolers.</summary>
internal sealed class NetworkExport
{
    private readonly Candidate candidate;
    private readonly string[] names;

    private NetworkExport(Candidate candidate)
    {
        this.candidate = candidate;
        names = new string[candidate.Exchangers];
    }

    private EditablePiping Piping => candidate.Piping;

    public static Network From(Candidate found)
    {
        Candidate candidate = found.Clone();
        Array.ForEach(candidate.Points, ShutIdleBranches);
        candidate.DropIdleExchangers();
        return new NetworkExport(candidate).Build();
    }

    /// <summary>
    /// Drops loads that are only rounding, and gives the flow of a branch with none to those at work, which widens their approaches.
    /// </summary>
    private static void ShutIdleBranches(OperatingPoint point)
    {
        for (int exchanger = 0; exchanger < point.Loads.Length; exchanger++)
        {
            point.Loads[exchanger] = point.Loads[exchanger] > Tolerance.Placed * point.ScaleOf(exchanger) ? point.Loads[exchanger] : 0;
        }

        for (int stream = 0; stream < point.Piping.Streams; stream++)
        {
            StreamPipes pipes = point.Piping[stream];
            bool IsIdle(Run run) => pipes.SidesOf(run).ToArray().All(side => point.Loads[side.Exchanger] == 0);
            foreach (Run run in pipes.Splits ? pipes.Runs : [])
            {
                // An idle run of a nested split may still carry the flow of others.
                bool isPlainBranch = run.StartsMixed && pipes.SiblingsOf(run).ToArray().All(sibling => sibling.To == run.To);
                point.Inflows[run.Slot].Share *= isPlainBranch && IsIdle(run) ? 0 : 1;
            }
        }

        point.Normalise();
    }

    private Network Build()
    {
        HashSet<string> taken = [.. candidate.Inherited.Select(exchanger => exchanger.Name)];
        Queue<string> fresh = new(
            Enumerable.Range(1, names.Length + taken.Count).Select(number => FormattableString.Invariant($"E{number}")).Except(taken));
        var builder = new NetworkBuilder();
        foreach (int exchanger in Enumerable.Range(0, names.Length).OrderBy(RankOf))
        {
            names[exchanger] = candidate.OriginOf(exchanger)?.Name ?? fresh.Dequeue();
            builder.Exchanger(
                names[exchanger],
                candidate.StreamAt(Side.Hot(exchanger)).Name,
                candidate.StreamAt(Side.Cold(exchanger)).Name,
                loads: candidate.Points.Select(point => (point.Period.Name, point.Loads[exchanger])));
        }

        foreach ((int number, DesignStream stream) in candidate.Problem.Streams.Index())
        {
            if (!stream.IsUtility || (Piping[number].IsPiped && !Piping.SidesOn(number).IsEmpty))
            {
                builder.Route(stream.Name, RouteOf([.. Piping.SidesOn(number)], Link.NewSection));
            }
        }

        return builder.Build();
    }

    private (bool IsCooler, bool IsHeater, int HotStream, int Place) RankOf(int exchanger)
    {
        Side hot = Side.Hot(exchanger);
        Seat seat = Piping[hot];
        int place = Piping[seat.Stream].IsPiped ? seat.Position : Piping.StreamOf(hot.Opposite);
        return (candidate.StreamAt(hot.Opposite).IsUtility, candidate.StreamAt(hot).IsUtility, seat.Stream, place);
    }

    private Route RouteOf(Side[] sides, Link link)
    {
        if (sides is [var lone])
        {
            return Route.Through(names[lone.Exchanger]);
        }

        Link inner = Link.Within(link, !link.IsParallel);
        Side[][] parts = PartsOf(sides, link);
        return link.IsParallel
            ? Route.Parallel(
                parts.Select(part => candidate.Points.Aggregate(RouteOf(part, inner), (route, point) => Shared(route, point, part))))
            : Route.Series(parts.Select(part => RouteOf(part, inner)));

        Route Shared(Route branch, OperatingPoint point, Side[] part)
        {
            double whole = parts.Sum(each => FlowThrough(point, each, inner));
            return branch.WithShare(whole > 0 ? FlowThrough(point, part, inner) / whole : 1.0 / parts.Length, point.Period.Name);
        }
    }

    private double FlowThrough(OperatingPoint point, Side[] sides, Link link) => sides is [var lone]
        ? point[lone].Share
        : PartsOf(sides, link)
            .Take(link.IsParallel ? int.MaxValue : 1)
            .Sum(part => FlowThrough(point, part, Link.Within(link, !link.IsParallel)));

    private Side[][] PartsOf(Side[] sides, Link link)
    {
        int[] starts =
        [
            .. Enumerable.Range(0, sides.Length).Where(index => index == 0 || Piping.PlaceOf(sides[index]).Link == link),
            sides.Length,
        ];
        return [.. starts.Zip(starts.Skip(1), (start, end) => sides[start..end])];
    }
}

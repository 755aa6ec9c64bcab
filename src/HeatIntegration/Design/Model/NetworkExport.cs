using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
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
        Trim.AddLacking(candidate);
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
            foreach (ref readonly Run run in pipes.Splits ? pipes.Runs : [])
            {
                point.Inflows[run.Slot].Share *= IsIdleBranch(point, pipes, run) ? 0 : 1;
            }
        }

        point.Normalise();
    }

    /// <summary>An idle run of a nested split is none, as it may still carry the flow of others.</summary>
    private static bool IsIdleBranch(OperatingPoint point, StreamPipes pipes, in Run run)
    {
        bool isIdle = run.StartsMixed;
        foreach (Side side in pipes.SidesOf(run))
        {
            isIdle &= point.Loads[side.Exchanger] == 0 && point.Piping.FittingOf(side.Exchanger) is not PlainPipe;
        }

        foreach (ref readonly Run sibling in pipes.SiblingsOf(run))
        {
            isIdle &= sibling.To == run.To;
        }

        return isIdle;
    }

    private Network Build()
    {
        HashSet<string> taken = [.. candidate.Inherited.Select(exchanger => exchanger.Name)];
        Queue<string> fresh = new(
            Enumerable.Range(1, names.Length + taken.Count).Select(number => FormattableString.Invariant($"E{number}")).Except(taken));
        List<Exchanger> exchangers = [];
        foreach (int exchanger in Enumerable.Range(0, names.Length).OrderBy(RankOf))
        {
            if (Piping.FittingOf(exchanger) is PlainPipe)
            {
                names[exchanger] = FormattableString.Invariant($"Pipe {Piping.IdOf(exchanger).Serial - candidate.Inherited.Length + 1}");
                continue;
            }
            names[exchanger] = candidate.OriginOf(exchanger)?.Name ?? fresh.Dequeue();
            string hot = candidate.StreamAt(Side.Hot(exchanger)).Name;
            string cold = candidate.StreamAt(Side.Cold(exchanger)).Name;
            Exchanger equipment = Piping.FittingOf(exchanger)?.Equipment.WithSides(hot, cold) ?? New(exchanger, hot, cold);
            exchangers.Add(equipment.WithOperation(ByPeriod(point => point.Loads[exchanger]), equipment.BypassSide, null));
        }

        return new(exchangers, Enumerable.Range(0, Piping.Streams).SelectMany(PipesOf));
    }

    private Exchanger New(int exchanger, string hot, string cold)
    {
        var plain = new Exchanger(names[exchanger], hot, cold);
        if (candidate.TypeOf(exchanger) is not { } type)
        {
            return plain;
        }

        CapitalLaw law = candidate.Problem.Prices.LawFor(type) ?? CapitalLaw.Free;
        return plain.WithType(type.Name)
            .WithShells(Math.Max(1, Size.Of(candidate, exchanger, candidate.Points, law, double.PositiveInfinity).Shells));
    }

    private Dictionary<string, double> ByPeriod(Func<OperatingPoint, double> figure) =>
        candidate.Points.ToDictionary(point => point.Period.Name, figure, StringComparer.Ordinal);

    private (bool IsCooler, bool IsHeater, int HotStream, int Place) RankOf(int exchanger)
    {
        Side hot = Side.Hot(exchanger);
        Seat seat = Piping[hot];
        int place = Piping[seat.Stream].IsPiped ? seat.Position : Piping.StreamOf(hot.Opposite);
        return (candidate.StreamAt(hot.Opposite).IsUtility, candidate.StreamAt(hot).IsUtility, seat.Stream, place);
    }

    private List<Pipe> PipesOf(int stream)
    {
        DesignStream named = candidate.Problem.Streams[stream];
        Run[] runs = [.. Piping[stream].Runs];
        List<Pipe> pipes = runs.Length == 0 && !named.IsUtility ? [new(named.Name, Pipe.Supply, Pipe.Target, ByPeriod(_ => 1))] : [];
        Dictionary<int, string> nodes = NodesOf(stream, runs);
        foreach (Run run in runs)
        {
            Dictionary<string, double> shares =
                ByPeriod(point => point.TallyOf(stream).Flow is > 0 and var flow ? point.Inflows[run.Slot].Share / flow : 0);
            string[] stops = [.. ExchangersOn(stream, run).Prepend(nodes[run.From]).Append(nodes[run.To]).Distinct()];
            pipes.AddRange(stops.Zip(stops.Skip(1), (from, to) => new Pipe(named.Name, from, to, shares)));
        }

        return pipes;
    }

    private string[] ExchangersOn(int stream, Run run) =>
        Array.ConvertAll(Piping[stream].SidesOf(run).ToArray(), side => names[side.Exchanger]);

    /// <summary>
    /// A junction needs a name of its own only where branches both meet and part. Any other is an end, or an exchanger's.
    /// </summary>
    private Dictionary<int, string> NodesOf(int stream, Run[] runs)
    {
        int named = 0;
        string Fresh() => FormattableString.Invariant($"M{++named}") is var name && names.Contains(name) ? Fresh() : name;
        string NodeOf(int junction) =>
            (Array.FindAll(runs, run => run.To == junction), Array.FindAll(runs, run => run.From == junction)) switch
            {
                ([], _) => Pipe.Supply,
                (_, []) => Pipe.Target,
                ([var arriving], _) => ExchangersOn(stream, arriving)[^1],
                (_, [var leaving]) => ExchangersOn(stream, leaving)[0],
                _ => Fresh(),
            };
        return runs.SelectMany(run => new[] { run.From, run.To }).Distinct().Order().ToDictionary(junction => junction, NodeOf);
    }
}

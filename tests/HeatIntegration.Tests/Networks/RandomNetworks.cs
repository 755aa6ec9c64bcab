using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks;

/// <summary>Valid networks for <see cref="RandomProblems"/>, with splits, cross-pipes and piped utilities. Their loads come from trial against the check, not from a search.</summary>
internal static class RandomNetworks
{
    public static Network For(Problem problem, int seed, bool splits = true)
    {
        var random = new Random(seed);
        Stream[] streams = [.. problem.Periods.SelectMany(period => period.Streams).DistinctBy(stream => stream.Name)];
        IEnumerable<string> Side(StreamKind kind) =>
            streams.Where(stream => stream.Kind == kind).Select(stream => stream.Name).Concat(problem.Utilities.Where(utility => utility.Kind == kind && utility.Name is not ("Steam" or "Water")).Select(utility => utility.Name));
        int Processes(StreamPair pair) => streams.Count(stream => stream.Name == pair.Hot || stream.Name == pair.Cold);
        Exchanger[] inner =
        [
            .. Side(StreamKind.Hot).SelectMany(_ => Side(StreamKind.Cold), (hot, cold) => new StreamPair(hot, cold))
                .Where(pair => !problem.ForbiddenMatches.Contains(pair) && random.Next(8) < 3 * Processes(pair))
                .Select((pair, index) => new Exchanger($"E{index + 1}", pair.Hot, pair.Cold)),
        ];
        Exchanger[] trims = [.. streams.Select(stream => stream.Kind == StreamKind.Hot ? new Exchanger("T" + stream.Name, stream.Name, "Water") : new("T" + stream.Name, "Steam", stream.Name))];
        string[] Met(string name) => [.. inner.Where(exchanger => exchanger.Hot == name || exchanger.Cold == name).Select(exchanger => exchanger.Name).OrderBy(_ => random.Next())];
        IEnumerable<Pipe> pipes = streams.SelectMany(stream => Lay(problem, stream.Name, [Pipe.Supply, .. Met(stream.Name), "T" + stream.Name, Pipe.Target], splits ? 2 : 0, random));
        if (splits && seed % 3 == 0 && Met("Oil") is { Length: > 0 } oiled)
        {
            pipes = pipes.Concat(Lay(problem, "Oil", [Pipe.Supply, .. oiled, Pipe.Target], 0, random));
        }

        return problem.Periods.Aggregate(new Network([.. inner, .. trims], pipes), (network, period) => Load(problem.WithPeriods([period]), network, inner, random));
    }

    /// <summary>A chain through the nodes, and pipes that jump ahead on it, short of the last two.</summary>
    private static IEnumerable<Pipe> Lay(Problem problem, string stream, string[] nodes, int jumps, Random random)
    {
        HashSet<(int From, int To)> links = [.. Enumerable.Range(0, nodes.Length - 1).Select(node => (node, node + 1))];
        for (int jump = 0; jump < jumps && nodes.Length > 4; jump++)
        {
            int from = random.Next(nodes.Length - 4);
            links.UnionWith([(from, from + 2), (from + 1, nodes.Length - 2)]);
            if (random.Next(3) > 0 && links.Count(link => link.To == from + 2) > 1)
            {
                links.Remove((from + 1, from + 2));
            }
        }

        Dictionary<(int From, int To), Dictionary<string, double>> shares = links.Order().ToDictionary(link => link, _ => new Dictionary<string, double>());
        foreach (string period in problem.Periods.Select(period => period.Name))
        {
            double[] flows = [1, .. new double[nodes.Length - 1]];
            foreach (IGrouping<int, (int From, int To)> leaving in links.Order().GroupBy(link => link.From))
            {
                double[] weights = [.. leaving.Select(_ => 0.2 + random.NextDouble())];
                foreach (((int From, int To) link, double weight) in leaving.Zip(weights))
                {
                    flows[link.To] += shares[link][period] = flows[link.From] * weight / weights.Sum();
                }
            }
        }

        return [.. shares.Select(entry => new Pipe(stream, nodes[entry.Key.From], nodes[entry.Key.To], entry.Value))];
    }

    private static Network Load(Problem alone, Network network, Exchanger[] inner, Random random)
    {
        Period period = alone.Periods[0];
        double Left(Stream stream) =>
            stream.RequiredDuty - network.Graphs.ExchangersOf[stream.Name].Sum(index => network.Exchangers[index].LoadIn(period.Name));
        foreach (Exchanger exchanger in inner.OrderBy(_ => random.Next()))
        {
            double most = period.Streams.Where(stream => stream.Name == exchanger.Hot || stream.Name == exchanger.Cold).Select(Left).DefaultIfEmpty().Min();
            network = Enumerable.Range(0, most > 1e-6 ? 5 : 0)
                .Select(halvings => network.WithLoad(exchanger.Name, period.Name, most / (1 << halvings)))
                .FirstOrDefault(trial => NetworkChecker.Check(alone, trial).Violations.All(violation => violation.Kind == ViolationKind.HeatBalance), network);
        }

        return period.Streams.Aggregate(network, (loaded, stream) => loaded.WithLoad("T" + stream.Name, period.Name, Left(stream) > 1e-9 ? Left(stream) : 0));
    }
}

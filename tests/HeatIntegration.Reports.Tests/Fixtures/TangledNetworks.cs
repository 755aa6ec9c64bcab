using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Tests.Fixtures;

/// <summary>Well-formed piping of the worst kind: cross-pipes, conflicting orders, piped utilities, shut branches, absent streams and long names. Its loads meet no target.</summary>
internal static class TangledNetworks
{
    private static readonly string[] Periods = ["Summer", "Winter", "Start-up"];

    public static SynthesisResult Make(int seed)
    {
        var random = new Random(seed);
        string[] Names(string kind) => [.. Enumerable.Range(1, random.Next(1, 5)).Select(index => random.Next(4) == 0 ? $"{kind} from the second evaporator of line {index}" : $"{kind[0]}{index}")];
        (string[] hot, string[] cold) = (Names("Hot"), Names("Cold"));
        ProblemBuilder builder = new ProblemBuilder(10).HotUtility("Oil", 400, 380, 80).ColdUtility("Water", 10, 20, 10);
        foreach (string period in Periods)
        {
            builder.Period(period);
            Array.ForEach(hot, name => builder.Hot(name, random.Next(150, 300), random.Next(40, 100), random.Next(20, 90)));
            Array.ForEach(cold, name => builder.Cold(name, random.Next(30, 120), random.Next(160, 320), period == Periods[2] && name == cold[0] ? 0 : random.Next(20, 90)));
        }

        List<Exchanger> exchangers = [.. Enumerable.Range(1, random.Next(1, 14)).Select(index => MakeExchanger(random, index, hot, cold))];
        string[] piped = [.. hot, .. cold, .. random.Next(2) == 0 ? new[] { "Oil", "Water" } : []];
        var network = new Network(exchangers, piped.SelectMany(stream => MakePipes(random, stream, exchangers)));
        Problem problem = builder.Build();
        return SynthesisResult.From(NetworkChecker.Check(problem, network, UtilityTargeter.Target(problem)));
    }

    private static Exchanger MakeExchanger(Random random, int index, string[] hot, string[] cold)
    {
        int kind = random.Next(6);
        StreamKind? side = kind > 3 ? (StreamKind)random.Next(2) : null;
        return new(
            random.Next(5) == 0 ? $"Preheater {index}" : $"E{index}",
            kind == 0 ? "Oil" : hot[random.Next(hot.Length)],
            kind == 1 ? "Water" : cold[random.Next(cold.Length)],
            Periods.ToDictionary(period => period, _ => random.Next(5) == 0 ? 0 : 400 * random.NextDouble()),
            10,
            side,
            side is null ? null : Periods.ToDictionary(period => period, _ => random.NextDouble() / 2));
    }

    private static IEnumerable<Pipe> MakePipes(Random random, string stream, List<Exchanger> exchangers)
    {
        string[] inner = [.. exchangers.Where(unit => unit.Hot == stream || unit.Cold == stream).Select(unit => unit.Name), .. Enumerable.Range(0, random.Next(3)).Select(index => $"J{index}")];
        random.Shuffle(inner);
        string[] ends = [Pipe.Supply, .. inner, Pipe.Target];
        SortedSet<(int From, int To)> links = [];
        for (int end = 1; end < ends.Length; end++)
        {
            links.Add((random.Next(3) == 0 ? random.Next(end) : end - 1, end));
        }

        for (int end = 0; end < ends.Length - 1; end++)
        {
            if (!links.Any(link => link.From == end) || random.Next(8) == 0)
            {
                links.Add((end, random.Next(end + 1, ends.Length)));
            }
        }

        double[] flows = new double[ends.Length];
        flows[0] = 1;
        foreach ((int from, int to) in links)
        {
            double share = flows[from] / links.Count(link => link.From == from);
            flows[to] += share;
            yield return new(stream, ends[from], ends[to], Periods.ToDictionary(period => period, _ => share));
        }
    }
}

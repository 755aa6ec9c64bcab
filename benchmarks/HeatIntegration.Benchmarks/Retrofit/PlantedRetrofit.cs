using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Retrofit;

/// <summary>A plant with a known retrofit: a design less some of its process exchangers, with heaters and coolers in their place.</summary>
/// <param name="Plant">The sized network that is left.</param>
/// <param name="TakenOut">How many exchangers it lacks.</param>
/// <param name="CostPutBack">A year's utilities and new capital, were they put back.</param>
internal sealed record PlantedRetrofit(Network Plant, int TakenOut, double CostPutBack)
{
    /// <summary>Null where the design has too few process exchangers, or what is left fails the check.</summary>
    public static PlantedRetrofit? From(SynthesisResult design, int count, Random random)
    {
        (Problem problem, Network network) = (design.Problem, design.Network!);
        bool IsProcess(Exchanger unit) => problem.Utilities.All(utility => utility.Name != unit.Hot && utility.Name != unit.Cold);
        Exchanger[] taken = [.. network.Exchangers.Where(IsProcess).OrderBy(_ => random.Next()).Take(count)];
        List<Exchanger> units = [.. network.Exchangers.Except(taken)];

        // Where an exchanger was, a junction of another name is left.
        string End(string name) => taken.Any(unit => unit.Name == name) ? $"was {name}" : name;
        List<Pipe> pipes = [.. network.Pipes.Select(pipe => new Pipe(pipe.Stream, End(pipe.From), End(pipe.To), pipe.Shares))];
        foreach (Exchanger unit in taken)
        {
            Serve(problem, units, pipes, unit, StreamKind.Hot);
            Serve(problem, units, pipes, unit, StreamKind.Cold);
        }

        Network needed = NetworkSizer.Size(problem, new Network(units, pipes).WithSharesFor(problem)).Network;
        if (taken.Length < count || !needed.IsSized || !NetworkChecker.Check(problem, needed).IsValid)
        {
            return null;
        }

        IEnumerable<Exchanger> sized =
            units.Zip(needed.Exchangers, (unit, least) => unit.WithArea(Math.Max(unit.Area ?? 0, least.Area!.Value)));
        double capital = design.Cost!.Exchangers.Where(charge => End(charge.Name) != charge.Name).Sum(charge => charge.AnnualCost);
        return new(new(sized, needed.Pipes), count, design.Cost.AnnualUtilityCost + capital);
    }

    /// <summary>Gives the load of one side to the heater or cooler in which its stream ends, or to a new one there.</summary>
    private static void Serve(Problem problem, List<Exchanger> units, List<Pipe> pipes, Exchanger taken, StreamKind side)
    {
        bool isHot = side == StreamKind.Hot;
        string stream = isHot ? taken.Hot : taken.Cold;
        string utility = problem.Utilities.Where(each => each.Kind != side).MaxBy(each => isHot ? -each.Supply : each.Supply)!.Name;
        (string hot, string cold) = isHot ? (stream, utility) : (utility, stream);
        List<Pipe> last = pipes.FindAll(pipe => pipe.Stream == stream && pipe.To == Pipe.Target);
        Exchanger? end = last is [var only] ? units.Find(unit => unit.Name == only.From && (unit.Hot, unit.Cold) == (hot, cold)) : null;
        if (end is null)
        {
            end = new($"End of {stream}", hot, cold);
            pipes.RemoveAll(last.Contains);
            pipes.AddRange(
                [.. last.Select(pipe => new Pipe(stream, pipe.From, end.Name, pipe.Shares)), new(stream, end.Name, Pipe.Target)]);
        }

        var loads = problem.Periods.ToDictionary(period => period.Name, period => end.LoadIn(period.Name) + taken.LoadIn(period.Name));
        units.Remove(end);
        units.Add(new(end.Name, hot, cold, loads, end.Area));
    }
}

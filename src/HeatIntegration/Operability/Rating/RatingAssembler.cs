using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Sizing;

namespace HeatIntegration.Operability;

/// <summary>Puts the runs of single periods together into one network, each exchanger with one bypass for them all.</summary>
internal static class RatingAssembler
{
    public static Rating Assemble(Problem problem, Network network, IEnumerable<PeriodRun> rated, StopReason stopReason, Faults faults)
    {
        PeriodRun[] runs = [.. rated];
        var sides = new StreamKind?[network.Exchangers.Length];
        foreach ((int index, Exchanger exchanger) in network.Exchangers.Index().Where(entry => entry.Item.Area is not null))
        {
            StreamKind? side = sides[index] = BypassSetter.ChooseSide([.. runs.Where(run => run.IsOperable).Select(run => run.Bypasses[index])], exchanger.BypassSide);
            runs = [.. runs.Select(run => run.IsOperable && run.Bypasses[index].On(side) is null ? Overrun(run, exchanger) : run)];
        }

        PeriodRun[] operable = [.. runs.Where(run => run.IsOperable)];
        Dictionary<string, double> ByName(Func<PeriodRun, double> figure) =>
            runs.ToDictionary(run => run.Period.Name, figure, StringComparer.Ordinal);
        IEnumerable<Exchanger> exchangers = network.Exchangers.Select((exchanger, index) => exchanger.WithOperation(
            ByName(run => run.Settings.Loads[index]),
            sides[index],
            BypassSetter.Shares(operable.Select(run => run.Period.Name), [.. operable.Select(run => run.Bypasses[index])], sides[index])));
        IEnumerable<Pipe> pipes =
            network.Pipes.Select((pipe, index) => new Pipe(pipe.Stream, pipe.From, pipe.To, ByName(run => run.Settings.Shares[index])));
        double hours = problem.HoursPerYear / problem.Periods.Sum(period => period.Duration);
        PeriodRating RatingOf(PeriodRun run) =>
            new(run.Period, hours * run.Period.Duration, run.Cost, run.Utilities, run.Misses, run.IsProven);
        return new(problem, [.. runs.Select(RatingOf)], new(exchangers, pipes), stopReason) { Warnings = faults.Messages };
    }

    private static PeriodRun Overrun(PeriodRun run, Exchanger exchanger) => run with
    {
        IsProven = false,
        Misses = [new(exchanger.Hot, 0, 0, new(LimitKind.Bypass, exchanger.Name, $"the bypass of exchanger '{exchanger.Name}', which cannot turn it down to its load"))],
    };
}

using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Design.Starts;

/// <summary>
/// Makes any series-parallel network a start for the searches. Its exchangers keep their names and areas as their origins.
/// </summary>
internal static class NetworkImport
{
    /// <summary>A repaired candidate, which need not serve every period; null where the network has cross-pipes.</summary>
    /// <param name="network">Well formed, on the table's streams. A period for which it has no loads is run within its areas.</param>
    /// <param name="table">Numbers the streams.</param>
    /// <param name="problem">Made by that table.</param>
    /// <param name="deadline">For the running of such periods.</param>
    public static Candidate? To(Network network, StreamTable table, DesignProblem problem, Deadline deadline)
    {
        var standing = new StandingNetwork(table.Problem, network);
        var candidate = new Candidate(problem) { Inherited = network.Exchangers };
        foreach (Exchanger exchanger in network.Exchangers)
        {
            candidate.Add(Slot.EndOf(table.NumberOf(exchanger.Hot)), Slot.EndOf(table.NumberOf(exchanger.Cold)));
        }

        foreach ((int stream, DesignStream named) in problem.Streams.Index())
        {
            if (standing.Piping.NumberOf(named.Name) is { } number && standing.Piping[number].IsPiped)
            {
                if (Reduce(standing.Piping[number]) is not { } whole)
                {
                    return null;
                }

                candidate.Piping.SetPiped(stream, true);
                candidate.Piping.Reorder(stream, [.. whole.Flatten(Link.NewSection, Link.NewSection)]);
            }
        }

        var program = new StepProgram(deadline);
        foreach (OperatingPoint point in candidate.Points)
        {
            var period = new StandingPeriod(standing, table.Problem.Periods.First(listed => listed.Name == point.Period.Name));
            OperatingPoint running = StartingPoints.Carried(period, point.Period.Name)
                ?? new PeriodSearch(period, Goal.LeastCost, program, deadline).From().Best;
            running.Loads.CopyTo(point.Loads);
            running.Inflows[..point.Inflows.Length].CopyTo(point.Inflows);
            point.Normalise();
            Repair.Apply(point);
        }

        return candidate;
    }

    /// <summary>Joins runs in parallel and in series until one is left; null if that cannot be done.</summary>
    private static Stretch? Reduce(StreamPipes pipes)
    {
        Stretch Lone(Side side) => new(0, 0, [], Side: side);
        List<Stretch> stretches =
        [
            .. pipes.Runs.ToArray().Select(run => new Stretch(run.From, run.To, [.. pipes.SidesOf(run).ToArray().Select(Lone)])),
        ];
        for (int before = 0; stretches.Count > 1 && stretches.Count != before;)
        {
            before = stretches.Count;
            stretches = [.. stretches.GroupBy(stretch => (stretch.From, stretch.To)).Select(InParallel)];
            foreach (int junction in stretches.Select(stretch => stretch.To).ToArray())
            {
                if (stretches.FindAll(stretch => stretch.To == junction) is [var first]
                    && stretches.FindAll(stretch => stretch.From == junction) is [var second])
                {
                    stretches.Remove(second);
                    stretches[stretches.IndexOf(first)] = new(first.From, second.To, [first, second]);
                }
            }
        }

        return stretches is [var whole] ? whole : null;
    }

    private static Stretch InParallel(IGrouping<(int From, int To), Stretch> branches) =>
        branches.Count() == 1 ? branches.First() : new(branches.Key.From, branches.Key.To, [.. branches], IsParallel: true);

    /// <summary>
    /// One side, or stretches in series or in parallel. A plain pipe has no sides, so its flow goes to the branches beside it.
    /// </summary>
    private sealed record Stretch(int From, int To, Stretch[] Parts, bool IsParallel = false, Side? Side = null)
    {
        /// <summary>Its sides in order, the first with the link that leads to it.</summary>
        public List<(Side Side, Link Link)> Flatten(Link leading, Link outer)
        {
            List<(Side, Link)> sides = Side is { } lone ? [(lone, leading)] : [];
            Link own = Link.Within(outer, IsParallel);
            foreach (Stretch part in Parts)
            {
                sides.AddRange(part.Flatten(sides.Count == 0 ? leading : own, own));
            }

            return sides;
        }
    }
}

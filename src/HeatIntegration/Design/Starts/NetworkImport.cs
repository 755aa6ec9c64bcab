using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Design.Starts;

/// <summary>
/// Makes any network a start for the searches. Its exchangers keep their numbers, and their names and areas as their origins.
/// </summary>
internal sealed class NetworkImport
{
    private readonly StandingNetwork standing;
    private readonly StreamTable table;
    private readonly Candidate candidate;

    /// <summary>Each run of the network that has no exchanger, by its slot there, and the side that stands for it here.</summary>
    private readonly List<(int Slot, Side Side)> plainPipes = [];

    private NetworkImport(Network network, StreamTable table, DesignProblem problem)
    {
        standing = new(table.Problem, network);
        this.table = table;
        candidate = new(problem) { Inherited = network.Exchangers };
    }

    /// <summary>A repaired candidate, which need not serve every period; null where a plain pipe has no utility to stand on.</summary>
    /// <param name="network">Well formed, on the table's streams. A period for which it has no loads is run within its areas.</param>
    /// <param name="table">Numbers the streams.</param>
    /// <param name="problem">Made by that table.</param>
    /// <param name="deadline">For the running of such periods.</param>
    public static Candidate? To(Network network, StreamTable table, DesignProblem problem, Deadline deadline)
    {
        var import = new NetworkImport(network, table, problem);
        foreach (Exchanger exchanger in network.Exchangers)
        {
            import.candidate.Add(Slot.EndOf(table.NumberOf(exchanger.Hot)), Slot.EndOf(table.NumberOf(exchanger.Cold)));
        }

        if (!Enumerable.Range(0, problem.Streams.Length).All(import.TryLay))
        {
            return null;
        }

        var program = new StepProgram(deadline);
        Array.ForEach(import.candidate.Points, point => import.Run(point, program, deadline));
        return import.candidate;
    }

    private StreamPipes? PipesOf(int stream) =>
        standing.Piping.NumberOf(table.Streams[stream].Name) is { } number && standing.Piping[number].IsPiped
            ? standing.Piping[number]
            : null;

    private bool TryLay(int stream)
    {
        if (PipesOf(stream) is not { } pipes)
        {
            return true;
        }

        bool isHot = table.Streams[stream].IsHot;
        int utility = Enumerable.Range(0, table.Streams.Length)
            .FirstOrDefault(other => table.Streams[other].IsUtility && table.Streams[other].IsHot != isHot && PipesOf(other) is null, -1);
        Run[] runs = [.. pipes.Runs];
        bool IsPlain(Run run) => run.Start == run.End && !run.IsWhole;
        if (utility < 0 && runs.Any(IsPlain))
        {
            return false;
        }

        Side AddPlainPipe(Run run)
        {
            int added = candidate.Add(Slot.EndOf(Math.Min(stream, utility)), Slot.EndOf(Math.Max(stream, utility)));
            candidate.Piping.Fit(added, new PlainPipe());
            plainPipes.Add((run.Slot, Side.Of(added, isHot)));
            return Side.Of(added, isHot);
        }

        SectionReducer.Lay(
            candidate.Piping,
            stream,
            Array.ConvertAll(runs, run => (run, IsPlain(run) ? [AddPlainPipe(run)] : pipes.SidesOf(run).ToArray())));
        return true;
    }

    private void Run(OperatingPoint point, StepProgram program, Deadline deadline)
    {
        var period = new StandingPeriod(standing, table.Problem.Periods.First(listed => listed.Name == point.Period.Name));
        OperatingPoint running = StartingPoints.Carried(period, point.Period.Name)
            ?? new PeriodSearch(period, Goal.LeastCost, program, deadline).From().Best;
        running.Loads.CopyTo(point.Loads);
        running.Inflows[..standing.Piping.Sides].CopyTo(point.Inflows);
        plainPipes.ForEach(pipe => point[pipe.Side] = running.Inflows[pipe.Slot]);
        StartingPoints.WithFlowsForLoads(point).Normalise();
        Repair.Apply(point);
    }
}

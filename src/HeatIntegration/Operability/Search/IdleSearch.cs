using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Operability.Search;

/// <summary>Branches on which exchangers are idle, under a convex relaxation, to better a point or prove that nothing does.</summary>
/// <remarks>Without splits, kinks or piped utilities the relaxation is the network itself, and the search is complete. Not thread-safe.</remarks>
internal sealed class IdleSearch
{
    /// <summary>Where the relaxation is loose, its answers are only hints, and a few are enough.</summary>
    private const int MostHints = 3;

    private readonly Flowsheet sheet;
    private readonly Descent descent;
    private readonly ScaledProgram program;
    private readonly Deadline deadline;
    private readonly Func<OperatingPoint, int[], OperatingPoint> realise;
    private readonly long lastWork;
    private int hints;

    /// <summary>Prepares a search.</summary>
    /// <param name="model">The period.</param>
    /// <param name="goal">What to make least.</param>
    /// <param name="program">The workspace.</param>
    /// <param name="deadline">When to give up.</param>
    /// <param name="best">The point to better.</param>
    /// <param name="realise">Finds a real point from a relaxed one and the exchangers that it holds idle.</param>
    public IdleSearch(PeriodModel model, Goal goal, ScaledProgram program, Deadline deadline, OperatingPoint best, Func<OperatingPoint, int[], OperatingPoint> realise)
    {
        (sheet, this.program, this.deadline, Best, this.realise) = (new(model, goal, isRelaxed: true), program, deadline, best, realise);
        descent = new(sheet, program, deadline);
        lastWork = program.Work + ScaledProgram.FixedEffort;
        foreach ((int exchanger, Coupling? coupling) in model.Couplings.Index())
        {
            bool neverShuts = coupling is { IsConvex: true } && coupling.Hot.Stream.Target - coupling.Cold.Stream.Target >= coupling.Approach;
            sheet.Services[exchanger] = coupling is null ? Service.Idle : neverShuts ? Service.Limited : Service.Unlimited;
        }
    }

    public OperatingPoint Best { get; private set; }

    /// <summary>With a merit above this, a branch holds no cheaper point, or for a best that misses, no operable one.</summary>
    private double Cutoff => Best.IsOperable ? Best.Cost - Tolerance.Balance : OperatingPoint.MissWeight * Tolerance.Miss * sheet.Model.Streams.Length;

    /// <summary>Returns whether <see cref="Best"/> is proven: the cheapest if it is operable, and if not, that nothing is.</summary>
    public bool Run()
    {
        if (sheet.Goal == Goal.Operable && Best.IsOperable)
        {
            return true;
        }

        if (hints >= MostHints || program.Work > lastWork || deadline.IsOver)
        {
            return false;
        }

        OperatingPoint point = descent.Run(Best.Unloaded());
        double bound = descent.Bound;
        if (bound >= Cutoff)
        {
            return true;
        }

        if (MostOverloaded(point) is not { } exchanger)
        {
            OperatingPoint found = realise(point, [.. Enumerable.Range(0, point.Loads.Length).Where(index => sheet.Services[index] == Service.Idle)]);
            Best = found.Beats(Best) ? found : Best;
            bool isClosed = sheet.Goal == Goal.Operable ? Best.IsOperable : bound >= Cutoff;
            hints += isClosed ? 0 : 1;
            return isClosed;
        }

        sheet.Services[exchanger] = Service.Limited;
        bool isProven = Run();
        sheet.Services[exchanger] = Service.Idle;
        isProven &= Run();
        sheet.Services[exchanger] = Service.Unlimited;
        return isProven || (sheet.Goal == Goal.Operable && Best.IsOperable);
    }

    private int? MostOverloaded(OperatingPoint point)
    {
        sheet.Trace(point);
        (int? worst, double largest) = (null, Tolerance.Placed);
        foreach ((int exchanger, Coupling? coupling) in sheet.Model.Couplings.Index())
        {
            if (coupling is { IsConvex: true } && sheet.Services[exchanger] == Service.Unlimited
                && (point.Loads[exchanger] - sheet.CapacityOf(exchanger, point).Most()) / coupling.Scale is var excess && excess > largest)
            {
                (worst, largest) = (exchanger, excess);
            }
        }

        return worst;
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Operability.Search;

/// <summary>Improves a point by successive linear programs in a trust region, until no small change gains. Not thread-safe.</summary>
internal sealed class Descent(Flowsheet sheet, ScaledProgram program, Deadline deadline)
{
    private const int MostSteps = 80, MostCorrections = 3, MostReleases = 6;
    private const double SmallestRadius = 1e-8;

    /// <summary>A gain in merit that is not worth a step.</summary>
    private const double Negligible = Tolerance.Balance / 5;

    /// <summary>Kelvin. An idle exchanger with less to spare may be holding the others back.</summary>
    private const double NearlyShut = 1e-3;

    private readonly Stepper stepper = new(sheet, program);

    public Flowsheet Sheet => sheet;

    /// <summary>On a relaxed flowsheet, a merit that no point with the same services can beat.</summary>
    public double Bound { get; private set; }

    /// <summary>Descends from a copy of the start.</summary>
    public OperatingPoint Run(OperatingPoint start)
    {
        Bound = double.NegativeInfinity;
        OperatingPoint point = Converge(sheet.Settle(start.Copy()));
        for (int round = 0; round < MostReleases && !sheet.IsRelaxed && !IsDone(point); round++)
        {
            int[] blocking = Blocking(point);
            if (blocking.Length == 0 || Without(blocking, point) is var freer && !(freer.Merit < point.Merit - Negligible))
            {
                break;
            }

            point = Converge(freer);
        }

        return point;
    }

    /// <summary>Descends with some exchangers held idle, so that the others need not keep their approaches.</summary>
    public OperatingPoint Without(int[] exchangers, OperatingPoint start)
    {
        Array.ForEach(exchangers, exchanger => sheet.Services[exchanger] = Service.Idle);
        OperatingPoint point = Converge(sheet.Settle(start.Copy()));
        Array.ForEach(exchangers, exchanger => sheet.Services[exchanger] = Service.Limited);
        return point;
    }

    /// <summary>The limits that keep a point from being better, each with its worth.</summary>
    public (int Exchanger, int Limit, double Worth)[] BindingAt(OperatingPoint point)
    {
        const double Near = 1e-2;
        stepper.Solve(point, Near);
        return [.. stepper.Binding];
    }

    private bool IsDone(OperatingPoint point) => deadline.IsOver || (sheet.Goal == Goal.Operable && point.Merit <= Negligible);

    private int[] Blocking(OperatingPoint point)
    {
        sheet.Trace(point);
        return
        [
            .. Enumerable.Range(0, point.Loads.Length).Where(exchanger =>
                sheet.Model.Couplings[exchanger] is { } coupling
                && point.Loads[exchanger] <= Tolerance.Placed * coupling.Scale
                && sheet.CapacityOf(exchanger, point) is { IsOpen: true, Gate: < NearlyShut }),
        ];
    }

    private OperatingPoint Converge(OperatingPoint point)
    {
        double radius = 1;
        for (int step = 0; step < MostSteps && radius > SmallestRadius && !IsDone(point); step++)
        {
            double promised = Promise(point, radius);
            double worthwhile = Negligible + (1e-5 * OperatingPoint.MissWeight * point.TotalMiss);
            if (sheet.IsRelaxed)
            {
                // Tangents overstate a convex set, and a step gains no more than in proportion to its radius.
                Bound = Math.Max(Bound, point.Merit - (program.CertifiedGain() / radius));
            }

            if (promised <= worthwhile)
            {
                break;
            }

            OperatingPoint trial = Correct(stepper.Apply(point), point, promised, radius);
            double gained = Gain(point, trial);
            point = gained > 0 ? trial : point;
            radius = gained > promised / 2 ? Math.Min(1, 2 * radius) : gained > promised / 5 ? radius : radius / 4;
            if (point.Merit - Bound <= worthwhile)
            {
                break;
            }
        }

        return point;
    }

    private double Promise(OperatingPoint point, double radius) =>
        stepper.Solve(point, radius, sheet.Goal == Goal.Operable ? point.Merit - (Negligible / 100) : double.PositiveInfinity);

    /// <summary>A step along a curved limit leaves a small miss that outweighs its gain, and shorter steps put that right.</summary>
    private OperatingPoint Correct(OperatingPoint trial, OperatingPoint from, double promised, double radius)
    {
        for (int round = 0; round < MostCorrections && Gain(from, trial) <= promised / 2 && !deadline.IsOver; round++)
        {
            radius /= 8;
            if (Promise(trial, radius) <= Negligible || stepper.Apply(trial) is var corrected && !corrected.Beats(trial))
            {
                break;
            }

            trial = corrected;
        }

        return trial;
    }

    private static double Gain(OperatingPoint from, OperatingPoint to) => from.IsOperable && !to.IsOperable ? 0 : from.Merit - to.Merit;
}

using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>Names, for each stream that a point leaves short, the nearest limit whose easing would place more heat.</summary>
internal sealed class MissExplainer
{
    private readonly Flowsheet sheet;
    private readonly PeriodModel model;
    private readonly OperatingPoint point;
    private readonly ILookup<int, (int Exchanger, int Limit, double Worth)> binding;

    /// <summary>Without time for a linear program, every limit that is reached counts as binding.</summary>
    public MissExplainer(Descent descent, OperatingPoint best, bool hasTime)
    {
        (sheet, model) = (descent.Sheet, descent.Sheet.Model);
        point = sheet.Settle(best.Copy());
        sheet.Trace(point);
        binding = (hasTime ? descent.BindingAt(point) : Enumerable.Range(0, point.Loads.Length).SelectMany(Reached)).ToLookup(entry => entry.Exchanger);
    }

    public IEnumerable<Miss> Explain() =>
        model.Layout.Courses
            .Where(course => sheet.IsPresent(course) && sheet.MissOf(course, point) > Tolerance.Miss)
            .Select(course => MissOf(model.Streams[course.Index]!, sheet.FlowOf(course, point), sheet.Unplaced(course, point), LimitOn(course)))
            .Concat(model.Unpiped.Select(stream => MissOf(stream, 1, stream.RequiredDuty, NoExchanger(stream.Name))))
            .OrderBy(miss => miss.Stream, StringComparer.Ordinal);

    private static Miss MissOf(Stream stream, double flow, double unplaced, OperatingLimit limit) =>
        new(stream.Name, Math.Abs(stream.TemperatureAfter(stream.RequiredDuty) - stream.TemperatureAfter(stream.RequiredDuty - (unplaced / flow))), unplaced, limit);

    private static OperatingLimit NoExchanger(string stream) => new(LimitKind.NoExchanger, stream, $"the lack of an exchanger that joins '{stream}' to a stream or utility of this period");

    private static OperatingLimit HeatOf(Stream stream) =>
        new(LimitKind.HeatBalance, stream.Name, $"the heat that '{stream.Name}' can {(stream.Kind == StreamKind.Hot ? "give" : "take")}");

    private IEnumerable<(int Exchanger, int Limit, double Worth)> Reached(int exchanger)
    {
        if (model.Couplings[exchanger] is not { } coupling || sheet.CapacityOf(exchanger, point) is not { IsOpen: true } capacity)
        {
            return [];
        }

        return Enumerable.Range(0, capacity.Limits).Where(limit => capacity[limit] - point.Loads[exchanger] < Tolerance.Balance * coupling.Scale).Select(limit => (exchanger, limit, 1.0));
    }

    /// <summary>Looks at the stream's own exchangers, then at those of its partners, and so on outwards.</summary>
    private OperatingLimit LimitOn(Course missed)
    {
        HashSet<Course> seen = [missed];
        List<Course> partners = [];
        for (Course[] ring = [missed]; ring.Length > 0; partners.AddRange(ring))
        {
            int[] exchangers = [.. ring.SelectMany(course => course.Exchangers).Where(exchanger => model.Couplings[exchanger] is not null)];
            if (exchangers.SelectMany(exchanger => binding[exchanger]).OrderByDescending(entry => entry.Worth).ToArray() is [var tightest, ..])
            {
                return Describe(tightest.Exchanger, tightest.Limit);
            }

            if (Array.FindIndex(exchangers, exchanger => !sheet.CapacityOf(exchanger, point).IsOpen) is >= 0 and var shut)
            {
                return Describe(exchangers[shut], Capacity.GateLimit);
            }

            ring = [.. exchangers.SelectMany(ProcessCoursesOf).Where(seen.Add)];
        }

        return partners.Count > 0 ? HeatOf(model.Streams[partners[0].Index]!)
            : missed.Exchangers.Any(exchanger => model.Couplings[exchanger] is not null) ? HeatOf(model.Streams[missed.Index]!)
            : NoExchanger(missed.Name);
    }

    private IEnumerable<Course> ProcessCoursesOf(int exchanger) =>
        new[] { model.Couplings[exchanger]!.Hot, model.Couplings[exchanger]!.Cold }.Where(side => !side.IsUtility).Select(side => side.Course!);

    private OperatingLimit Describe(int index, int limit)
    {
        Exchanger exchanger = model.Layout.Network.Exchangers[index];
        return limit switch
        {
            Capacity.Area => new(LimitKind.Area, exchanger.Name, $"the area of exchanger '{exchanger.Name}'"),
            Capacity.HotCurveEnd => HeatOf(model.Couplings[index]!.Hot.Stream),
            Capacity.ColdCurveEnd => HeatOf(model.Couplings[index]!.Cold.Stream),
            _ => new(LimitKind.Approach, exchanger.Name, $"the approach in exchanger '{exchanger.Name}'"),
        };
    }
}

using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Intervals;

/// <summary>Cuts a period's temperature range into intervals, within each of which any hot stream's heat can serve any cold stream.</summary>
public static class IntervalPartitioner
{
    /// <summary>The intervals of a period with all the utilities that exist in it, hottest first.</summary>
    /// <remarks>
    /// The two extremes bound them, and so does the shifted temperature at which each straight piece of a stream or utility begins.
    /// Heat given or taken at one temperature gets an interval of zero width.
    /// </remarks>
    public static ImmutableArray<TemperatureInterval> Partition(Problem problem, Period period)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(period);
        return new IntervalGrid(ShiftedStream.AllIn(problem, period)).ToIntervals();
    }
}

using HeatIntegration.Domain;

namespace HeatIntegration.Targeting.Checking;

/// <summary>Checks that a period's heat can be placed where not every pair may match. It shares nothing with the targeter.</summary>
/// <remarks>It has intervals of its own, cut at every corner of every stream. Anyone may propose flows: it only adds them up.</remarks>
internal sealed class PlacementCheck
{
    /// <summary>Kelvin. Hot streams are raised by this, so that rounding puts none just below the cold stream that it meets.</summary>
    private const double Lift = 10 * Tolerance.SameTemperature;

    private readonly Problem problem;
    private readonly double[] corners;
    private readonly Member[] hotExamples;
    private readonly Member[] coldExamples;

    /// <param name="problem">Gives the approaches and the forbidden matches.</param>
    /// <param name="streams">The streams up to their outlets, and the utilities at their loads.</param>
    public PlacementCheck(Problem problem, IEnumerable<(Stream Stream, bool IsUtility)> streams)
    {
        this.problem = problem;
        Member[] members = [.. streams.Select(entry => new Member(entry.Stream, entry.IsUtility, ShiftOf(entry.Stream)))];
        double[] found = [.. members.SelectMany(member => member.Corners).Distinct().OrderDescending()];
        corners = [found[0] + 1, .. found, found[^1] - 1];

        HashSet<string> restricted = [.. problem.ForbiddenMatches.SelectMany(pair => new[] { pair.Hot, pair.Cold })];
        Member[][] Classes(StreamKind kind) =>
        [
            .. members.Where(member => member.Stream.Kind == kind)
                .GroupBy(member => (member.IsUtility, Name: restricted.Contains(member.Stream.Name) ? member.Stream.Name : null))
                .Select(alike => alike.ToArray()),
        ];
        Member[][] hot = Classes(StreamKind.Hot);
        Member[][] cold = Classes(StreamKind.Cold);
        hotExamples = Array.ConvertAll(hot, alike => alike[0]);
        coldExamples = Array.ConvertAll(cold, alike => alike[0]);
        Hot = Array.ConvertAll(hot, HeatByInterval);
        Cold = Array.ConvertAll(cold, HeatByInterval);
    }

    /// <summary>By class of streams that have the same partners, and by interval from the hottest: the heat given.</summary>
    public double[][] Hot { get; }

    /// <summary>Likewise the heat taken.</summary>
    public double[][] Cold { get; }

    public bool Allows(int hot, int cold) =>
        !(hotExamples[hot].IsUtility && coldExamples[cold].IsUtility)
        && !problem.ForbiddenMatches.Contains(new(hotExamples[hot].Stream.Name, coldExamples[cold].Stream.Name));

    /// <summary>The heat, in kW, that these flows leave unplaced, send uphill, or pass between a pair that may not match.</summary>
    public double ErrorOf(IEnumerable<(int Hot, int Cold, int Interval, double Heat)> flows)
    {
        double[][] left = Array.ConvertAll(Hot, heat => heat.ToArray());
        double[][] lacking = Array.ConvertAll(Cold, heat => heat.ToArray());
        foreach ((int hot, int cold, int interval, double heat) in flows.Where(flow => flow.Heat > 0 && Allows(flow.Hot, flow.Cold)))
        {
            left[hot][interval] -= heat;
            lacking[cold][interval] -= heat;
        }

        return Math.Max(left.Sum(CascadeError), lacking.Sum(heat => heat.Sum(Math.Abs)));
    }

    private static double CascadeError(double[] surpluses)
    {
        double residual = 0;
        double uphill = 0;
        foreach (double surplus in surpluses)
        {
            residual += surplus;
            uphill = Math.Max(uphill, -residual);
        }

        return Math.Max(uphill, residual);
    }

    private double ShiftOf(Stream stream)
    {
        double contribution = problem.ContributionOf(stream.ApproachContribution);
        return stream.Kind == StreamKind.Hot ? Lift - contribution : contribution;
    }

    private double[] HeatByInterval(Member[] members)
    {
        double[] heat = new double[corners.Length - 1];
        foreach (Member member in members)
        {
            foreach ((double start, Segment segment) in member.Corners.Zip(member.Stream.Segments))
            {
                double end = segment.Target + member.Shift;
                int top = PlaceOf(Math.Max(start, end));
                int bottom = PlaceOf(Math.Min(start, end));
                for (int interval = top; interval < bottom; interval++)
                {
                    heat[interval] += segment.Duty * (corners[interval] - corners[interval + 1]) / Math.Abs(start - end);
                }

                // Heat at one temperature is given to the interval below it, or taken from the one above.
                heat[member.Stream.Kind == StreamKind.Hot ? top : top - 1] += top == bottom ? segment.Duty : 0;
            }
        }

        return heat;
    }

    private int PlaceOf(double corner) =>
        Array.BinarySearch(corners, corner, Comparer<double>.Create((one, other) => other.CompareTo(one)));

    private sealed record Member(Stream Stream, bool IsUtility, double Shift)
    {
        public IEnumerable<double> Corners => Stream.Segments.Select(segment => segment.Target + Shift).Prepend(Stream.Supply + Shift);
    }
}

using HeatIntegration.Domain;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Tells the order of a stream's exchangers, and its splits, from the temperatures measured around them.</summary>
internal static class MeasuredOrder
{
    /// <summary>In kelvin. Two thermometers on one pipe may differ by this much.</summary>
    public const double SameReading = 2;

    /// <summary>Gives each its path, unless no period has both temperatures of them all.</summary>
    public static bool TryPlace(List<RowSide> sides)
    {
        // An idle exchanger shows no order, so the period in which most are at work is taken.
        string? period = sides[0].Inlets.Keys
            .Where(name => sides.TrueForAll(side => side.IsMeasuredIn(name)))
            .MaxBy(name => sides.Count(side => side.Inlets[name] != side.Outlets[name]));
        if (period is null)
        {
            return false;
        }

        double sign = sides[0].Kind == StreamKind.Cold ? 1 : -1;
        List<Stretch> waiting =
        [
            .. sides.Select(side => new Stretch(side, sign * side.Inlets[period], sign * side.Outlets[period]))
                .OrderBy(stretch => (stretch.Start, stretch.End)),
        ];
        for (int place = 1; waiting.Count > 0; place++)
        {
            List<List<Stretch>> branches = TakeStep(waiting);
            foreach ((int number, List<Stretch> branch) in branches.Index())
            {
                foreach ((int step, Stretch stretch) in branch.Index())
                {
                    stretch.Side.Path = branches.Count == 1 ? [place] : [place, number, step];
                }
            }
        }

        return true;
    }

    /// <summary>Takes the next exchanger, or the next split with all its branches.</summary>
    private static List<List<Stretch>> TakeStep(List<Stretch> waiting)
    {
        Stretch first = waiting[0];
        List<List<Stretch>> branches =
            [.. waiting.Where(other => other == first || first.StartsWith(other)).Select(head => new List<Stretch> { head })];
        waiting.RemoveAll(stretch => branches.Exists(branch => branch[0] == stretch));

        // Once mixed, the stream is between its branches' outlets. An inlet that matches the hindmost of them is still on that branch.
        while (branches.Count > 1 && branches.Max(branch => branch[^1].End) - branches.Min(branch => branch[^1].End) > 2 * SameReading)
        {
            double Gap(List<Stretch> branch, Stretch next) => Math.Abs(next.Start - branch[^1].End);
            if (waiting.Count == 0 || branches.MinBy(branch => Gap(branch, waiting[0])) is not { } nearest
                || Gap(nearest, waiting[0]) > SameReading)
            {
                break;
            }

            nearest.Add(waiting[0]);
            waiting.RemoveAt(0);
        }

        return branches;
    }

    /// <summary>The temperatures are signed so that they rise along the stream.</summary>
    private sealed record Stretch(RowSide Side, double Start, double End)
    {
        /// <summary>Whether another that starts no earlier has this one's inlet, and not its outlet.</summary>
        public bool StartsWith(Stretch other) => other.Start - Start <= SameReading && other.Start - Start < (End - Start) / 2;
    }
}

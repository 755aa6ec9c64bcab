using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>
/// Finds one period's duties and shares from measured temperatures and the streams' balances, and reports those that do not close.
/// </summary>
internal sealed class HeatBalances(Period period, List<ExchangerRow> rows, ProblemNames names, Findings findings)
{
    /// <summary>A balance that is out by less than this share is taken to close.</summary>
    private const double Closing = 0.02;

    private const string Topic = "balances";

    private readonly string when = period.Name;
    private readonly Dictionary<string, ProcessStream> streams =
        period.Streams.Where(each => each.Duty > 0).ToDictionary(each => each.Name);
    private readonly ILookup<string, RowSide> sidesOn = rows.SelectMany(row => row.Sides).ToLookup(side => side.Stream);

    public void Settle()
    {
        HashSet<ExchangerRow> typed = [.. rows.Where(row => row.Duties.ContainsKey(when))];
        bool isMeasured = rows.Exists(row => row.Sides.Any(side => side.IsMeasuredIn(when)));
        if (typed.Count == 0 && !isMeasured)
        {
            return;
        }

        // A duty found from one side gives the share on the other, and that may give the last share of a split.
        int known;
        do
        {
            known = Known();
            rows.ForEach(FindDuty);
            rows.SelectMany(row => row.Sides).ToList().ForEach(FindShare);
        }
        while (Known() > known);

        rows.ForEach(CompareSides);
        foreach (ProcessStream stream in streams.Values.Where(stream => sidesOn.Contains(stream.Name)))
        {
            ScaleShares(stream);
            CloseStream(stream, typed, isMeasured);
            CompareReadings(stream);
        }
    }

    private int Known() => rows.Sum(row => row.Duties.Count + row.Hot.Shares.Count + row.Cold.Shares.Count);

    private static bool Agree(double one, double other) => Math.Abs(one - other) <= Closing * Math.Max(one, other);

    private void FindDuty(ExchangerRow row)
    {
        if (!row.Duties.ContainsKey(when) && row.Sides.Select(HeatOf).Average() is { } mean)
        {
            row.Duties[when] = mean;
        }
    }

    private void FindShare(RowSide side)
    {
        if (ShareOf(side) is null && WholeHeatOf(side) is > 0 and var whole && side.Row.Duties.TryGetValue(when, out double duty))
        {
            side.Shares[when] = Math.Min(1, duty / whole);
        }
    }

    private double? HeatOf(RowSide side) => WholeHeatOf(side) * ShareOf(side);

    /// <summary>The branches of the split that a side is on, by their numbers; empty where it takes the whole stream.</summary>
    private List<IGrouping<double, RowSide>> SplitOf(RowSide side) => side.Path is null ? [] :
    [
        .. sidesOn[side.Stream].Where(other => other.Path![0] == side.Path[0]).Index()
            .GroupBy(other => other.Item.Path!.Length > 1 ? other.Item.Path[1] : -1 - other.Index, other => other.Item),
    ];

    private double? ShareOf(RowSide side)
    {
        List<IGrouping<double, RowSide>> split = SplitOf(side);
        if (side.Shares.TryGetValue(when, out double typed) || split.Count == 0 || side.Path!.Length > 3)
        {
            return side.Shares.ContainsKey(when) ? typed : null;
        }

        IGrouping<double, RowSide> own = split.First(branch => branch.Contains(side));
        double?[] others = [.. split.Where(branch => branch != own).Select(BranchShare)];
        return BranchShare(own) ?? (others.Contains(null) ? null : Math.Max(0, 1 - others.Sum()!.Value));
    }

    private double? BranchShare(IEnumerable<RowSide> branch) =>
        branch.FirstOrDefault(side => side.Path!.Length <= 3 && side.Shares.ContainsKey(when))?.Shares[when];

    /// <summary>Shares that were rounded, or found from readings, are made to add up to the whole.</summary>
    private void ScaleShares(ProcessStream stream)
    {
        foreach (var split in sidesOn[stream.Name].DistinctBy(side => side.Path?[0]).Select(SplitOf).Where(split => split.Count > 1))
        {
            double?[] shares = [.. split.Select(BranchShare)];
            double total = shares.Sum()!.Value;
            RowSide[] sides = [.. split.SelectMany(branch => branch).Where(side => side.Shares.ContainsKey(when))];
            if ((shares.Contains(null) && total <= 1) || total == 0)
            {
                continue;
            }

            Array.ForEach(sides, side => side.Shares[when] /= total);
            if (!Agree(total, 1))
            {
                Report(
                    sides[0].Row, $"the branches of {Findings.Quote(stream.Name)} take {total:P0} of its flow. They were scaled to 100%.");
            }
        }
    }

    /// <summary>
    /// What the whole stream would exchange between a side's readings; null where they do not tell, as in a change of phase.
    /// </summary>
    private double? WholeHeatOf(RowSide side)
    {
        if (!side.IsMeasuredIn(when) || !streams.TryGetValue(side.Stream, out ProcessStream? stream))
        {
            return null;
        }

        (double inlet, double outlet) = (side.Inlets[when], side.Outlets[when]);
        double change = (outlet - inlet) * (side.Kind == StreamKind.Cold ? 1 : -1);
        if (change < -MeasuredOrder.SameReading)
        {
            string cause = Invariant($"the {side.Kind.Word()} stream {Findings.Quote(side.Stream)} goes from {inlet} to {outlet}.");
            findings.Fault(side.Row.Place, $"{cause} Swap its inlet and outlet.");
        }

        IEnumerable<double> plateaus = stream.Segments.Select(piece => piece.Target).Prepend(stream.Supply)
            .Zip(stream.Segments, (start, piece) => start == piece.Target ? start : double.NaN);
        return plateaus.Any(level => Math.Min(Math.Abs(level - inlet), Math.Abs(level - outlet)) <= MeasuredOrder.SameReading) ? null
            : change <= 0 ? 0
            : stream.Segments.Length == 1 && stream.Supply != stream.Target ? change * stream.Duty / Math.Abs(stream.Target - stream.Supply)
            : stream.HeatBetween(inlet, outlet);
    }

    private void CompareSides(ExchangerRow row)
    {
        double?[] heats = [HeatOf(row.Hot), HeatOf(row.Cold), row.Duties.TryGetValue(when, out double duty) ? duty : null];
        if (heats.Min() is { } least && heats.Max() is { } most && !Agree(least, most))
        {
            IEnumerable<string> sides = row.Sides.Where(side => HeatOf(side) is not null)
                .Select(side => Invariant($"{Findings.Quote(side.Stream)} {(side == row.Hot ? "gives" : "takes")} {HeatOf(side):0.#} kW"));
            string readings = string.Join(" and ", sides);
            Report(row, $"the balance of {Findings.Quote(row.Name)} does not close: by the readings, {readings}. {duty:0.#} kW was taken.");
        }
    }

    /// <summary>A heater or cooler without a typed duty takes what is left of its stream, unless its own readings say otherwise.</summary>
    private void CloseStream(ProcessStream stream, HashSet<ExchangerRow> typed, bool isMeasured)
    {
        ExchangerRow[] own = [.. sidesOn[stream.Name].Select(side => side.Row)];
        ExchangerRow[] blank = [.. own.Where(row => !row.Duties.ContainsKey(when) && row.Sides.All(IsPresent))];
        bool IsFree(ExchangerRow row) => !typed.Contains(row) && row.Sides.Any(side => names.IsUtility(side.Stream));
        double total = own.Sum(row => row.Duties.GetValueOrDefault(when));
        double left = Math.Clamp(total, stream.RequiredDuty, stream.Duty) - total;
        bool isNear = Math.Abs(left) <= Closing * stream.Duty;
        if (blank is [var only] && IsFree(only))
        {
            only.Duties[when] = Math.Max(0, left);
        }
        else if (blank.Length > 0)
        {
            string idle = Findings.List(blank.Select(row => row.Name));
            Report(blank[0], $"no duty is given for {idle}, and none follows from a balance. It was taken to be zero.");
        }
        else if (isNear && own.Where(IsFree).MaxBy(row => row.Duties.GetValueOrDefault(when)) is { } trim)
        {
            trim.Duties[when] = Math.Max(0, trim.Duties.GetValueOrDefault(when) + left);
        }
        else if (isMeasured && !isNear)
        {
            string name = Findings.Quote(stream.Name);
            Report(
                own[0], $"the balance of {name} does not close: its exchangers pass {total:0.#} kW, and its duty is {total + left:0.#}.");
        }
    }

    private bool IsPresent(RowSide side) => streams.ContainsKey(side.Stream) || names.IsUtility(side.Stream);

    /// <summary>Where the whole stream goes from one exchanger to the next, the two readings are of one pipe.</summary>
    private void CompareReadings(ProcessStream stream)
    {
        (string Source, double Temperature)? last = ("its supply", stream.Supply);
        foreach (var place in sidesOn[stream.Name].Where(side => side.Path is not null)
            .GroupBy(side => side.Path![0]).OrderBy(place => place.Key))
        {
            RowSide side = place.MinBy(each => each.Path!.ElementAtOrDefault(2))!;
            string name = Findings.Quote(side.Row.Name);
            if (last is var (source, before) && side.Inlets.TryGetValue(when, out double inlet)
                && Math.Abs(inlet - before) > MeasuredOrder.SameReading)
            {
                Report(side.Row,
                    $"{Findings.Quote(stream.Name)} leaves {source} at {before}, but enters {name} at {inlet}. Is an exchanger missing?");
            }

            last = place.Count() == 1 && ShareOf(side) == 1 && side.Outlets.TryGetValue(when, out double outlet) ? (name, outlet) : null;
        }
    }

    private void Report(ExchangerRow row, FormattableString message) =>
        findings.Warn(row.Place, $"in period {Findings.Quote(when)}, {Invariant(message)}", Topic);
}

using HeatIntegration.Domain;
using HeatIntegration.Execution;
using Stage = System.Collections.Generic.List<HeatIntegration.Networks.Search.Exchange>;

namespace HeatIntegration.Networks.Search;

/// <summary>
/// The network that always works: a stage for each temperature interval, and in it one exchanger for each pair, all in parallel.
/// The periods' stages are laid in one order and share exchangers where they can; then exchangers of one pair are merged.
/// </summary>
internal static class StagedNetwork
{
    public static Candidate Build(Plant plant, Exchange[] exchanges, Deadline deadline)
    {
        List<Stage> stages = [];
        foreach (IGrouping<int, Exchange> period in exchanges.GroupBy(exchange => exchange.Period))
        {
            stages = Align(stages, [.. period.GroupBy(exchange => exchange.Interval).Select(interval => interval.ToList())]);
        }

        var candidate = new Candidate(plant);
        foreach ((int lane, Lane _) in plant.Lanes.Index().Where(entry => entry.Item.IsUtility && plant.Periods.Any(period => period.Loose[entry.Index].Glide > 0)))
        {
            candidate.Layout.SetPiped(lane, true);
        }

        stages.ForEach(stage => Lay(candidate, stage));
        foreach (Operation operation in candidate.Operations)
        {
            MixIsothermally(operation);
        }

        UnpipeUtilities(candidate);
        while (MergeTwins(candidate, deadline))
        {
            candidate.DropIdleUnits();
        }

        UnpipeUtilities(candidate);
        return candidate;
    }

    /// <summary>Interleaves two runs of stages, joining those that have most pairs in common.</summary>
    private static List<Stage> Align(List<Stage> first, List<Stage> second)
    {
        HashSet<(int, int)>[] pairs = [.. first.Select(stage => stage.Select(exchange => (exchange.Hot, exchange.Cold)).ToHashSet())];
        int[,] shared = new int[first.Count + 1, second.Count + 1];
        for (int one = first.Count - 1; one >= 0; one--)
        {
            for (int other = second.Count - 1; other >= 0; other--)
            {
                int common = second[other].Count(exchange => pairs[one].Contains((exchange.Hot, exchange.Cold)));
                shared[one, other] = Math.Max(common + shared[one + 1, other + 1], Math.Max(shared[one + 1, other], shared[one, other + 1]));
            }
        }

        List<Stage> joined = [];
        for (int one = 0, other = 0; one < first.Count || other < second.Count;)
        {
            joined.Add(
                one < first.Count && shared[one, other] == shared[one + 1, other] ? first[one++]
                : shared[one, other] == shared[one, other + 1] ? second[other++]
                : [.. first[one++], .. second[other++]]);
        }

        return joined;
    }

    /// <summary>Hot lanes meet the stages in this order, and cold lanes in the reverse.</summary>
    private static void Lay(Candidate candidate, Stage stage)
    {
        Dictionary<int, int> inStage = [];
        foreach (IGrouping<(int Hot, int Cold), Exchange> pair in stage.GroupBy(exchange => (exchange.Hot, exchange.Cold)))
        {
            int unit = candidate.Add(SlotOn(pair.Key.Hot), SlotOn(pair.Key.Cold));
            (inStage[pair.Key.Hot], inStage[pair.Key.Cold]) = (2 * unit, (2 * unit) + 1);
            foreach (Exchange exchange in pair)
            {
                candidate.Operations[exchange.Period].Loads[unit] += exchange.Heat;
            }
        }

        Slot SlotOn(int lane) =>
            !candidate.Layout.IsPiped(lane) ? new(lane)
            : inStage.TryGetValue(lane, out int side) ? new(lane, side, candidate.Plant.Periods.All(period => period.Piped[lane].Start == period.Piped[lane].End) ? Joint.SectionAfter : Joint.Beside)
            : candidate.Plant.Lanes[lane].IsHot || candidate.Layout.SidesOn(lane).IsEmpty ? new(lane)
            : new(lane, candidate.Layout.SidesOn(lane)[0], Joint.SectionBefore);
    }

    private static void MixIsothermally(Operation operation)
    {
        for (int side = 0; side < 2 * operation.Layout.Units; side++)
        {
            operation[side].Share = operation.Loads[side >> 1];
        }

        Sharing.Normalise(operation);
        operation.Tally();
    }

    private static void UnpipeUtilities(Candidate candidate)
    {
        Layout layout = candidate.Layout;
        foreach (int lane in Enumerable.Range(0, layout.Lanes).Where(lane => candidate.Plant.Lanes[lane].IsUtility && layout.IsPiped(lane)))
        {
            int[] sides = [.. layout.SidesOn(lane)];
            if (candidate.Operations.All(operation => sides.All(side => Passes(operation, side >> 1, Entry.Capacity(new(operation.Period.Loose[lane], 0, 1), operation.EntryAt(side ^ 1))))))
            {
                layout.SetPiped(lane, false);
                Array.ForEach(candidate.Operations, operation => Sharing.Apportion(operation, lane));
            }
        }
    }

    /// <summary>Tries to give each unit's loads to the next of the same pair, or the reverse. Returns whether any is now idle.</summary>
    private static bool MergeTwins(Candidate candidate, Deadline deadline)
    {
        (Layout layout, bool merged) = (candidate.Layout, false);
        for (int lane = 0; lane < candidate.Plant.HotLanes; lane++)
        {
            Dictionary<int, int> lastWith = [];
            foreach (int side in layout.SidesOn(lane))
            {
                (int unit, int partner) = (side >> 1, layout[side ^ 1].Lane);
                bool hasTwin = lastWith.TryGetValue(partner, out int twin) && !deadline.IsOver;
                bool keepsTwin = hasTwin && TryShift(candidate, unit, twin);
                merged |= keepsTwin || (hasTwin && TryShift(candidate, twin, unit));
                lastWith[partner] = keepsTwin ? twin : unit;
            }
        }

        return merged;
    }

    private static bool TryShift(Candidate candidate, int from, int to)
    {
        (int hot, int cold) = (candidate.Layout[2 * from].Lane, candidate.Layout[(2 * from) + 1].Lane);
        int[] sides = [.. candidate.Layout.SidesOn(hot), .. candidate.Layout.SidesOn(cold)];
        List<(Operation Operation, double From, double To, Operation.SideState[] States)> undo = [];
        foreach (Operation operation in candidate.Operations.Where(operation => operation.Loads[from] > 0))
        {
            undo.Add((operation, operation.Loads[from], operation.Loads[to], [.. sides.Select(side => operation[side])]));
            (operation.Loads[from], operation.Loads[to]) = (0, operation.Loads[to] + operation.Loads[from]);
            operation.Trace(cold);
            Sharing.Apportion(operation, hot);
            Sharing.Apportion(operation, cold);
            if (!sides.All(side => Passes(operation, side >> 1, Repair.LimitOf(operation, side >> 1, candidate.Manners))))
            {
                foreach ((Operation changed, double fromLoad, double toLoad, Operation.SideState[] states) in undo)
                {
                    (changed.Loads[from], changed.Loads[to]) = (fromLoad, toLoad);
                    for (int index = 0; index < sides.Length; index++)
                    {
                        changed[sides[index]] = states[index];
                    }
                }

                return false;
            }
        }

        return true;
    }

    private static bool Passes(Operation operation, int unit, double limit) => operation.Loads[unit] <= limit * (1 + Tolerance.Placed);
}

using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;
using Stage = System.Collections.Generic.List<HeatIntegration.Design.Starts.MatchedHeat>;

namespace HeatIntegration.Design.Starts;

/// <summary>
/// The network that always works: a stage for each temperature interval, and in it one exchanger for each pair, all in parallel.
/// The periods' stages are laid in one order and share exchangers where they can; then exchangers of one pair are merged.
/// </summary>
internal static class StagedNetwork
{
    public static Candidate Build(DesignProblem problem, MatchedHeat[] matched, Deadline deadline)
    {
        List<Stage> stages = [];
        foreach (IGrouping<int, MatchedHeat> period in matched.GroupBy(heat => heat.Period))
        {
            stages = Align(stages, [.. period.GroupBy(heat => heat.Interval).Select(interval => interval.ToList())]);
        }

        var candidate = new Candidate(problem);
        foreach (int stream in Enumerable.Range(0, problem.Streams.Length))
        {
            candidate.Piping[stream].IsPiped |= problem.Periods.Any(period => period.Metered[stream].Curve.Glide > 0);
        }

        stages.ForEach(stage => Lay(candidate, stage));
        Array.ForEach(candidate.Points, MixIsothermally);
        UnpipeUtilities(candidate);
        TwinMerger.MergeAll(candidate, deadline);
        UnpipeUtilities(candidate);
        return candidate;
    }

    /// <summary>Interleaves two rows of stages, joining those that have most pairs in common.</summary>
    private static List<Stage> Align(List<Stage> first, List<Stage> second)
    {
        HashSet<(int, int)>[] pairs = [.. first.Select(stage => stage.Select(heat => (heat.Hot, heat.Cold)).ToHashSet())];
        int[,] shared = new int[first.Count + 1, second.Count + 1];
        for (int one = first.Count - 1; one >= 0; one--)
        {
            for (int other = second.Count - 1; other >= 0; other--)
            {
                int common = second[other].Count(heat => pairs[one].Contains((heat.Hot, heat.Cold)));
                int apart = Math.Max(shared[one + 1, other], shared[one, other + 1]);
                shared[one, other] = Math.Max(common + shared[one + 1, other + 1], apart);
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

    /// <summary>Hot streams meet the stages in this order, and cold streams in the reverse.</summary>
    private static void Lay(Candidate candidate, Stage stage)
    {
        Dictionary<int, Side> inStage = [];
        foreach (IGrouping<(int Hot, int Cold), MatchedHeat> pair in stage.GroupBy(heat => (heat.Hot, heat.Cold)))
        {
            int exchanger = candidate.Add(SlotOn(candidate, pair.Key.Hot, inStage), SlotOn(candidate, pair.Key.Cold, inStage));
            inStage[pair.Key.Hot] = Side.Hot(exchanger);
            inStage[pair.Key.Cold] = Side.Cold(exchanger);
            foreach (MatchedHeat heat in pair)
            {
                candidate.Points[heat.Period].Loads[exchanger] += heat.Heat;
            }
        }
    }

    private static Slot SlotOn(Candidate candidate, int stream, Dictionary<int, Side> inStage)
    {
        StreamPipes pipes = candidate.Piping[stream];
        if (pipes.IsPiped && inStage.TryGetValue(stream, out Side side))
        {
            bool isLevel = candidate.Problem.Periods.All(period => period.Piped[stream].Curve.Start == period.Piped[stream].Curve.End);
            return new(stream, side, isLevel ? Joint.SectionAfter : Joint.Beside);
        }

        return pipes.IsPiped && pipes.Sides is [{ IsHot: false } first, ..] ? new(stream, first, Joint.SectionBefore) : Slot.EndOf(stream);
    }

    private static void MixIsothermally(OperatingPoint point)
    {
        for (int index = 0; index < point.Piping.Sides; index++)
        {
            point.Inflows[index].Share = point.Loads[new Side(index).Exchanger];
        }

        point.Normalise();
        point.Tally();
    }

    private static void UnpipeUtilities(Candidate candidate)
    {
        EditablePiping piping = candidate.Piping;
        foreach (int stream in Enumerable.Range(0, piping.Streams).Where(stream => candidate.Problem.Streams[stream].IsUtility))
        {
            bool WorksUnpiped(OperatingPoint point, Side side)
            {
                var metered = new Branch(point.Period.Metered[stream].Curve, 0, 1);
                double capacity = Approach.Capacity(Exchange.Between(metered, point.BranchAt(side.Opposite)));
                return point.Loads[side.Exchanger] <= capacity * (1 + Tolerance.Placed);
            }

            Side[] sides = [.. piping.SidesOn(stream)];
            if (piping[stream].IsPiped && candidate.Points.All(point => sides.All(side => WorksUnpiped(point, side))))
            {
                piping.SetPiped(stream, false);
                Array.ForEach(candidate.Points, point => point.Trace(stream));
            }
        }
    }
}

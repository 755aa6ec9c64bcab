using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Neighbourhoods;

/// <summary>Sides in a row on one stream of a network, which a neighbourhood takes for a stream of its own.</summary>
/// <param name="Stream">The stream. A utility without pipes is one stretch with no sides, whichever of its exchangers are taken.</param>
/// <param name="Start">The position of the first side.</param>
/// <param name="End">One past that of the last.</param>
/// <param name="IsBranch">Whether it lies on one branch of a split. If not, it is whole sections.</param>
internal readonly record struct Stretch(int Stream, int Start, int End, bool IsBranch = false)
{
    /// <summary>The stretches that some exchangers make up on a stream.</summary>
    public static List<Stretch> On(EditablePiping piping, int stream, HashSet<int> exchangers)
    {
        Side[] sides = piping[stream].IsPiped ? [.. piping.SidesOn(stream)] : [];
        bool IsTaken(Side side) => exchangers.Contains(side.Exchanger);
        bool StartsTakenSection(int position) =>
            piping.PlaceOf(sides[position]) is var place
            && place.SectionStart == position
            && sides.AsSpan(position..place.SectionEnd).ToArray().All(IsTaken);

        List<Stretch> stretches = sides.Length == 0 ? [new(stream, 0, 0)] : [];
        for (int start = 0, end = 0; start < sides.Length; start = end = Math.Max(end, start + 1))
        {
            while (end < sides.Length && StartsTakenSection(end))
            {
                end = piping.PlaceOf(sides[end]).SectionEnd;
            }

            bool isBranch = end == start;
            while (isBranch && end < piping.RunOf(sides[start]).End && IsTaken(sides[end]))
            {
                end++;
            }

            if (end > start)
            {
                stretches.Add(new(stream, start, end, isBranch));
            }
        }

        return stretches;
    }

    public ReadOnlySpan<Side> SidesIn(Piping piping) => piping.SidesOn(Stream)[Start..End];

    /// <summary>Whether the whole stream leaves through it.</summary>
    public bool IsLastIn(Piping piping) => !IsBranch && End == piping.SidesOn(Stream).Length;

    /// <summary>The part of its stream's flow that passes through it.</summary>
    public double ShareIn(OperatingPoint point) => IsBranch ? point[SidesIn(point.Piping)[0]].Share : 1;

    /// <summary>
    /// It must exchange what it does now, so that nothing changes downstream. The last has whatever its stream still needs.
    /// </summary>
    public StreamGoal GoalIn(OperatingPoint point)
    {
        ref readonly StreamGoal goal = ref point.GoalOf(Stream);
        double inlet = SidesIn(point.Piping) is [var first, ..] ? point[first].Inlet : 0;
        double heat = 0;
        foreach (Side side in SidesIn(point.Piping))
        {
            heat += point.Loads[side.Exchanger];
        }

        bool isLast = IsLastIn(point.Piping);
        double duty = isLast ? goal.Curve.Duty - inlet : heat;
        double required = isLast ? Math.Max(0, goal.Required - inlet) : heat;
        return duty <= goal.Slack / 2 || ShareIn(point) == 0
            ? StreamGoal.Absent
            : goal with { Curve = goal.Curve.Part(inlet, ShareIn(point), duty), Required = required };
    }
}

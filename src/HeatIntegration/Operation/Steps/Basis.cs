using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Operation.Steps;

/// <summary>Which unknowns were basic, and which limits tight, when a period's step was last solved.</summary>
/// <remarks>Each has a mark by its stream or its slot, so the next step can start there even after the piping has changed.</remarks>
internal sealed class Basis(int streams)
{
    private const int PerOwner = 8;

    private bool[] marks = [];
    private int slots;

    /// <summary>What a stream has a mark for: its free flow, its duty, and the column and row that reward its required heat.</summary>
    public enum OfStream
    {
        Flow,
        Duty,
        Reward,
        RewardRow,
    }

    /// <summary>What a slot has a mark for. An exchanger keeps its own columns on its hot side, and their rows on its cold side.</summary>
    public enum OfSlot
    {
        Load,
        Area,
        Floor,
        Share,
        Widest,
        Inlet,
        Kink,
        End,
    }

    public Span<bool> Marks => marks.AsSpan(0, PerOwner * (streams + slots));

    public static int MarkOf(int stream, OfStream mark) => (PerOwner * stream) + (int)mark;

    public int MarkOf(in Run run, OfSlot mark) => (PerOwner * (streams + run.Slot)) + (int)mark;

    public int MarkOf(Side side, OfSlot mark) => (PerOwner * (streams + side.Index)) + (int)mark;

    /// <summary>Makes room for so many slots.</summary>
    public void Reserve(int count)
    {
        slots = count;
        if (marks.Length < PerOwner * (streams + slots))
        {
            Array.Resize(ref marks, PerOwner * (streams + (marks.Length == 0 ? slots : 2 * slots)));
        }
    }

    public void CopyFrom(Basis other)
    {
        Reserve(other.slots);
        other.Marks.CopyTo(marks);
    }

    public void CopySide(Side from, Side to) => MarksOf(from).CopyTo(MarksOf(to));

    public void Forget(Side side) => MarksOf(side).Clear();

    private Span<bool> MarksOf(Side side) => marks.AsSpan(MarkOf(side, default), PerOwner);
}

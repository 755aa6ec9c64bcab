using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Raises a part's bound a unit at a time, by a depth-first branch and cut that rules out everything lighter than its goal.</summary>
/// <param name="part">The part.</param>
/// <param name="isBold">Whether the goal is always the best answer, which finds better ones sooner and bounds later.</param>
internal sealed class Prover(Part part, bool isBold = false) : IPartTask
{
    private static readonly Node Root = new(0, -1, false, 0, 0, 0, 0, IsRoot: true);
    private static readonly Deadline Unlimited = new(TimeSpan.MaxValue);

    private readonly Stack<Node> open = new();
    private readonly Stack<(int Variable, double Lower, double Upper)> trail = new();
    private MasterProblem master = null!;
    private Brancher brancher = null!;
    private Node? current;
    private long granted;
    private long ownWork;
    private double goal;
    private bool isByGroups;

    public Part Part => part;

    public Selection? Found { get; private set; }

    public double Bound { get; private set; }

    /// <summary>Once it has run.</summary>
    public MasterProblem Master => master;

    public long Work => ownWork + (master?.Work ?? 0);

    private WeightScale Scale => part.Graph.Scale;

    private double BestWeight => Math.Min(part.Best.Weight, Found?.Weight ?? double.MaxValue);

    private double Threshold => Scale.Threshold(Math.Min(goal, BestWeight)) / Scale.Lightest;

    public void Run(long work, Deadline deadline)
    {
        master ??= new(part);
        brancher ??= new(master.Count, part.Graph.Pairs.Length);
        master.LearnFromBlocks();
        Bound = Math.Max(Bound, part.Bound);
        if (current is not { IsRoot: true } && (Scale.Below(Math.Min(goal, BestWeight)) <= Bound || (!isByGroups && MustSplit())))
        {
            open.Clear();
            current = null;
        }

        for (granted += work; Work < granted && Scale.Below(BestWeight) > Bound && !deadline.IsOver;)
        {
            var node = current ??= Enter(open.Count > 0 ? open.Pop() : Root);
            bool isDone = master.Tighten(Threshold, node.IsRoot, granted - ownWork, deadline);
            Bound = node.IsRoot ? Math.Max(Bound, Math.Min(BestWeight, Scale.RoundUp(master.Bound * Scale.Lightest))) : Bound;
            if (isDone)
            {
                current = null;
                Branch(node, master.Bound);
                Bound = open.Count == 0 ? Math.Max(Bound, Math.Min(goal, BestWeight)) : Bound;
            }
        }
    }

    private void SetGoal()
    {
        goal = isBold ? BestWeight : Math.Min(BestWeight, Scale.RoundUp(Bound + Scale.Typical));
        isByGroups = MustSplit();
        foreach (ulong group in isByGroups ? part.Facts[0].Partitions.All!.AsSpan(..^1).ToArray().Where(group => (group & 1) == 1) : [0])
        {
            open.Push(new(0, -1, false, 0, 0, 0, group));
        }
    }

    /// <summary>Whether a lone block can only beat the goal by falling into groups, all of which are known. Each is then a case of its own.</summary>
    private bool MustSplit() =>
        part.Facts is [{ Partitions.All.Length: > 1 } facts] && facts.LeastWeightInOnePiece > Scale.Below(Math.Min(goal, BestWeight));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(Node node, double bound)
    {
        if (node.IsRoot)
        {
            SetGoal();
            return;
        }

        var relaxation = master.Relaxation;
        ownWork += 10 + (master.Count >> 1);
        if (node.Variable >= 0)
        {
            brancher.Record(node.Variable, node.IsUp, node.Distance, Math.Min(bound, Threshold + 0.5) - node.ParentBound);
        }

        int variable = bound > Threshold ? -1 : brancher.Choose(relaxation);
        if (bound <= Threshold && (master.IsServed || variable < 0) && Completion.Of(part.Graph, master.EdgesOn(), Unlimited) is { } found && found.Weight < Scale.Below(BestWeight))
        {
            Found = found;
            part.OnFound?.Invoke(found.Weight);
        }

        if (variable < 0 || bound > Threshold)
        {
            return;
        }

        double value = relaxation.Values[variable], floor = Math.Clamp(double.IsFinite(value) ? Math.Floor(value) : 0, relaxation.Lower[variable], relaxation.Upper[variable] - 1);
        FixByCost(Threshold - bound, variable);
        open.Push(new(trail.Count, variable, false, floor, value - floor, bound, 0));
        open.Push(new(trail.Count, variable, true, floor + 1, floor + 1 - value, bound, 0));
    }

    private Node Enter(Node node)
    {
        master.Begin();
        goal = node.IsRoot ? BestWeight : goal;
        UndoTo(node.Mark);
        if (node.Variable >= 0)
        {
            Narrow(node.Variable, node.IsUp ? node.Limit : master.Relaxation.Lower[node.Variable], node.IsUp ? master.Relaxation.Upper[node.Variable] : node.Limit);
        }

        for (int edge = 0; node.Group != 0 && edge < master.VariableOf[0].Length; edge++)
        {
            var (hot, cold, _) = part.Graph.Blocks[0].Edges[edge];
            if ((((node.Group >> hot) ^ (node.Group >> cold)) & 1) == 1)
            {
                Narrow(master.VariableOf[0][edge], 0, 0);
            }
        }

        return node;
    }

    /// <summary>Fixes each variable that could not leave its cheaper end without the bound passing the threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FixByCost(double room, int except)
    {
        var relaxation = master.Relaxation;
        for (int variable = 0; variable < master.Count; variable++)
        {
            double cost = relaxation.SafeCosts[variable];
            if (Math.Abs(cost) > room && variable != except && relaxation.Lower[variable] < relaxation.Upper[variable])
            {
                double end = cost > 0 ? relaxation.Lower[variable] : relaxation.Upper[variable];
                Narrow(variable, end, end);
            }
        }
    }

    private void Narrow(int variable, double lower, double upper)
    {
        trail.Push((variable, master.Relaxation.Lower[variable], master.Relaxation.Upper[variable]));
        master.Relaxation.SetBounds(variable, lower, upper);
    }

    private void UndoTo(int mark)
    {
        while (trail.Count > mark)
        {
            var (variable, lower, upper) = trail.Pop();
            master.Relaxation.SetBounds(variable, lower, upper);
        }
    }

    /// <summary>Its parent, which stands at a mark of the trail, with one more limit on a variable, or with no edge into or out of a group.</summary>
    private readonly record struct Node(int Mark, int Variable, bool IsUp, double Limit, double Distance, double ParentBound, ulong Group, bool IsRoot = false);
}

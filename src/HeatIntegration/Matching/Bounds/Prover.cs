using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Raises a part's bound a unit at a time, by a depth-first branch and cut that rules out everything lighter than its goal.</summary>
internal sealed class Prover(Part part) : IPartTask
{
    /// <summary>The most variables for which a dense tableau pays.</summary>
    public const int MostVariables = 1_200;

    private readonly Stack<Node> open = new();
    private readonly Stack<(int Variable, double Lower, double Upper)> trail = new();
    private MasterProblem master = null!;
    private Brancher brancher = null!;
    private long granted;
    private long ownWork;
    private double goal;
    private bool isByGroups;
    public long Nodes;

    public Part Part => part;

    public Selection? Found { get; private set; }

    public double Bound { get; private set; }

    private WeightScale Scale => part.Graph.Scale;

    private double BestWeight => Math.Min(part.Best.Weight, Found?.Weight ?? double.MaxValue);

    private double Threshold => Scale.Threshold(Math.Min(goal, BestWeight)) / Scale.Lightest;

    public void Run(long work, Deadline deadline)
    {
        master ??= new(part);
        brancher ??= new(master.Count, part.Graph.Pairs.Length);
        master.LearnFromBlocks();
        Bound = Math.Max(Bound, part.Bound);
        if (Scale.Below(Math.Min(goal, BestWeight)) <= Bound || (!isByGroups && MustSplit()))
        {
            open.Clear();
        }

        for (granted += work; master.Work + ownWork < granted && Scale.Below(BestWeight) > Bound && !deadline.IsOver;)
        {
            if (open.Count == 0)
            {
                OpenRoot(deadline);
                continue;
            }

            Visit(open.Pop(), deadline);
            Bound = open.Count == 0 ? Math.Max(Bound, Math.Min(goal, BestWeight)) : Bound;
            if (open.Count == 0 && K.Get("Log", 0) > 0) { Console.WriteLine($"  blocks {part.Facts.Length} vars {master.Count} bound {Bound} best {BestWeight} nodes {Nodes} work {master.Work / 1000}k lp {master.Relaxation.Work / 1000}k t {deadline.Elapsed.TotalSeconds:F3}"); }
        }
    }

    private void OpenRoot(Deadline deadline)
    {
        UndoTo(0);
        double best = BestWeight, root = master.Tighten(Scale.Threshold(best) / Scale.Lightest, isRoot: true, deadline);
        Bound = Math.Max(Bound, Math.Min(best, Scale.RoundUp(root * Scale.Lightest)));
        goal = Math.Min(best, Bound + Scale.Lightest);
        isByGroups = MustSplit();
        foreach (ulong group in isByGroups ? part.Facts[0].Partitions.Groups[..^1].Where(group => (group & 1) == 1) : [0])
        {
            open.Push(new(0, -1, false, 0, 0, root, group));
        }
    }

    /// <summary>Whether a lone block can only beat the goal by falling into groups, all of which are known. Each is then a case of its own.</summary>
    private bool MustSplit() =>
        part.Facts is [{ Partitions: { IsComplete: true, Groups.Length: > 1 } } facts] && facts.LeastWeightInOnePiece > Scale.Below(Math.Min(goal, BestWeight));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(Node node, Deadline deadline)
    {
        Nodes++;
        var relaxation = master.Relaxation;
        Enter(node);
        double bound = master.Tighten(Threshold, isRoot: false, deadline);
        ownWork += 10 + (master.Count >> 1);
        if (node.Variable >= 0)
        {
            brancher.Record(node.Variable, node.IsUp, node.Distance, Math.Min(bound, Threshold + 0.5) - node.ParentBound);
        }

        int variable = bound > Threshold ? -1 : brancher.Choose(relaxation);
        if (bound <= Threshold && (master.IsServed || variable < 0) && Completion.Of(part.Graph, master.EdgesOn(), deadline) is { } found && found.Weight < Scale.Below(BestWeight))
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

    private void Enter(Node node)
    {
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
    private readonly record struct Node(int Mark, int Variable, bool IsUp, double Limit, double Distance, double ParentBound, ulong Group);
}

using System.Runtime.CompilerServices;
using HeatIntegration.Domain;

namespace HeatIntegration.Matching.Model;

/// <summary>
/// One subnetwork of one period as a bipartite graph. Members are numbered hot first; an edge is a pair that may match here.
/// Heat is held in whole quanta, so that flows are exact however often they are changed.
/// </summary>
internal sealed class Block
{
    private readonly long[] heatAbove;
    private readonly int[] firsts;
    private readonly int[] ends;
    private readonly long[] cascade;
    private int[] edgeBetween = [];

    /// <param name="period">The name of the period.</param>
    /// <param name="subnetwork">The subnetwork.</param>
    /// <param name="duties">The whole duty in the period, in kW, by name.</param>
    /// <param name="problem">Says which pairs are forbidden.</param>
    public Block(string period, Subnetwork subnetwork, IReadOnlyDictionary<string, double> duties, Problem problem)
    {
        (Period, Subnetwork, Intervals) = (period, subnetwork, subnetwork.IntervalCount);
        bool Counts(SubnetworkMember member) => member.Duty > Tolerance.Placed * duties[member.Name];
        Members = [.. subnetwork.Hot.Where(Counts), .. subnetwork.Cold.Where(Counts)];
        HotCount = subnetwork.Hot.Count(Counts);

        // A power of ten keeps round figures round, so that streams which balance on paper balance here.
        double total = Members.Sum(member => member.Duty);
        QuantaPerKilowatt = total > 0 ? Math.Pow(10, Math.Min(300, Math.Floor(15 - Math.Log10(total)))) : 1;
        heatAbove = new long[Members.Length * (Intervals + 1)];
        firsts = new int[Members.Length];
        ends = new int[Members.Length];
        cascade = new long[Intervals + 1];
        for (int member = 0; member < Members.Length; member++)
        {
            Quantise(member);
        }

        long need = Enumerable.Range(HotCount, Members.Length - HotCount).Sum(Duty);
        Placeable = need + cascade.Min();
        double smallest = Members.Select(member => duties[member.Name]).DefaultIfEmpty().Min();
        Slack = Math.Max(Members.Length, (long)(Tolerance.Placed * Math.Min(smallest, total) * QuantaPerKilowatt));
        Leeway = (2 * (Slack + need - Placeable)) + cascade[^1];
        SetEdges(FindEdges(problem));
    }

    public string Period { get; }

    public Subnetwork Subnetwork { get; }

    public int Intervals { get; }

    public SubnetworkMember[] Members { get; }

    public int HotCount { get; }

    /// <summary>In the order of their hot and then their cold members.</summary>
    public Edge[] Edges { get; private set; } = [];

    public double QuantaPerKilowatt { get; }

    /// <summary>The heat that matches can place: all of it, but for rounding in the targets.</summary>
    public long Placeable { get; }

    /// <summary>How much of <see cref="Placeable"/> may stay unplaced.</summary>
    public long Slack { get; private set; }

    /// <summary>The most by which a set of members that serve each other can be out of balance. Bounds allow for it.</summary>
    public long Leeway { get; private set; }

    /// <summary>A member's heat in the intervals before this boundary.</summary>
    public long Above(int member, int boundary) => heatAbove[(member * (Intervals + 1)) + boundary];

    /// <summary>The heat that the whole block passes down across a boundary.</summary>
    public long Residual(int boundary) => cascade[boundary];

    public long Duty(int member) => Above(member, Intervals);

    /// <summary>The first interval in which a member has heat.</summary>
    public int First(int member) => firsts[member];

    /// <summary>One past the last interval in which a member has heat.</summary>
    public int End(int member) => ends[member];

    /// <summary>Positive for a hot member and negative for a cold one.</summary>
    public long SurplusAbove(int member, int boundary) => member < HotCount ? Above(member, boundary) : -Above(member, boundary);

    /// <summary>Whether these members could serve each other, and leave the others able to do the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool CanStandAlone(ReadOnlySpan<int> members)
    {
        for (int boundary = Intervals; boundary > 0; boundary--)
        {
            long surplus = 0;
            foreach (int member in members)
            {
                surplus += SurplusAbove(member, boundary);
            }

            if (surplus < -Leeway || surplus > cascade[boundary] + Leeway)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>-1 where the two cannot match.</summary>
    public int EdgeBetween(int hot, int cold) => edgeBetween[((cold - HotCount) * HotCount) + hot];

    public StreamPair PairOf(int edge) => new(Members[Edges[edge].Hot].Name, Members[Edges[edge].Cold].Name);

    public override string ToString() => FormattableString.Invariant($"{Period}_{Subnetwork.Index}");

    /// <summary>The same members with only some of the edges.</summary>
    public Block Only(Func<int, bool> isKept)
    {
        var copy = (Block)MemberwiseClone();
        copy.SetEdges([.. Edges.Where((_, edge) => isKept(edge))]);
        return copy;
    }

    /// <summary>Allows for heat that no match can place, which rounding in targets with forbidden pairs can leave. Call it before searching.</summary>
    public void Forgive(long heat)
    {
        Slack += heat;
        Leeway += 2 * heat;
    }

    /// <summary>The most heat that an edge can carry across a cut, which gives each member's first interval on the side of the unplaced heat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Across(in Edge edge, int[] cut)
    {
        int from = Math.Max(cut[edge.Hot], firsts[edge.Hot]);
        int to = Math.Min(cut[edge.Cold], ends[edge.Cold]);
        if (from >= to)
        {
            return 0;
        }

        int hot = edge.Hot * (Intervals + 1), cold = edge.Cold * (Intervals + 1);
        return Math.Min(edge.Capacity, Math.Min(heatAbove[hot + to] - heatAbove[hot + from], heatAbove[cold + to] - heatAbove[cold + from]));
    }

    /// <summary>The most that a pair can exchange between two boundaries: it takes all it can in each interval, and passes down no more than the block does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long MostHeat(int hot, int cold, int from, int to)
    {
        long carried = 0, taken = 0;
        for (int interval = Math.Max(from, firsts[hot]), end = Math.Min(to, ends[cold]); interval < end; interval++)
        {
            carried += Above(hot, interval + 1) - Above(hot, interval);
            long take = Math.Min(carried, Above(cold, interval + 1) - Above(cold, interval));
            taken += take;
            carried = Math.Min(carried - take, cascade[interval + 1] + Leeway);
        }

        return taken;
    }

    private void Quantise(int member)
    {
        double sum = 0;
        firsts[member] = Intervals;
        for (int interval = 0; interval < Intervals; interval++)
        {
            double heat = Members[member].Heat[interval];
            sum += heat;
            heatAbove[(member * (Intervals + 1)) + interval + 1] = (long)Math.Round(sum * QuantaPerKilowatt);
            cascade[interval + 1] += SurplusAbove(member, interval + 1);
            if (heat > 0)
            {
                (firsts[member], ends[member]) = (Math.Min(firsts[member], interval), interval + 1);
            }
        }
    }

    private void SetEdges(Edge[] edges)
    {
        (Edges, edgeBetween) = (edges, new int[HotCount * (Members.Length - HotCount)]);
        Array.Fill(edgeBetween, -1);
        for (int edge = 0; edge < edges.Length; edge++)
        {
            edgeBetween[((edges[edge].Cold - HotCount) * HotCount) + edges[edge].Hot] = edge;
        }
    }

    private Edge[] FindEdges(Problem problem)
    {
        var edges = new List<Edge>();
        for (int hot = 0; hot < HotCount; hot++)
        {
            for (int cold = HotCount; cold < Members.Length; cold++)
            {
                if (firsts[hot] < ends[cold]
                    && !(Members[hot].IsUtility && Members[cold].IsUtility)
                    && (problem.ForbiddenMatches.IsEmpty || !problem.ForbiddenMatches.Contains(new(Members[hot].Name, Members[cold].Name))))
                {
                    edges.Add(new(hot, cold, MostHeat(hot, cold, 0, Intervals)));
                }
            }
        }

        return [.. edges];
    }

    /// <summary>A hot and a cold member, and the most heat that they can exchange while all other heat is placed too.</summary>
    internal readonly record struct Edge(int Hot, int Cold, long Capacity);
}

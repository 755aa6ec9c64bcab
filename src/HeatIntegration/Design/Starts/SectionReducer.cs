using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Starts;

/// <summary>Writes one stream of any piping as links. A section that is not series-parallel becomes a tangle.</summary>
internal static class SectionReducer
{
    /// <param name="piping">It has the stream's sides already, in any order.</param>
    /// <param name="stream">The stream's number there.</param>
    /// <param name="runs">The stream's runs in the other piping, in order, each with its sides. Only a whole one may have none.</param>
    public static void Lay(EditablePiping piping, int stream, (Run Run, Side[] Sides)[] runs)
    {
        List<(Side, Link)> order = [];
        List<(Side First, Tangle Tangle)> tangles = [];
        int section = 0;
        int SectionOf(int index) => runs[index].Run is { StartsMixed: true } run && run.FirstSibling == index ? ++section : section;
        foreach (IGrouping<int, (Run Run, Side[] Sides)> own in runs.Index().GroupBy(entry => SectionOf(entry.Index), entry => entry.Item))
        {
            if (Reduce(own) is { } whole)
            {
                order.AddRange(whole.Flatten(Link.NewSection, Link.NewSection));
                continue;
            }

            order.AddRange(own.SelectMany(run => run.Sides).Select((side, rank) => (side, rank == 0 ? Link.NewSection : Link.NewBranch)));
            tangles.Add((own.First().Sides[0], TangleOf([.. own])));
        }

        piping.SetPiped(stream, true);
        piping.Reorder(stream, order);
        tangles.ForEach(tangled => piping.Entangle(tangled.First, tangled.Tangle));
    }

    private static Tangle TangleOf((Run Run, Side[] Sides)[] runs)
    {
        int StartOf(int index) => runs.Take(index).Sum(run => run.Sides.Length);
        int Renumbered(int junction) => StartOf(runs.TakeWhile(run => run.Run.From != junction).Count());
        Run Moved(Run run, int index) =>
            new() { From = Renumbered(run.From), To = Renumbered(run.To), Start = StartOf(index), End = StartOf(index + 1) };
        return new([.. runs.Select(run => run.Run).Select(Moved)]);
    }

    /// <summary>Joins runs in parallel and in series until one is left; null if that cannot be done.</summary>
    private static Part? Reduce(IEnumerable<(Run Run, Side[] Sides)> runs)
    {
        Part Lone(Side side) => new(0, 0, [], Side: side);
        List<Part> parts = [.. runs.Select(own => new Part(own.Run.From, own.Run.To, Array.ConvertAll(own.Sides, Lone)))];
        for (int before = 0; parts.Count > 1 && parts.Count != before;)
        {
            before = parts.Count;
            parts = [.. parts.GroupBy(part => (part.From, part.To)).Select(InParallel)];
            foreach (int junction in parts.Select(part => part.To).ToArray())
            {
                if (parts.FindAll(part => part.To == junction) is [var first]
                    && parts.FindAll(part => part.From == junction) is [var second])
                {
                    parts.Remove(second);
                    parts[parts.IndexOf(first)] = new(first.From, second.To, [first, second]);
                }
            }
        }

        return parts is [var whole] ? whole : null;
    }

    private static Part InParallel(IGrouping<(int From, int To), Part> branches) =>
        branches.Count() == 1 ? branches.First() : new(branches.Key.From, branches.Key.To, [.. branches], IsParallel: true);

    /// <summary>One side, or parts in series or in parallel.</summary>
    private sealed record Part(int From, int To, Part[] Parts, bool IsParallel = false, Side? Side = null)
    {
        /// <summary>Its sides in order, the first with the link that leads to it.</summary>
        public List<(Side Side, Link Link)> Flatten(Link leading, Link outer)
        {
            List<(Side, Link)> sides = Side is { } lone ? [(lone, leading)] : [];
            Link own = Link.Within(outer, IsParallel);
            foreach (Part part in Parts)
            {
                sides.AddRange(part.Flatten(sides.Count == 0 ? leading : own, own));
            }

            return sides;
        }
    }
}

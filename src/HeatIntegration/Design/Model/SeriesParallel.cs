using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Model;

/// <summary>Turns the links between a stream's sides into the runs that the searches work on.</summary>
/// <remarks>A junction is numbered by the position of the first side after it.</remarks>
internal readonly ref struct SeriesParallel(StreamPipes pipes, Span<Place> places)
{
    private readonly Span<Place> places = places;

    /// <summary>Gives each link its least depth, so that each piping has one form, and finds the sections and runs.</summary>
    public void Lay()
    {
        int count = pipes.Sides.Length;
        Simplify(0, count, Link.NewSection);
        for (int start = 0, end; start < count; start = end)
        {
            end = NextPart(start, count, Link.NewSection);
            LinkAt(start) = Link.NewSection;
            foreach (Side side in pipes.Sides[start..end])
            {
                places[side.Index].SectionStart = start;
                places[side.Index].SectionEnd = end;
            }
        }

        pipes.ClearRuns();
        if (pipes.IsPiped)
        {
            LaySeries(0, count, Link.NewSection, 0, count);
        }
    }

    private ref Link LinkAt(int position) => ref places[pipes.Sides[position].Index].Link;

    /// <summary>The next position whose link parts it from those before at this depth, or else the end.</summary>
    private int NextPart(int start, int end, Link link)
    {
        int position = start + 1;
        while (position < end && LinkAt(position).Depth > link.Depth)
        {
            position++;
        }

        return position;
    }

    private void Simplify(int start, int end, Link outer)
    {
        if (end - start < 2)
        {
            return;
        }

        Link parting = LinkAt(start + 1);
        for (int position = start + 2; position < end; position++)
        {
            parting = Link.Outer(parting, LinkAt(position));
        }

        Link simplest = Link.Within(outer, parting.IsParallel && pipes.IsPiped);
        for (int first = start, next; first < end; first = next)
        {
            next = NextPart(first, end, parting);
            Simplify(first, next, simplest);
            if (first > start)
            {
                LinkAt(first) = simplest;
            }
        }
    }

    /// <summary>
    /// Lays parts in series from one junction to another. Each is a lone side or a split, and lone sides in a row share a run.
    /// </summary>
    private void LaySeries(int start, int end, Link series, int from, int to)
    {
        for (int first = start, next; first < end; first = next)
        {
            next = NextPart(first, end, series);
            bool isSplit = next > first + 1;
            while (!isSplit && next < end && NextPart(next, end, series) == next + 1)
            {
                next++;
            }

            int entry = first == start ? from : first;
            int exit = next == end ? to : next;
            if (isSplit && TangleAt(first, next) is { } tangle)
            {
                LayTangle(tangle, first, entry, exit);
            }
            else if (isSplit)
            {
                LaySplit(first, next, Link.Within(series, isParallel: true), entry, exit);
            }
            else
            {
                pipes.AddRun(entry, exit, first, next, pipes.Sides[first].Index);
            }
        }
    }

    /// <summary>The section with cross-pipes that has just these sides; null if there is none.</summary>
    public Tangle? TangleAt(int start, int end)
    {
        Tangle? tangle = places[pipes.Sides[start].Index].Tangled?.Tangle;
        for (int position = start; position < end && tangle is not null; position++)
        {
            bool isInPlace = places[pipes.Sides[position].Index].Tangled == (tangle, position - start);
            tangle = isInPlace && end - start == tangle.Sides ? tangle : null;
        }

        return tangle;
    }

    private void LayTangle(Tangle tangle, int start, int from, int to)
    {
        foreach (Run run in tangle.Runs)
        {
            int leaving = run.From == 0 ? from : start + run.From;
            int arriving = run.To == tangle.Sides ? to : start + run.To;
            pipes.AddRun(leaving, arriving, start + run.Start, start + run.End, pipes.Sides[start + run.Start].Index);
        }
    }

    private void LaySplit(int start, int end, Link parallel, int from, int to)
    {
        for (int first = start, next; first < end; first = next)
        {
            next = NextPart(first, end, parallel);
            LaySeries(first, next, Link.Within(parallel, isParallel: false), from, to);
        }
    }
}

using System.Diagnostics;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Model;

/// <summary>Series-parallel piping that the moves can change.</summary>
internal sealed class EditablePiping : Piping
{
    private readonly DesignProblem problem;
    private readonly bool[] touched;
    private Place[] places = [];
    private ExchangerId[] ids = [];
    private int serials;

    public EditablePiping(DesignProblem problem)
        : base(problem.Streams.Length)
    {
        this.problem = problem;
        touched = new bool[Streams];
        for (int stream = 0; stream < Streams; stream++)
        {
            this[stream].IsPiped = !problem.Streams[stream].IsUtility;
        }
    }

    /// <summary>The sum of the exchangers' weights, which is their number unless the problem weighs its matches.</summary>
    public double Weight
    {
        get
        {
            double weight = 0;
            for (int exchanger = 0; exchanger < Exchangers; exchanger++)
            {
                weight += problem.WeightOf(StreamOf(Side.Hot(exchanger)), StreamOf(Side.Cold(exchanger)));
            }

            return weight;
        }
    }

    public ref readonly Place PlaceOf(Side side) => ref places[side.Index];

    public ExchangerId IdOf(int exchanger) => ids[exchanger];

    /// <summary>Says how an exchanger is built. It is then kept even where no period uses it.</summary>
    public void Fit(int exchanger, Fitting? fitting) => Fittings[exchanger] = fitting;

    /// <summary>The number that an exchanger now has; -1 if it has been removed.</summary>
    public int NumberOf(ExchangerId id) => ids.AsSpan(0, Exchangers).IndexOf(id);

    /// <summary>Whether a stream has been repiped since this piping was copied.</summary>
    public bool IsTouched(int stream) => touched[stream];

    /// <summary>Whether no split of a stream has more branches than it may.</summary>
    public bool KeepsBranchLimit(int stream)
    {
        foreach (ref readonly Run run in this[stream].Runs)
        {
            if (run.SiblingsEnd - run.FirstSibling > problem.Streams[stream].MostBranches)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The branches that splitting adds to a stream.</summary>
    public int SplitsOn(int stream)
    {
        int splits = 0;
        for (int index = 0; index < this[stream].Runs.Length; index++)
        {
            splits += this[stream].Runs[index].FirstSibling == index ? 0 : 1;
        }

        return splits;
    }

    public void DropBranchRules()
    {
        for (int stream = 0; stream < Streams; stream++)
        {
            this[stream].Rules = BranchRules.None;
        }
    }

    public void CopyFrom(EditablePiping other)
    {
        Exchangers = other.Exchangers;
        serials = other.serials;
        Reserve();
        other.Seats.AsSpan(0, Sides).CopyTo(Seats);
        other.places.AsSpan(0, Sides).CopyTo(places);
        other.ids.AsSpan(0, Exchangers).CopyTo(ids);
        Array.Copy(other.Fittings, Fittings, Exchangers);
        touched.AsSpan().Clear();
        for (int stream = 0; stream < Streams; stream++)
        {
            this[stream].CopyFrom(other[stream]);
        }
    }

    /// <summary>Copies one stream from a piping that has the same sides on it.</summary>
    public void CopyStream(EditablePiping other, int stream)
    {
        this[stream].CopyFrom(other[stream]);
        foreach (Side side in SidesOn(stream))
        {
            Seats[side.Index] = other.Seats[side.Index];
            places[side.Index] = other.places[side.Index];
        }
    }

    /// <summary>Returns the new exchanger's number.</summary>
    public int Add(Slot hot, Slot cold)
    {
        int exchanger = Exchangers++;
        Reserve();
        ids[exchanger] = new(serials++);
        Fittings[exchanger] = null;
        places[Side.Hot(exchanger).Index] = places[Side.Cold(exchanger).Index] = default;
        Attach(Side.Hot(exchanger), hot);
        Attach(Side.Cold(exchanger), cold);
        return exchanger;
    }

    /// <summary>The last exchanger takes the number of the one removed.</summary>
    public void Remove(int exchanger)
    {
        Detach(Side.Hot(exchanger));
        Detach(Side.Cold(exchanger));
        int last = --Exchangers;
        if (exchanger < last)
        {
            ids[exchanger] = ids[last];
            Fittings[exchanger] = Fittings[last];
            Rename(Side.Hot(last), Side.Hot(exchanger));
            Rename(Side.Cold(last), Side.Cold(exchanger));
        }
    }

    public void Move(Side side, Slot slot)
    {
        Detach(side);
        Attach(side, slot);
    }

    /// <summary>Two sides trade places, on one stream or on two.</summary>
    public void Swap(Side one, Side other)
    {
        Seat first = this[one];
        Seat second = this[other];
        this[first.Stream].Sides[first.Position] = other;
        this[second.Stream].Sides[second.Position] = one;
        (places[one.Index], places[other.Index]) = (places[other.Index], places[one.Index]);
        Touch(first.Stream);
        Touch(second.Stream);
    }

    /// <summary>Sets the links of some sides in a row.</summary>
    public void Relink(int stream, int position, ReadOnlySpan<Link> links)
    {
        for (int index = 0; index < links.Length; index++)
        {
            places[SidesOn(stream)[position + index].Index].Link = links[index];
        }

        Touch(stream);
    }

    /// <summary>Gives all the sides of a stream a new order and new links.</summary>
    public void Reorder(int stream, IReadOnlyList<(Side Side, Link Link)> order)
    {
        Debug.Assert(order.Count == SidesOn(stream).Length, "A new order has every side of the stream.");
        for (int position = 0; position < order.Count; position++)
        {
            this[stream].Sides[position] = order[position].Side;
            places[order[position].Side.Index].Link = order[position].Link;
        }

        Touch(stream);
    }

    /// <summary>Gives cross-pipes to a section that has a branch for each of its sides.</summary>
    public void Entangle(Side first, Tangle tangle)
    {
        Seat seat = this[first];
        for (int rank = 0; rank < tangle.Sides; rank++)
        {
            places[SidesOn(seat.Stream)[seat.Position + rank].Index].Tangled = (tangle, rank);
        }

        Touch(seat.Stream);
    }

    /// <summary>Whether a side that belongs to a section with cross-pipes still has that section whole around it.</summary>
    public bool KeepsTangle(Side side)
    {
        Place place = PlaceOf(side);
        var laid = new SeriesParallel(this[StreamOf(side)], places);
        return place.Tangled is null || laid.TangleAt(place.SectionStart, place.SectionEnd) is not null;
    }

    /// <summary>Runs a utility through pipes, with all its exchangers in parallel or else in series, or takes its pipes away.</summary>
    public void SetPiped(int stream, bool isPiped, bool inParallel = false)
    {
        this[stream].IsPiped = isPiped;
        foreach (Side side in SidesOn(stream))
        {
            places[side.Index].Link = inParallel ? Link.NewBranch : Link.NewSection;
        }

        Touch(stream);
    }

    /// <summary>The link that puts another side in series with this one, on its own branch.</summary>
    public Link SeriesLinkOf(Side side)
    {
        Link after = SidesOn(StreamOf(side))[(this[side].Position + 1)..] is [var next, ..] ? places[next.Index].Link : Link.NewSection;
        return Link.Within(Link.Inner(places[side.Index].Link, after), isParallel: false);
    }

    /// <summary>Lays a stream anew, and marks it as in need of new shares.</summary>
    public void Touch(int stream)
    {
        touched[stream] = true;
        Lay(stream);
    }

    private void Lay(int stream)
    {
        new SeriesParallel(this[stream], places).Lay();
        SeatSides(stream);
    }

    private void Rename(Side from, Side to)
    {
        Seat seat = this[from];
        this[seat.Stream].Sides[seat.Position] = to;
        places[to.Index] = places[from.Index];
        Lay(seat.Stream);
    }

    private void Detach(Side side)
    {
        Seat seat = this[side];
        StreamPipes pipes = this[seat.Stream];
        if (pipes.Sides[(seat.Position + 1)..] is [var next, ..] rest)
        {
            places[next.Index].Link = Link.Outer(places[next.Index].Link, places[side.Index].Link);
            rest.CopyTo(pipes.Sides[seat.Position..]);
        }

        pipes.Resize(pipes.Sides.Length - 1);
        Touch(seat.Stream);
    }

    private void Attach(Side side, Slot slot)
    {
        StreamPipes pipes = this[slot.Stream];
        Side neighbour = slot.Neighbour;
        Place near = neighbour.Exists ? places[neighbour.Index] : new() { SectionEnd = pipes.Sides.Length };
        (int position, Link link) = slot.Joint switch
        {
            Joint.SectionBefore => (near.SectionStart, Link.NewSection),
            Joint.Before => (this[neighbour].Position, near.Link),
            Joint.After => (this[neighbour].Position + 1, SeriesLinkOf(neighbour)),
            Joint.Beside => (near.SectionEnd, Link.NewBranch),
            _ => (near.SectionEnd, Link.NewSection),
        };
        if (slot.Joint == Joint.Before)
        {
            places[neighbour.Index].Link = SeriesLinkOf(neighbour);
        }

        pipes.Resize(pipes.Sides.Length + 1);
        pipes.Sides[position..^1].CopyTo(pipes.Sides[(position + 1)..]);
        pipes.Sides[position] = side;
        places[side.Index].Link = link;
        Touch(slot.Stream);
    }

    private void Reserve()
    {
        if (ids.Length < Exchangers)
        {
            Array.Resize(ref ids, 2 * Exchangers);
            Array.Resize(ref places, 2 * Sides);
            Fittings = [.. Fittings, .. new Fitting?[ids.Length - Fittings.Length]];
            Seats = [.. Seats, .. new Seat[places.Length - Seats.Length]];
        }
    }
}

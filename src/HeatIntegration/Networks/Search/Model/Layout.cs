namespace HeatIntegration.Networks.Search;

/// <summary>The fixed piping: each lane is a chain of sections, each section has parallel branches, and each branch has exchangers in series.</summary>
/// <remarks>Unit u has the hot side 2u and the cold side 2u + 1, so a side's opposite is <c>side ^ 1</c>.</remarks>
internal sealed class Layout(Plant plant)
{
    private readonly int[][] sides = [.. plant.Lanes.Select(_ => Array.Empty<int>())];
    private readonly int[] lengths = new int[plant.Lanes.Length];
    private readonly bool[] piped = [.. plant.Lanes.Select(lane => !lane.IsUtility)];
    private readonly bool[] touched = new bool[plant.Lanes.Length];
    private Place[] places = [];

    public int Units { get; private set; }

    public int Lanes => lengths.Length;

    /// <summary>The sum of the units' weights, which is their number unless the problem weighs its matches.</summary>
    public double Weight
    {
        get
        {
            double weight = 0;
            for (int side = 0; side < 2 * Units; side += 2)
            {
                weight += plant.WeightOf(places[side].Lane, places[side + 1].Lane);
            }

            return weight;
        }
    }

    public ref readonly Place this[int side] => ref places[side];

    public ReadOnlySpan<int> SidesOn(int lane) => sides[lane].AsSpan(0, lengths[lane]);

    public bool IsPiped(int lane) => piped[lane];

    /// <summary>Whether a lane has been repiped since this layout was copied.</summary>
    public bool IsTouched(int lane) => touched[lane];

    public void CopyFrom(Layout other)
    {
        Units = other.Units;
        Reserve(Units);
        other.places.AsSpan(0, 2 * Units).CopyTo(places);
        other.piped.CopyTo(piped, 0);
        touched.AsSpan().Clear();
        for (int lane = 0; lane < Lanes; lane++)
        {
            Resize(lane, other.lengths[lane]);
            other.SidesOn(lane).CopyTo(sides[lane]);
        }
    }

    /// <summary>Copies one lane from a layout that has the same sides on it.</summary>
    public void CopyLane(Layout other, int lane)
    {
        other.SidesOn(lane).CopyTo(sides[lane]);
        piped[lane] = other.piped[lane];
        foreach (int side in SidesOn(lane))
        {
            places[side] = other.places[side];
        }
    }

    public int Add(Slot hot, Slot cold)
    {
        int unit = Units++;
        Reserve(Units);
        Attach(2 * unit, hot);
        Attach((2 * unit) + 1, cold);
        return unit;
    }

    /// <summary>The last unit takes the number of the one removed.</summary>
    public void Remove(int unit)
    {
        Units--;
        for (int end = 0; end < 2; end++)
        {
            Detach((2 * unit) + end);
            if (unit < Units)
            {
                Seat((2 * unit) + end, places[(2 * Units) + end]);
            }
        }
    }

    public void Move(int side, Slot slot)
    {
        Detach(side);
        Attach(side, slot);
    }

    /// <summary>Two sides trade places, on one lane or on two.</summary>
    public void Swap(int one, int other)
    {
        (Place first, Place second) = (places[one], places[other]);
        Seat(one, second);
        Seat(other, first);
        touched[first.Lane] = touched[second.Lane] = true;
    }

    /// <summary>Sets the links of a run of sides on a lane.</summary>
    public void Relink(int lane, int position, params ReadOnlySpan<Link> links)
    {
        for (int index = 0; index < links.Length; index++)
        {
            places[sides[lane][position + index]].Link = links[index];
        }

        Reindex(lane);
    }

    /// <summary>Runs a utility through pipes, with all its exchangers in parallel or else in series, or takes its pipes away.</summary>
    public void SetPiped(int lane, bool isPiped, bool inParallel = false)
    {
        piped[lane] = isPiped;
        foreach (int side in SidesOn(lane))
        {
            places[side].Link = inParallel ? Link.NewBranch : Link.NewSection;
        }

        Reindex(lane);
    }

    /// <summary>Whether no section of a lane has more branches than it may.</summary>
    public bool KeepsBranchLimit(int lane)
    {
        int branches = 0;
        foreach (int side in SidesOn(lane))
        {
            branches = places[side].Link switch { Link.NewSection => 1, Link.NewBranch => branches + 1, _ => branches };
            if (branches > plant.Lanes[lane].MostBranches)
            {
                return false;
            }
        }

        return true;
    }

    private void Seat(int side, Place place)
    {
        places[side] = place;
        sides[place.Lane][place.Position] = side;
    }

    private void Detach(int side)
    {
        Place place = places[side];
        Span<int> rest = sides[place.Lane].AsSpan(place.Position, lengths[place.Lane]-- - place.Position);
        rest[1..].CopyTo(rest);
        if (rest.Length > 1 && places[rest[0]].Link > place.Link)
        {
            places[rest[0]].Link = place.Link;
        }

        Reindex(place.Lane);
    }

    private void Attach(int side, Slot slot)
    {
        int lane = slot.Lane;
        Place near = slot.Neighbour < 0 ? new() { SectionEnd = lengths[lane] } : places[slot.Neighbour];
        (int position, Link link) = slot.Joint switch
        {
            Joint.SectionBefore => (near.SectionStart, Link.NewSection),
            Joint.Before => (near.Position, near.Link),
            Joint.After => (near.Position + 1, Link.SameBranch),
            Joint.Beside => (near.SectionEnd, Link.NewBranch),
            _ => (near.SectionEnd, Link.NewSection),
        };
        if (slot.Joint == Joint.Before)
        {
            places[slot.Neighbour].Link = Link.SameBranch;
        }

        Resize(lane, lengths[lane] + 1);
        Span<int> rest = sides[lane].AsSpan(position, lengths[lane] - position);
        rest[..^1].CopyTo(rest[1..]);
        Seat(side, new() { Lane = lane, Position = position, Link = link });
        Reindex(lane);
    }

    /// <summary>Finds the sections and branches. A section with one branch becomes one section for each exchanger, so that each piping has one form.</summary>
    private void Reindex(int lane)
    {
        touched[lane] = true;
        ReadOnlySpan<int> order = SidesOn(lane);
        for (int start = 0, end; start < order.Length; start = end)
        {
            bool isSplit = false;
            for (end = start + 1; end < order.Length && places[order[end]].Link != Link.NewSection; end++)
            {
                isSplit |= places[order[end]].Link == Link.NewBranch && piped[lane];
            }

            for (int first = start, last; first < end; first = last)
            {
                for (last = first + 1; isSplit && last < end && places[order[last]].Link == Link.SameBranch;)
                {
                    last++;
                }

                for (int position = first; position < last; position++)
                {
                    ref Place place = ref places[order[position]];
                    (place.Position, place.BranchStart, place.BranchEnd) = (position, first, last);
                    (place.SectionStart, place.SectionEnd) = isSplit ? (start, end) : (first, last);
                    place.Link = position == place.SectionStart ? Link.NewSection : place.Link;
                }
            }
        }
    }

    private void Resize(int lane, int length)
    {
        lengths[lane] = length;
        if (sides[lane].Length < length)
        {
            Array.Resize(ref sides[lane], 2 * length);
        }
    }

    private void Reserve(int units)
    {
        if (places.Length < 2 * units)
        {
            Array.Resize(ref places, 4 * units);
        }
    }
}

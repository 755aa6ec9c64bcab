using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Numbers the unknowns of one period's step, and expresses an exchanger's sensitivities in them.</summary>
/// <remarks>The widest branch of each section has no column: it gives up what the others gain. Column 0 is fixed, and takes every term that has no unknown.</remarks>
internal sealed class StepColumns
{
    public const int Fixed = 0;

    private const int Widest = -1;

    private int[] ofUnit = [];
    private int[] ofSide = [];
    private double[] scales = [];

    public int Count { get; private set; }

    public int OfUnit(int unit) => ofUnit[unit];

    /// <summary>The column of a side's share; not positive where it has none.</summary>
    public int OfSide(int side) => ofSide[side];

    public bool IsWidest(int side) => ofSide[side] == Widest;

    /// <summary>The kW in one unit of a load's column; zero where it has none.</summary>
    public double ScaleOf(int unit) => scales[unit];

    public int Add() => Count++;

    public void Assign(Operation operation, Step reach)
    {
        Layout layout = operation.Layout;
        if (ofUnit.Length < layout.Units)
        {
            (ofUnit, ofSide, scales) = (new int[2 * layout.Units], new int[4 * layout.Units], new double[2 * layout.Units]);
        }

        Count = 1;
        ofUnit.AsSpan(0, layout.Units).Clear();

        // From the last, so that a unit that was just added comes first on a shut branch.
        for (int unit = layout.Units - 1; unit >= 0; unit--)
        {
            (ofUnit[unit], scales[unit]) = reach.Loads[unit] > 0 && CanWork(operation, unit) && MayOpen(operation, 2 * unit) && MayOpen(operation, (2 * unit) + 1) ? (Add(), operation.ScaleOf(unit)) : (Fixed, 0);
        }

        ofSide.AsSpan(0, 2 * layout.Units).Clear();
        for (int side = 0; side < 2 * layout.Units; side++)
        {
            if (layout[side] is { Link: Link.NewSection, IsSplit: true } place)
            {
                AssignSection(operation, layout.SidesOn(place.Lane)[place.SectionStart..place.SectionEnd]);
            }
        }
    }

    /// <summary>Adds a multiple of a sensitivity to a row.</summary>
    public void Expand(Operation operation, in Sensitivity terms, double factor, Span<double> row)
    {
        int unit = terms.Side >> 1;
        row[ofUnit[unit]] += factor * terms.Load * scales[unit];
        ExpandSide(operation, terms.Side, factor * terms.OwnInlet, factor * terms.OwnShare, row);
        ExpandSide(operation, terms.Side ^ 1, factor * terms.OtherInlet, factor * terms.OtherShare, row);
        row[Fixed] = 0;
    }

    /// <summary>An idle exchanger keeps no approach, so one that could pass nothing is left out.</summary>
    private static bool CanWork(Operation operation, int unit) => operation.Loads[unit] > 0
        || Entry.Capacity(operation.EntryAt(2 * unit) with { Share = 1 }, operation.EntryAt((2 * unit) + 1) with { Share = 1 }) > Tolerance.Balance * operation.ScaleOf(unit);

    /// <summary>Only one unit of a shut branch may open it: the inlet of a second would be zero heat over zero flow.</summary>
    private bool MayOpen(Operation operation, int side)
    {
        ref readonly Place place = ref operation.Layout[side];
        foreach (int other in operation[side].Share > 0 ? [] : operation.Layout.SidesOn(place.Lane)[place.BranchStart..place.BranchEnd])
        {
            if (ofUnit[other >> 1] != Fixed)
            {
                return false;
            }
        }

        return true;
    }

    private void AssignSection(Operation operation, ReadOnlySpan<int> section)
    {
        int widest = section[0];
        foreach (int side in section)
        {
            widest = operation[side].Share > operation[widest].Share ? side : widest;
        }

        while (!section.IsEmpty)
        {
            ref readonly Place first = ref operation.Layout[section[0]];
            ReadOnlySpan<int> branch = section[..(first.BranchEnd - first.BranchStart)];
            bool matters = operation[branch[0]].Share > 0;
            foreach (int side in branch)
            {
                matters |= ofUnit[side >> 1] != Fixed;
            }

            int column = branch.Contains(widest) ? Widest : matters ? Add() : Fixed;
            foreach (int side in branch)
            {
                ofSide[side] = column;
            }

            section = section[branch.Length..];
        }
    }

    private void ExpandSide(Operation operation, int side, double onInlet, double onShare, Span<double> row)
    {
        ref readonly Place place = ref operation.Layout[side];
        ReadOnlySpan<int> order = operation.Layout.SidesOn(place.Lane);
        if (onInlet != 0 && operation.Layout.IsPiped(place.Lane))
        {
            AddLoads(order[..place.SectionStart], onInlet, row);
            if (place.Link == Link.SameBranch && operation[side].Share is > 0 and var share)
            {
                double along = operation[side].Inlet - operation[order[place.SectionStart]].Inlet;
                AddLoads(order[place.BranchStart..place.Position], onInlet / share, row);
                onShare -= onInlet * along / share;
            }
        }

        if (ofSide[side] != Widest)
        {
            row[ofSide[side]] += onShare;
            return;
        }

        foreach (int other in order[place.SectionStart..place.SectionEnd])
        {
            if (ofSide[other] != Widest && operation.Layout[other].Link != Link.SameBranch)
            {
                row[ofSide[other]] -= onShare;
            }
        }
    }

    /// <summary>Adds a coefficient for each kW of these sides' loads.</summary>
    public void AddLoads(ReadOnlySpan<int> sides, double coefficient, Span<double> row)
    {
        foreach (int side in sides)
        {
            row[ofUnit[side >> 1]] += coefficient * scales[side >> 1];
        }
    }
}

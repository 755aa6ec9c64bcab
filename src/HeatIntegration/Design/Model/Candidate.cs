using System.Collections.Immutable;
using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Model;

/// <summary>A network under search: one piping, and how it runs in each period. Mutable, and reused from move to move.</summary>
internal sealed class Candidate
{
    public Candidate(DesignProblem problem)
    {
        Problem = problem;
        Piping = new(problem);
        Points = [.. problem.Periods.Select(period => new OperatingPoint(period, Piping))];
    }

    public DesignProblem Problem { get; }

    public EditablePiping Piping { get; }

    /// <summary>By period.</summary>
    public OperatingPoint[] Points { get; }

    /// <summary>The exchangers of the network that the search began from, by their serial numbers, with their names and areas.</summary>
    public ImmutableArray<Exchanger> Inherited { get; set; } = [];

    public int Exchangers => Piping.Exchangers;

    /// <summary>The sum of the exchangers' weights, with one for each trim that is still to be added.</summary>
    public double Weight => Piping.Weight + Trim.CountLacking(this);

    /// <summary>Whether it keeps the rules that its deficits do not show: those on loads, on shells and on bypasses.</summary>
    public bool IsBuildable => LoadFloors.AreKept(this)
        && ((!Problem.HasLimits && Problem.Problem.ExchangerTypes.IsEmpty) || Enumerable.Range(0, Exchangers).All(CanBeBuilt));

    /// <summary>Whether every period is served.</summary>
    public bool IsServed => Array.TrueForAll(Points, static point => point.IsServed);

    /// <summary>Whether the piping is within the options' limits.</summary>
    public bool IsAllowed => Enumerable.Range(0, Piping.Streams).All(stream =>
        Piping.KeepsBranchLimit(stream)
        && !(Problem.Options.ParallelUtilities && Problem.Streams[stream].IsUtility && Piping[stream].IsPiped));

    public DesignStream StreamAt(Side side) => Problem.Streams[Piping.StreamOf(side)];

    /// <summary>Whether an exchanger is a heater or a cooler.</summary>
    public bool HasUtility(int exchanger) => StreamAt(Side.Hot(exchanger)).IsUtility || StreamAt(Side.Cold(exchanger)).IsUtility;

    /// <summary>The type that an exchanger would have, were it new.</summary>
    public ExchangerType? TypeOf(int exchanger) =>
        Problem.TypeOf(Piping.StreamOf(Side.Hot(exchanger)), Piping.StreamOf(Side.Cold(exchanger)));

    /// <summary>What an exchanger was in the network that the search began from; null for a new one.</summary>
    public Exchanger? OriginOf(int exchanger) => Inherited.ElementAtOrDefault(Piping.IdOf(exchanger).Serial);

    /// <summary>Copies a candidate of this problem, or of one with the same streams and periods.</summary>
    public Candidate CopyFrom(Candidate other)
    {
        Piping.CopyFrom(other.Piping);
        Inherited = other.Inherited;
        for (int period = 0; period < Points.Length; period++)
        {
            Points[period].CopyFrom(other.Points[period]);
        }

        return this;
    }

    public Candidate Clone() => new Candidate(Problem).CopyFrom(this);

    /// <summary>Adds an exchanger that is idle in every period. A branch that is new with it is shut.</summary>
    public int Add(Slot hot, Slot cold)
    {
        int exchanger = Piping.Add(hot, cold);
        foreach (OperatingPoint point in Points)
        {
            point.Reserve();
            point.Loads[exchanger] = 0;
            point.Floors[exchanger] = 0;
            Open(point, Side.Hot(exchanger), hot);
            Open(point, Side.Cold(exchanger), cold);
        }

        return exchanger;

        static void Open(OperatingPoint point, Side side, Slot slot)
        {
            double share = slot.Joint is Joint.Before or Joint.After ? point[slot.Neighbour].Share : slot.Joint == Joint.Beside ? 0 : 1;
            point[side] = new() { Share = share };
            point.PriceAt(side) = default;
            point.Basis.Forget(side);
        }
    }

    /// <summary>The last exchanger takes the number of the one removed.</summary>
    public void Remove(int exchanger)
    {
        Piping.Remove(exchanger);
        foreach (OperatingPoint point in Points)
        {
            point.Renumber(Exchangers, exchanger);
        }
    }

    /// <summary>Removes an exchanger, and gives its loads to the nearest other of the same pair, if there is one.</summary>
    public void Dissolve(int exchanger)
    {
        if (NearestTwinOf(exchanger) is { } twin && Piping.FittingOf(twin) is not PlainPipe)
        {
            foreach (OperatingPoint point in Points)
            {
                point.Loads[twin] += point.Loads[exchanger];
            }
        }

        Remove(exchanger);
    }

    /// <summary>Cuts an exchanger into two in series, which changes nothing but opens a slot between them.</summary>
    public void Divide(int exchanger, double part)
    {
        Slot Next(Side side, Joint joint) =>
            Piping.StreamOf(side) is var stream && Piping[stream].IsPiped ? new(stream, side, joint) : Slot.EndOf(stream);
        int added = Add(Next(Side.Hot(exchanger), Joint.After), Next(Side.Cold(exchanger), Joint.Before));
        foreach (OperatingPoint point in Points)
        {
            point.Loads[added] = part * point.Loads[exchanger];
            point.Loads[exchanger] -= point.Loads[added];
            point.CopySide(Side.Hot(exchanger), Side.Hot(added));
            point.CopySide(Side.Cold(exchanger), Side.Cold(added));
            point.Tally();
        }
    }

    /// <summary>The largest part of its possible load that an exchanger passes in any period.</summary>
    public double UseOf(int exchanger)
    {
        double use = 0;
        foreach (OperatingPoint point in Points)
        {
            use = point.Loads[exchanger] > 0 ? Math.Max(use, point.Loads[exchanger] / point.ScaleOf(exchanger)) : use;
        }

        return use;
    }

    /// <summary>An exchanger's largest load, in kW.</summary>
    public double PeakOf(int exchanger) => Points[BusiestPeriodOf(exchanger)].Loads[exchanger];

    /// <summary>Whether an exchanger works in some period, or stands anyway.</summary>
    public bool IsInUse(int exchanger) => Piping.FittingOf(exchanger) is not null || PeakOf(exchanger) > 0;

    public int BusiestPeriodOf(int exchanger)
    {
        int busiest = 0;
        for (int period = 1; period < Points.Length; period++)
        {
            busiest = Points[period].Loads[exchanger] > Points[busiest].Loads[exchanger] ? period : busiest;
        }

        return busiest;
    }

    /// <summary>Removes the exchangers that no period uses.</summary>
    public void DropIdleExchangers()
    {
        int before = Exchangers;
        for (int exchanger = Exchangers - 1; exchanger >= 0; exchanger--)
        {
            if (UseOf(exchanger) <= Tolerance.Rounding && Piping.FittingOf(exchanger) is null && !IsRequired(exchanger))
            {
                Remove(exchanger);
            }
        }

        foreach (OperatingPoint point in Exchangers < before ? Points : [])
        {
            point.Normalise();
            point.Tally();
        }
    }

    private bool IsRequired(int exchanger) => Problem.Required.Any(required => LoadFloors.LeaderOf(this, required) == exchanger);

    private bool CanBeBuilt(int exchanger) =>
        double.IsFinite(Size.Of(this, exchanger, Points, CapitalLaw.Free, double.PositiveInfinity).Capital);

    private int? NearestTwinOf(int exchanger)
    {
        Seat own = Piping[Side.Hot(exchanger)];
        int partner = Piping.StreamOf(Side.Cold(exchanger));
        int? twin = null;
        int nearest = int.MaxValue;
        foreach (Side side in Piping.SidesOn(own.Stream))
        {
            int distance = Math.Abs(Piping[side].Position - own.Position);
            if (distance > 0 && distance < nearest && Piping.StreamOf(side.Opposite) == partner)
            {
                twin = side.Exchanger;
                nearest = distance;
            }
        }

        return twin;
    }
}

using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>A process stream in one period: something that must be cooled or heated. Immutable.</summary>
/// <remarks>The name identifies the stream across periods. Every factory throws <see cref="ProblemException"/> for figures that contradict each other.</remarks>
public sealed class Stream
{
    private Stream(string name, StreamForm form, StreamKind kind, double supply, ImmutableArray<Segment> segments)
    {
        (Name, Form, Kind, Supply, Segments) = (name, form, kind, supply, segments);
        Duty = segments.Sum(segment => segment.Duty);
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The figures from which it was made.</summary>
    public StreamForm Form { get; }

    /// <summary>Whether it gives or takes heat.</summary>
    public StreamKind Kind { get; }

    /// <summary>The temperature at which it enters.</summary>
    public double Supply { get; }

    /// <summary>The temperature at the end of its curve; with a target range, the end of the range that is farther from the supply.</summary>
    public double Target => Segments[^1].Target;

    /// <summary>Its temperature-heat curve from the supply on. A straight stream has one piece.</summary>
    public ImmutableArray<Segment> Segments { get; }

    /// <summary>The heat along its whole curve, in kW. A stream with none is absent from its period.</summary>
    public double Duty { get; }

    /// <summary>The heat that must be exchanged, in kW: the duty, or with a target range the heat that just reaches the range.</summary>
    public double RequiredDuty => TargetRange is { } range ? HeatUpTo(Kind == StreamKind.Hot ? range.High : range.Low) : Duty;

    /// <summary>In kW/K; null unless the curve is one sloping line.</summary>
    public double? HeatCapacityFlow { get; private set; }

    /// <summary>The outlet temperatures that will do; null where the target must be met exactly.</summary>
    public ValueRange? TargetRange { get; private set; }

    /// <summary>In kW/(m2 K); null where unknown.</summary>
    public double? FilmCoefficient { get; private set; }

    /// <summary>The resistance of the dirt that it leaves, in m2 K/kW. It adds to 1 / U.</summary>
    public double Fouling { get; private set; }

    /// <summary>Its own part of any approach, in kelvin; null for half the problem's minimum approach.</summary>
    public double? ApproachContribution { get; private set; }

    /// <summary>How far it may stray from these figures; null where it does not.</summary>
    public Uncertainty? Uncertainty { get; private set; }

    /// <summary>A stream of constant heat capacity flow, in kW/K.</summary>
    public static Stream FromHeatCapacityFlow(string name, double supply, double target, double heatCapacityFlow, StreamKind? kind = null)
    {
        string place = Place(name, supply);
        Require.Finite(target, place, "target");
        Require.NotNegative(heatCapacityFlow, place, "heat capacity flow");
        if (supply == target && heatCapacityFlow > 0)
        {
            throw Require.Fault($"{place}: supply and target are both {supply}, so a heat capacity flow gives no heat. Give a duty and a kind instead.");
        }

        StreamKind found = KindOf(place, supply, target, kind, heatCapacityFlow > 0);
        return new(name, StreamForm.HeatCapacityFlow, found, supply, [new(target, heatCapacityFlow * Math.Abs(target - supply))])
        {
            HeatCapacityFlow = heatCapacityFlow,
        };
    }

    /// <summary>A straight stream of the given duty, in kW. Where supply and target are equal it changes phase, and needs a kind.</summary>
    public static Stream FromDuty(string name, double supply, double target, double duty, StreamKind? kind = null)
    {
        string place = Place(name, supply);
        Require.Finite(target, place, "target");
        Require.NotNegative(duty, place, "duty");
        return new(name, StreamForm.Duty, KindOf(place, supply, target, kind, duty > 0), supply, [new(target, duty)])
        {
            HeatCapacityFlow = supply == target ? null : duty / Math.Abs(target - supply),
        };
    }

    /// <summary>A stream whose curve is in pieces, all running the same way or level.</summary>
    public static Stream FromSegments(string name, double supply, IEnumerable<Segment> segments, StreamKind? kind = null)
    {
        ArgumentNullException.ThrowIfNull(segments);
        string place = Place(name, supply);
        ImmutableArray<Segment> pieces = [.. segments];
        if (pieces.IsEmpty)
        {
            throw Require.Fault($"{place}: it has no segments. Give at least one, with a target and a duty.");
        }

        bool flows = pieces.Any(piece => piece.Duty != 0);
        StreamKind found = KindOf(place, supply, Require.Finite(pieces[^1].Target, place, "last target"), kind, flows);
        double start = supply;
        for (int index = 0; index < pieces.Length; start = pieces[index++].Target)
        {
            string piecePlace = $"{place}, segment {index + 1}";
            double end = Require.Finite(pieces[index].Target, piecePlace, "target");
            if (flows)
            {
                Require.Positive(pieces[index].Duty, piecePlace, "duty");
            }

            if (found == StreamKind.Hot ? end > start : end < start)
            {
                throw Require.Fault($"{piecePlace}: it runs from {start} to {end}, against the stream's direction. List the segments in order from the supply, or make two streams.");
            }
        }

        return new(name, StreamForm.Segments, found, supply, pieces);
    }

    /// <summary>A stream that may leave at any temperature from <paramref name="low"/> to <paramref name="high"/>. A supply strictly inside the range needs a kind.</summary>
    public static Stream FromTargetRange(string name, double supply, double low, double high, double heatCapacityFlow, StreamKind? kind = null)
    {
        string place = Place(name, supply);
        Require.NotNegative(heatCapacityFlow, place, "heat capacity flow");
        if (Require.Finite(low, place, "low end of the target range") > Require.Finite(high, place, "high end of the target range"))
        {
            throw Require.Fault($"{place}: the target range runs from {low} to {high}. Put the lower end first.");
        }

        if (kind is null && low < supply && supply < high)
        {
            throw Require.Fault($"{place}: the supply {supply} lies inside the target range {low} to {high}. Give its kind, hot or cold.");
        }

        StreamKind direction = kind ?? (supply >= high ? StreamKind.Hot : StreamKind.Cold);
        double end = direction == StreamKind.Hot ? low : high;
        return new(name, StreamForm.TargetRange, KindOf(place, supply, end, direction, true), supply, [new(end, heatCapacityFlow * Math.Abs(end - supply))])
        {
            HeatCapacityFlow = heatCapacityFlow,
            TargetRange = new(low, high),
        };
    }

    /// <summary>A copy with this film coefficient, in kW/(m2 K).</summary>
    public Stream WithFilmCoefficient(double? filmCoefficient) =>
        Copy(copy => copy.FilmCoefficient = Require.Positive(filmCoefficient, Place(Name, Supply), "film coefficient"));

    /// <summary>A copy with this fouling resistance, in m2 K/kW.</summary>
    public Stream WithFouling(double fouling) => Copy(copy => copy.Fouling = Require.NotNegative(fouling, Place(Name, Supply), "fouling"));

    /// <summary>A copy with this approach contribution, in kelvin.</summary>
    public Stream WithApproachContribution(double? approachContribution) =>
        Copy(copy => copy.ApproachContribution = Require.NotNegative(approachContribution, Place(Name, Supply), "approach contribution"));

    /// <summary>A copy with this uncertainty.</summary>
    public Stream WithUncertainty(Uncertainty? uncertainty)
    {
        if (uncertainty is { } given)
        {
            string place = Place(Name, Supply);
            RequireDeviation(given.Supply, place, "supply");
            RequireDeviation(given.HeatCapacityFlow, place, "heat capacity flow");
            if (HeatCapacityFlow is null && given.HeatCapacityFlow != default)
            {
                throw Require.Fault($"{place}: its heat capacity flow is uncertain, but it has no single one. Remove that uncertainty, or give it as a straight stream.");
            }
        }

        return Copy(copy => copy.Uncertainty = uncertainty);
    }

    /// <summary>Its temperature once it has given or taken this much heat, in kW. Past the end of the curve, the last piece goes on.</summary>
    public double TemperatureAfter(double heat)
    {
        double start = Supply;
        int index = 0;
        while (index < Segments.Length - 1 && heat > Segments[index].Duty)
        {
            heat -= Segments[index].Duty;
            start = Segments[index++].Target;
        }

        Segment piece = Segments[index];
        return piece.Duty > 0 ? start + ((piece.Target - start) * heat / piece.Duty) : start;
    }

    /// <summary>The heat, in kW, that it gives or takes between two temperatures, including any change of phase at either.</summary>
    public double HeatBetween(double first, double second)
    {
        (double low, double high) = (Math.Min(first, second), Math.Max(first, second));
        double heat = 0, start = Supply;
        foreach (Segment piece in Segments)
        {
            (double bottom, double top) = (Math.Min(start, piece.Target), Math.Max(start, piece.Target));
            double overlap = Math.Min(high, top) - Math.Max(low, bottom);
            heat += overlap < 0 ? 0 : top > bottom ? piece.Duty * overlap / (top - bottom) : piece.Duty;
            start = piece.Target;
        }

        return heat;
    }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Name} ({Supply} to {Target}, {Duty} kW)");

    /// <summary>A copy with the film coefficient, fouling and approach contribution of another.</summary>
    internal Stream WithSurfaceOf(Stream other) => WithSurface(other.FilmCoefficient, other.Fouling, other.ApproachContribution);

    /// <summary>The figures must have been checked.</summary>
    internal Stream WithSurface(double? filmCoefficient, double fouling, double? approachContribution) => Copy(copy =>
    {
        copy.FilmCoefficient = filmCoefficient;
        copy.Fouling = fouling;
        copy.ApproachContribution = approachContribution;
    });

    private double HeatUpTo(double temperature) =>
        (Kind == StreamKind.Hot ? temperature < Supply : temperature > Supply) ? HeatBetween(Supply, temperature) : 0;

    private Stream Copy(Action<Stream> change)
    {
        var copy = (Stream)MemberwiseClone();
        change(copy);
        return copy;
    }

    private static string Place(string name, double supply)
    {
        string place = $"Stream '{Require.Name(name, "stream")}'";
        Require.Finite(supply, place, "supply");
        return place;
    }

    private static StreamKind KindOf(string place, double supply, double target, StreamKind? stated, bool flows)
    {
        if (stated is { } given)
        {
            Require.Defined(given, place, "kind");
        }

        if (supply == target)
        {
            return stated ?? (flows ? throw Require.Fault($"{place}: supply and target are both {supply}. Give its kind: hot if it condenses, cold if it boils.") : StreamKind.Hot);
        }

        StreamKind found = supply > target ? StreamKind.Hot : StreamKind.Cold;
        return stated is null || stated == found
            ? found
            : throw Require.Fault($"{place}: it is marked {(found == StreamKind.Hot ? "cold" : "hot")} but runs from {supply} to {target}. Swap the temperatures or correct the kind.");
    }

    private static void RequireDeviation(ValueRange range, string place, string what)
    {
        if (Require.Finite(range.Low, place, $"uncertainty of the {what}") > 0 || Require.Finite(range.High, place, $"uncertainty of the {what}") < 0)
        {
            throw Require.Fault($"{place}: the uncertainty of the {what} is [{range.Low}, {range.High}]. Give signed deviations around zero, such as [-5, 5].");
        }
    }
}

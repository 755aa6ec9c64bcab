using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>A stream or utility in one period: its level against the heat that it has exchanged since its supply. Immutable.</summary>
/// <remarks>
/// A hot level is the temperature less the stream's part of the approach; a cold level is minus the temperature, less its part.
/// So every level falls as heat is exchanged, and the approach is kept wherever two facing levels add up to zero or more.
/// </remarks>
internal sealed class Curve
{
    /// <summary>Stands for no limit, and unlike infinity can be multiplied by a share of zero.</summary>
    public const double Endless = 1e30;

    private readonly double[] heats;
    private readonly double[] levels;
    private readonly double[] slopes;

    private Curve(double[] heats, double[] levels, double glide)
    {
        this.heats = heats;
        this.levels = levels;
        Pieces = heats.Length - 1;
        slopes = new double[Pieces];
        for (int piece = 0; piece < Pieces; piece++)
        {
            double heat = heats[piece + 1] - heats[piece];
            slopes[piece] = heat > 0 ? (levels[piece] - levels[piece + 1]) / heat : 0;
        }

        Start = levels[0];
        End = levels[^1] - glide;
        Slope = slopes[0];
        Duty = heats[^1];
        Glide = glide;
    }

    /// <summary>A stream that does not flow.</summary>
    public static Curve Absent { get; } = new([0, 0], [0, 0], 0);

    public bool IsHot { get; private init; }

    /// <summary>The level at the supply.</summary>
    public double Start { get; }

    /// <summary>The level at the target.</summary>
    public double End { get; }

    /// <summary>Of the first piece, in K/kW.</summary>
    public double Slope { get; }

    /// <summary>The number of its straight pieces.</summary>
    public int Pieces { get; }

    /// <summary>The most heat that it can exchange, in kW.</summary>
    public double Duty { get; }

    /// <summary>Whether it is a utility without pipes, whose flow through each exchanger follows that exchanger's load.</summary>
    public bool IsMetered { get; private init; }

    /// <summary>The range, in kelvin, through which a metered utility runs in every exchanger.</summary>
    public double Glide { get; }

    /// <summary>Whether no branch may go past its duty, since what follows there is unknown.</summary>
    public bool HasEnd { get; private init; }

    /// <summary>Where on the curve, extended, its temperature limit lies. No branch may go further, even inside a bypass.</summary>
    public double Furthest { get; private set; } = Endless;

    /// <summary>Its part of the approach, in kelvin.</summary>
    public double Contribution { get; private init; }

    /// <summary>Its part of 1 / U, in m2 K/kW; zero where that is unknown.</summary>
    public double Resistance { get; private init; }

    /// <summary>A process stream, or a utility that runs through pipes.</summary>
    /// <param name="stream">The stream, or the utility at its load.</param>
    /// <param name="contribution">Its part of the approach, in kelvin.</param>
    /// <param name="oversize">A factor on the area of its exchangers.</param>
    /// <param name="limit">A temperature that it may not pass.</param>
    public static Curve Of(Stream stream, double contribution, double oversize = 1, double? limit = null)
    {
        double[] heats = new double[stream.Segments.Length + 1];
        double[] levels = new double[heats.Length];
        levels[0] = LevelOf(stream, stream.Supply, contribution);
        for (int piece = 0; piece < stream.Segments.Length; piece++)
        {
            heats[piece + 1] = heats[piece] + stream.Segments[piece].Duty;
            levels[piece + 1] = LevelOf(stream, stream.Segments[piece].Target, contribution);
        }

        var curve = new Curve(heats, levels, 0)
        {
            IsHot = stream.Kind == StreamKind.Hot,
            HasEnd = stream.Segments.Length > 1 || stream.Supply == stream.Target,
            Contribution = contribution - Tolerance.Leeway,
            Resistance = ResistanceOf(stream) / oversize,
        };
        curve.Furthest = limit is { } temperature ? curve.HeatAt(LevelOf(stream, temperature, contribution) - Tolerance.Leeway) : Endless;
        return curve;
    }

    /// <summary>A stream's part of 1 / U, in m2 K/kW; zero where that is unknown.</summary>
    public static double ResistanceOf(Stream stream) => (1 / stream.FilmCoefficient) + stream.Fouling ?? 0;

    /// <summary>This utility without pipes.</summary>
    /// <param name="duty">The most heat that it may exchange, in kW.</param>
    /// <param name="glides">Whether it runs on to its target. If not it stays at its supply, which no piping can better.</param>
    public Curve Metered(double duty, bool glides = true) => new([0, duty], [Start, Start], glides ? Start - End : 0)
    {
        IsHot = IsHot,
        IsMetered = true,
        Contribution = Contribution,
        Resistance = Resistance,
    };

    /// <summary>A stretch of one branch, as a stream of its own.</summary>
    /// <param name="inlet">Where on this curve it starts.</param>
    /// <param name="share">The branch's share of the flow.</param>
    /// <param name="duty">The heat, in kW, that the branch exchanges along it.</param>
    public Curve Part(double inlet, double share, double duty)
    {
        double outlet = inlet + (duty / share);
        int first = PieceAt(inlet);
        int last = Math.Max(first, PieceAt(outlet - (2 * Tolerance.Rounding * Duty)));
        double[] kinks = Array.ConvertAll(heats.AsSpan((first + 1)..(last + 1)).ToArray(), heat => share * (heat - inlet));
        return new([0, .. kinks, duty], [LevelOn(first, inlet), .. levels.AsSpan((first + 1)..(last + 1)), LevelOn(last, outlet)], 0)
        {
            IsHot = IsHot,
            HasEnd = HasEnd,
            Furthest = Furthest < Endless ? share * (Furthest - inlet) : Endless,
            Contribution = Contribution,
            Resistance = Resistance,
        };
    }

    public double HeatBefore(int piece) => heats[piece];

    public double LevelBefore(int piece) => levels[piece];

    public double SlopeOf(int piece) => slopes[piece];

    /// <summary>At a kink, the piece that follows it.</summary>
    public int PieceAt(double heat)
    {
        int piece = 0;
        while (piece < Pieces - 1 && heat >= heats[piece + 1] - (Tolerance.Rounding * Duty))
        {
            piece++;
        }

        return piece;
    }

    /// <summary>Past the end of the curve, the last piece goes on.</summary>
    public double LevelAt(double heat) => Pieces == 1 ? Start - (Slope * heat) : LevelOn(PieceAt(heat), heat);

    /// <summary>On the line of one piece, extended both ways.</summary>
    public double LevelOn(int piece, double heat) => levels[piece] - (slopes[piece] * (heat - heats[piece]));

    /// <summary>The piece in which it falls below a level, or else the last.</summary>
    public int PieceReaching(double level)
    {
        int piece = 0;
        while (piece < Pieces - 1 && levels[piece + 1] >= level - Tolerance.Plateau)
        {
            piece++;
        }

        return piece;
    }

    /// <summary>The most heat that it can exchange without falling below a level.</summary>
    public double HeatAt(double level)
    {
        int piece = PieceReaching(level);
        if (slopes[piece] > 0)
        {
            return heats[piece] + (double.MaxNative(0, levels[piece] - level) / slopes[piece]);
        }

        return levels[piece] >= level - Tolerance.Plateau ? Endless : 0;
    }

    private static double LevelOf(Stream stream, double temperature, double contribution) =>
        (stream.Kind == StreamKind.Hot ? temperature : -temperature) - contribution + Tolerance.Leeway;
}

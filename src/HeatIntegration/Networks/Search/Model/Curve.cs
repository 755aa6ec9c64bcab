using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>A stream or utility in one period, as the search sees it: its level against the heat that it has exchanged.</summary>
/// <remarks>
/// A hot level is the temperature less its part of the approach; a cold level is minus the temperature plus its part.
/// So every level falls as heat is exchanged, and the approach is kept wherever two facing levels add up to zero or more.
/// </remarks>
internal sealed class Curve
{
    /// <summary>Stands for no limit, and unlike infinity can be multiplied by a share of zero.</summary>
    public const double Endless = 1e30;

    private readonly double[] heats;
    private readonly double[] levels;
    private readonly double[] slopes;

    /// <param name="stream">The stream, or a utility at its load.</param>
    /// <param name="contribution">Its part of the approach, in kelvin.</param>
    /// <param name="isLoose">Whether it is a utility with no pipes, which runs through its whole range in every exchanger.</param>
    public Curve(Stream stream, double contribution, bool isLoose = false)
    {
        double LevelOf(double temperature) => (stream.Kind == StreamKind.Hot ? temperature : -temperature) - contribution + Tolerance.Leeway;
        Segment[] pieces = isLoose ? [new(stream.Supply, stream.Duty)] : [.. stream.Segments];
        (heats, levels, slopes) = (new double[pieces.Length + 1], new double[pieces.Length + 1], new double[pieces.Length]);
        levels[0] = LevelOf(stream.Supply);
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            (heats[piece + 1], levels[piece + 1]) = (heats[piece] + pieces[piece].Duty, LevelOf(pieces[piece].Target));
            slopes[piece] = pieces[piece].Duty > 0 ? (levels[piece] - levels[piece + 1]) / pieces[piece].Duty : 0;
        }

        (Start, End, Slope, Pieces, Duty) = (levels[0], LevelOf(stream.Target), slopes[0], pieces.Length, stream.Duty);
        (IsLoose, Glide) = (isLoose, isLoose ? Start - End : 0);
        HasEnd = !isLoose && (Pieces > 1 || Slope == 0);
        (Contribution, Resistance) = (contribution - Tolerance.Leeway, 1 / stream.FilmCoefficient ?? 0);
    }

    /// <summary>A lane that does not flow in the period.</summary>
    public static Curve Absent { get; } = new(Stream.FromDuty(nameof(Absent), 0, 0, 0), 0);

    public double Start { get; }

    public double End { get; }

    /// <summary>Of the first piece, in K/kW.</summary>
    public double Slope { get; }

    public int Pieces { get; }

    /// <summary>The most heat that it can exchange, in kW.</summary>
    public double Duty { get; }

    /// <summary>The least heat that it must exchange, in kW.</summary>
    public double Required { get; init; }

    /// <summary>What each missing kW adds to the period's deficit.</summary>
    public double Weight { get; init; }

    /// <summary>The missing heat, in kW, that is put down to rounding.</summary>
    public double Slack { get; init; }

    /// <summary>What a kW costs in a year, given the period's share of the year.</summary>
    public double Price { get; init; }

    public bool IsLoose { get; }

    /// <summary>The range, in kelvin, through which a loose utility runs in every exchanger.</summary>
    public double Glide { get; }

    /// <summary>Whether no branch may go past its duty, since what follows there is unknown.</summary>
    public bool HasEnd { get; }

    public double Contribution { get; }

    /// <summary>One over the film coefficient; zero where that is unknown.</summary>
    public double Resistance { get; }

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
        return slopes[piece] > 0 ? heats[piece] + (double.MaxNative(0, levels[piece] - level) / slopes[piece])
            : levels[piece] >= level - Tolerance.Plateau ? Endless
            : 0;
    }
}

using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Grid;

/// <summary>The sizes, in pixels, and the pens that the layout and the painters of the grid diagram share.</summary>
internal static class GridStyle
{
    public const double Radius = 12;

    /// <summary>How far a bypass stands off from the centre of its circle.</summary>
    public const double Loop = 18;

    /// <summary>The cut corner with which a branch turns into its lane.</summary>
    public const double Slant = 9;

    /// <summary>The distance between two lines that run along one channel.</summary>
    public const double Track = 7;

    public const string IdleDashes = "3 3";

    public static TextStyle Mark { get; } = new(10, IsBold: true);

    public static TextStyle Load { get; } = new(11, IsBold: true);

    public static TextStyle Note { get; } = new(10, Palette.Muted);

    public static TextStyle PinchText { get; } = new(11, Palette.Pinch, IsBold: true);

    public static Pen Link { get; } = new(Palette.Ink, 1.3);

    public static Pen IdleLink { get; } = new(Palette.Idle, 1.3, IdleDashes);

    public static Pen PinchPen { get; } = new(Palette.Pinch, 1.5, "7 4");

    public static Pen UtilityPinchPen { get; } = new(Palette.Pinch, 1.2, "2 3");

    public static string ColourOf(GridBand band) => band.RunsRight ? Palette.Hot : Palette.Cold;

    public static Pen PipePen(GridBand band, bool flows, double width = 2) => flows ? new(ColourOf(band), width) : new(Palette.Idle, Math.Min(width, 1.5), IdleDashes);
}

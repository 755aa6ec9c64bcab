namespace HeatIntegration.Reports.Drawing;

/// <summary>Which part of a text lies at its position.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal readonly record struct TextStyle(double Size, string Colour = Palette.Ink, bool IsBold = false);

/// <summary>How a line is drawn. The dashes are an SVG dash array.</summary>
internal readonly record struct Pen(string Colour, double Width = 1, string? Dashes = null);

/// <summary>The colours of every picture. Each one that is used for text has a contrast of at least 4.5 on white.</summary>
internal static class Palette
{
    public const string Ink = "#1c2530";
    public const string Muted = "#5b6673";
    public const string Idle = "#a9b1ba";
    public const string Rule = "#e3e7eb";
    public const string Stripe = "#f6f8fa";
    public const string Paper = "#ffffff";
    public const string Hot = "#c0322b";
    public const string HotTint = "#fbe3df";
    public const string HotWash = "#fdefec";
    public const string Cold = "#1a62ad";
    public const string ColdTint = "#dcebf9";
    public const string ColdWash = "#eaf3fb";
    public const string Pinch = "#6b3fa0";
    public const string Caution = "#b45f06";
    public const string Machine = "#1b7248";
    public const string MachineTint = "#e2f3e9";
    public const string Change = "#8a5a00";
    public const string ChangeTint = "#ffe58a";
    public const string Neutral = "#587089";
    public const string NeutralTint = "#dde3ea";
}

using System.Globalization;
using HeatIntegration.Domain;

namespace HeatIntegration.Reports.Drawing;

/// <summary>Numbers as a reader sees them, the same in every culture.</summary>
internal static class Figures
{
    /// <summary>The least share that does not show as 0%.</summary>
    public const double LeastShare = 0.0005;

    /// <summary>At least this many significant digits, with every whole digit kept and no trailing zeros.</summary>
    /// <remarks>Long numbers are grouped by spaces, since on a diagram 1,793 is too like 1.793.</remarks>
    public static string Amount(double value, int digits = 4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : double.IsNaN(value) ? "–" : "∞";
        }

        int wholeDigits = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        return Format(value, wholeDigits < -2 ? "0.##e0" : (wholeDigits > 4 ? "#,0." : "0.") + new string('#', Math.Max(0, digits - wholeDigits))).Replace(',', '\u00A0');
    }

    public static string Temperature(double value) => Format(value, "0.#");

    /// <summary>A share from 0 to 1 as a percentage, which says 0 or 100 only where that is nearly exact.</summary>
    public static string Percent(double share) => Format(100 * share, share is < 0.01 or > 0.99 ? "0.#" : "0") + "%";

    public static string Count(int count, string noun) => $"{Amount(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string DegreesOf(Problem problem) => problem.TemperatureUnit == TemperatureUnit.Kelvin ? "K" : "°C";

    public static string Format(double value, string pattern)
    {
        string text = value.ToString(pattern, CultureInfo.InvariantCulture);
        return text.All(character => character is '-' or '0' or '.') ? text.TrimStart('-') : text.Replace('-', '−');
    }
}

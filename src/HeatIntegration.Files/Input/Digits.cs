using System.Globalization;

namespace HeatIntegration.Files.Input;

internal static class Digits
{
    /// <summary>The value of a well-formed, unsigned number. One too large is infinite, where .NET Framework would throw.</summary>
    public static double ValueOf(string number) =>
        double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.PositiveInfinity;
}

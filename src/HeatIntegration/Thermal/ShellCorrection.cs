namespace HeatIntegration.Thermal;

/// <summary>Ft: the part of the counter-current log mean that 1-2 shells in series achieve.</summary>
/// <remarks>
/// With a and b the changes in temperature of the two sides, and d1 and d2 the differences at the two ends, each of N shells has
/// differences in the ratio r = (d1 / d2) ^ (1 / N) at its ends. Its effectiveness-NTU relation then comes to
/// <code>
/// z  = sqrt(a^2 + b^2) x (r - 1) / ((r + 1) x (d1 - d2))
/// Ft = sqrt(a^2 + b^2) / (2 N x artanh(z) x log mean of d1 and d2)
/// </code>
/// With u = ln(d1 / d2) / 2N, and x = sqrt(a^2 + b^2) / (2 N x log mean), that is Ft = x / artanh(x tanh(u) / u), which keeps
/// its digits at equal flows.
/// </remarks>
internal static class ShellCorrection
{
    /// <summary>Kelvin. A side that changes less stays at one temperature.</summary>
    private const double Level = 1e-6;

    /// <summary>Zero where no area would do.</summary>
    public static double Of(double hotIn, double hotOut, double coldIn, double coldOut, int shells)
    {
        double fall = hotIn - hotOut;
        double rise = coldOut - coldIn;
        double hotEnd = hotIn - coldOut;
        double coldEnd = hotOut - coldIn;
        if (Math.Min(fall, rise) < Level)
        {
            return 1;
        }

        if (!(hotEnd > 0 && coldEnd > 0))
        {
            return 0;
        }

        double x = double.Hypot(fall, rise) / (2 * shells * Area.LogMean(hotEnd, coldEnd));
        double u = Math.Log(hotEnd / coldEnd) / (2 * shells);
        double z = u == 0 ? x : x * Math.Tanh(u) / u;
        return z < 1 ? x / Math.Atanh(z) : 0;
    }
}

namespace HeatIntegration.Thermal;

/// <summary>Ft: the part of the counter-current log mean that N 1-2 shells in series achieve.</summary>
/// <remarks>
/// With d1 and d2 the differences at the two ends, and L their log mean, the effectiveness-NTU relation comes to
/// <code>
/// x = sqrt(fall^2 + rise^2) / (2 N L)      u = ln(d1 / d2) / (2 N)      z = x tanh(u) / u
/// Ft = x / artanh(z)
/// </code>
/// In that form it keeps its digits at and near equal flows, where u is zero.
/// </remarks>
internal static class ShellCorrection
{
    /// <summary>A logarithm of a ratio below this gets a series.</summary>
    private const double Small = 1e-4;

    /// <summary>Zero where no area would do.</summary>
    public static double Of(double hotIn, double hotOut, double coldIn, double coldOut, int shells) =>
        Of(new(hotIn - hotOut, coldOut - coldIn, hotIn - coldIn), shells);

    /// <summary>Zero where no area would do; one with no shells.</summary>
    public static double Of(in Terminals ends, int shells)
    {
        if (shells == 0 || ends.HasLevelSide)
        {
            return 1;
        }

        if (!(ends.HotEnd > 0 && ends.ColdEnd > 0))
        {
            return 0;
        }

        (double x, _, double z) = TermsOf(ends, shells);
        return z < 1 ? x / Math.Atanh(z) : 0;
    }

    /// <summary>The derivatives of ln Ft by the three differences, where Ft is above zero.</summary>
    /// <remarks>With k = z / ((1 - z^2) artanh z): <code>d ln Ft = (1 - k) d ln x - k (2 / sinh 2u - 1 / u) du</code></remarks>
    public static Terminals LogSlopes(in Terminals ends, int shells)
    {
        if (ends.HasLevelSide)
        {
            return default;
        }

        (_, double u, double z) = TermsOf(ends, shells);
        double k = z / ((1 - (z * z)) * Math.Atanh(z));
        double log = 2 * shells * u;
        double hotWeight = Math.Abs(log) < Small ? 0.5 + (log / 12) : ((ends.HotEnd / Area.LogMean(ends.HotEnd, ends.ColdEnd)) - 1) / log;
        double byLog = -k * (Math.Abs(u) < Small ? -2 * u / 3 : (2 / Math.Sinh(2 * u)) - (1 / u)) / (2 * shells);
        double byHotEnd = (byLog - ((1 - k) * hotWeight)) / ends.HotEnd;
        double byColdEnd = (-byLog - ((1 - k) * (1 - hotWeight))) / ends.ColdEnd;
        double byChange = (1 - k) / ((ends.Fall * ends.Fall) + (ends.Rise * ends.Rise));
        return new((byChange * ends.Fall) - byColdEnd, (byChange * ends.Rise) - byHotEnd, byHotEnd + byColdEnd);
    }

    private static (double X, double U, double Z) TermsOf(in Terminals ends, int shells)
    {
        double x = Math.Sqrt((ends.Fall * ends.Fall) + (ends.Rise * ends.Rise)) / (2 * shells * Area.LogMean(ends.HotEnd, ends.ColdEnd));
        double u = Math.Log(ends.HotEnd / ends.ColdEnd) / (2 * shells);
        return (x, u, u == 0 ? x : x * Math.Tanh(u) / u);
    }
}

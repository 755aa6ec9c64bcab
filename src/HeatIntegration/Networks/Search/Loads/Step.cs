using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>A figure for each load and each share of one period: a change to them, or how far each may change.</summary>
internal sealed class Step
{
    /// <summary>By unit, as a part of the most that it could ever pass.</summary>
    public double[] Loads { get; private set; } = [];

    /// <summary>By side; the sides of one branch have the same.</summary>
    public double[] Shares { get; private set; } = [];

    public void Fill(int units, double load, double share)
    {
        if (Loads.Length < units)
        {
            (Loads, Shares) = (new double[2 * units], new double[4 * units]);
        }

        Loads.AsSpan(0, units).Fill(load);
        Shares.AsSpan(0, 2 * units).Fill(share);
    }

    /// <summary>Changes an operation by a part of this step. It then needs repair.</summary>
    public void ApplyTo(Operation operation, double part = 1)
    {
        Span<double> loads = operation.Loads;
        for (int unit = 0; unit < loads.Length; unit++)
        {
            if (Loads[unit] != 0)
            {
                double scale = operation.ScaleOf(unit), load = loads[unit] + (part * Loads[unit] * scale);
                loads[unit] = load > Tolerance.Rounding * scale ? load : 0;
            }
        }

        for (int side = 0; side < 2 * loads.Length; side++)
        {
            double share = operation[side].Share + (part * Shares[side]);
            operation[side].Share = share > Tolerance.Rounding ? share : 0;
        }
    }
}

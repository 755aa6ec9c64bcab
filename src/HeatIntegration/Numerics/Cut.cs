using System.Runtime.CompilerServices;

namespace HeatIntegration.Numerics;

/// <summary>An inequality that every answer keeps: the sum of coefficient x variable is at least <see cref="Least"/>.</summary>
internal sealed class Cut(int[] variables, double[] coefficients, double least)
{
    public int[] Variables => variables;

    public double[] Coefficients => coefficients;

    public double Least => least;

    public double Norm { get; } = Math.Sqrt(Math.Max(1e-9, coefficients.Sum(coefficient => coefficient * coefficient)));

    /// <summary>Whether it is a row of the relaxation just now.</summary>
    public bool IsLoaded { get; set; }

    /// <summary>Whether it is part of the model, and so may never be forgotten.</summary>
    public bool IsPermanent { get; init; }

    /// <summary>The look at the pool in which it was last of use.</summary>
    public long LastUsed { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum(double[] values)
    {
        double sum = 0;
        for (int term = 0; term < variables.Length; term++)
        {
            sum += coefficients[term] * values[variables[term]];
        }

        return sum;
    }
}

using System.Runtime.CompilerServices;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Chooses what to branch on, by how much each variable has raised the bound before (pseudo-costs).</summary>
internal sealed class Brancher(int count, int pairs)
{
    /// <summary>A value this close to a whole number is not branched on for its fraction.</summary>
    public const double Whole = 1e-6;

    // A pair's number of units decides more than one of its edges does.
    private const double PairBias = 8;
    private const double LeastGain = 0.01;

    // By variable, down then up; the last two are over all variables.
    private readonly double[] gains = new double[2 * (count + 1)];
    private readonly double[] trials = new double[2 * (count + 1)];

    public void Record(int variable, bool isUp, double distance, double gain)
    {
        int side = isUp ? 1 : 0;
        double rate = Math.Max(0, gain) / Math.Max(distance, 0.05);
        gains[(2 * variable) + side] += rate;
        trials[(2 * variable) + side]++;
        gains[(2 * count) + side] += rate;
        trials[(2 * count) + side]++;
    }

    /// <summary>A fractional variable, or failing that one that is not fixed; -1 if all are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose(Relaxation relaxation)
    {
        int chosen = -1;
        double best = -1;
        for (int variable = 0; variable < count; variable++)
        {
            if (relaxation.Lower[variable] < relaxation.Upper[variable])
            {
                double down = relaxation.Values[variable] - Math.Floor(relaxation.Values[variable]);
                double score = down is > Whole and < 1 - Whole ? (LeastGain + (down * Rate(variable, 0))) * (LeastGain + ((1 - down) * Rate(variable, 1))) * (variable < pairs ? PairBias : 1) : 0;
                (chosen, best) = score > best ? (variable, score) : (chosen, best);
            }
        }

        return chosen;
    }

    /// <summary>A variable starts at twice the mean, so that each gets tried.</summary>
    private double Rate(int variable, int side) =>
        (gains[(2 * variable) + side] + (2 * (gains[(2 * count) + side] + 1) / (trials[(2 * count) + side] + 1))) / (trials[(2 * variable) + side] + 1);
}

using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Bounds;

// The edges across a cut must be able to carry its deficit. Some are taken as on, and the rest must cover what is left;
// dividing by one edge's heat and rounding (mixed-integer rounding) then counts how many that takes.
internal sealed partial class Separator
{
    // Raising a coefficient only weakens a cut, and keeps the tableau well scaled.
    private const double LeastCoefficient = 1e-3;
    private const int MostDivisors = 4;

    private readonly (long Heat, double Value)[] crossing;
    private readonly double[] coefficients;
    private readonly int[] variables;
    private readonly int[] lastSource;
    private readonly int[] lastSink;
    private readonly int[] trial;

    /// <summary>Tries, for each member, the cuts that part one of its ends from everything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SeparateMembers()
    {
        for (int member = 0; !isSettled && member < block.Members.Length; member++)
        {
            bool isHot = member < block.HotCount;
            Array.Fill(trial, isHot ? block.Intervals : 0);
            for (int interval = block.First(member), step = 1 + ((block.End(member) - interval) / 8); interval < block.End(member); interval += step)
            {
                trial[member] = isHot ? interval : block.End(member) + block.First(member) - interval;
                TryCut(trial);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryCut(int[] cut)
    {
        long deficit = block.Placeable - block.Slack;
        for (int member = 0; member < cut.Length; member++)
        {
            long above = block.Above(member, cut[member]);
            deficit -= member < block.HotCount ? above : block.Duty(member) - above;
        }

        int count = 0;
        for (int index = 0; index < supportCount && deficit > 0; index++)
        {
            crossing[count] = (HeatAcross(support[index], cut), -keys[index]);
            count += crossing[count].Heat > 0 ? 1 : 0;
        }

        ownWork += 4 + ((cut.Length + supportCount) >> 2) + count;
        (double Miss, int Taken, long Left, long Divisor) best = (LeastMiss, -1, 0, 0);
        for (int taken = 0; deficit > 0; deficit -= crossing[taken++].Heat)
        {
            for (int choice = taken - 1; choice < Math.Min(count, taken + MostDivisors); choice++)
            {
                long divisor = choice < taken ? deficit : crossing[choice].Heat;
                if (choice >= taken && (divisor >= deficit || divisor < deficit / 20))
                {
                    continue;
                }

                var rounding = new Rounding(deficit, divisor);
                double miss = rounding.Least;
                for (int index = taken; index < count; index++)
                {
                    miss -= rounding.Coefficient(crossing[index].Heat) * crossing[index].Value;
                }

                miss /= Math.Sqrt(rounding.Least);
                best = miss > best.Miss + Zero ? (miss, taken, deficit, divisor) : best;
                ownWork += 1 + ((count - taken) >> 1);
            }

            if (taken == count || crossing[taken].Value < 0.5)
            {
                break;
            }
        }

        if (best.Taken >= 0)
        {
            AddCover(cut, best.Taken, new(best.Left, best.Divisor));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCover(int[] cut, int taken, Rounding rounding)
    {
        for (int edge = 0; edge < coefficients.Length; edge++)
        {
            coefficients[edge] = HeatAcross(edge, cut) is > 0 and long heat ? rounding.Coefficient(heat) : 0;
        }

        for (int index = 0; taken > 0; index++)
        {
            taken -= coefficients[support[index]] > 0 ? 1 : 0;
            coefficients[support[index]] = 0;
        }

        AddCut(rounding.Least);
    }

    /// <summary>Adds the cut whose coefficients have been set, by edge.</summary>
    private void AddCut(double least)
    {
        int terms = 0;
        for (int edge = 0; edge < coefficients.Length; edge++)
        {
            (variables[terms], coefficients[terms]) = (variableOf[edge], coefficients[edge]);
            terms += coefficients[terms] > 0 ? 1 : 0;
        }

        ownWork += coefficients.Length;
        pool.Add(new(variables.AsSpan(..terms).ToArray(), coefficients.AsSpan(..terms).ToArray(), least));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long HeatAcross(int edge, int[] cut)
    {
        var (hot, cold, _) = block.Edges[edge];
        return cut[hot] < cut[cold] ? block.MostHeat(hot, cold, cut[hot], cut[cold]) : 0;
    }

    /// <summary>The rounding of "sum of heat x edge is at least the deficit" by a divisor, in whole numbers.</summary>
    private readonly struct Rounding(long deficit, long divisor)
    {
        private readonly long remainder = ((deficit - 1) % divisor) + 1;

        public long Least { get; } = ((deficit - 1) / divisor) + 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Coefficient(long heat)
        {
            if (heat >= deficit)
            {
                return Least;
            }

            var (whole, rest) = heat < divisor ? (0, heat) : Math.DivRem(heat, divisor);
            double coefficient = whole + (rest >= remainder ? 1 : (double)rest / remainder);
            return coefficient > LeastCoefficient ? coefficient : LeastCoefficient;
        }
    }
}

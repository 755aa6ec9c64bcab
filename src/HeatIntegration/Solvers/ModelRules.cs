using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace HeatIntegration.Solvers;

/// <summary>Keeps from native solvers the input that they do not check themselves.</summary>
internal static class ModelRules
{
    public static void RequireIndex(int index, int count, [CallerArgumentExpression(nameof(index))] string? parameter = null)
    {
        if ((uint)index >= (uint)count)
        {
            throw new ArgumentOutOfRangeException(parameter, Invariant($"The index is {index}, but the model has {count} of them."));
        }
    }

    public static void RequireBounds(double lower, double upper)
    {
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
        {
            throw new ArgumentException(Invariant($"The bounds are {lower} and {upper}. Give numbers, or an infinity on the side that is open."));
        }
    }

    public static void RequireFinite(double value, [CallerArgumentExpression(nameof(value))] string? parameter = null)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(parameter, Invariant($"The value is {value}. Give a finite number."));
        }
    }
}

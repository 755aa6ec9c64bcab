namespace HeatIntegration.Domain;

/// <summary>Every tolerance that decides an answer. Heat is always compared relative to the duty of the stream concerned.</summary>
internal static class Tolerance
{
    /// <summary>Kelvin. Shifted temperatures this close are one temperature.</summary>
    public const double SameTemperature = 1e-9;

    /// <summary>Kelvin. A bend in a stream's curve this close to the straight line is no bend.</summary>
    public const double Straight = 1e-7;

    /// <summary>Relative. Heat this small is rounding error.</summary>
    public const double Rounding = 1e-11;

    /// <summary>Relative. A search takes a stream as balanced when no more of its heat is unplaced.</summary>
    public const double Placed = 1e-8;

    /// <summary>Relative. The piping search, whose steps are not linear, takes a stream as balanced when no more of its heat is unplaced.</summary>
    public const double Piped = 1e-7;

    /// <summary>Kelvin. What the piping search takes off each side's approach, so that rounding at a pinch cuts no load.</summary>
    public const double Leeway = 1e-9;

    /// <summary>Kelvin. How far the piping search lets an approach fall short against a constant temperature, where the whole load would otherwise be cut.</summary>
    public const double Plateau = 1e-5;

    /// <summary>Relative. A check takes a stream as balanced when no more of its heat is unplaced.</summary>
    public const double Balance = 1e-6;

    /// <summary>Relative, or absolute below 1. How far a solver's values may miss a bound, a constraint or a whole number.</summary>
    public const double Solver = 1e-5;

    /// <summary>Kelvin. How far a check lets an approach or an outlet fall short.</summary>
    public const double Approach = 1e-4;

    /// <summary>How far a check lets the shares of a stream's flow fail to add up.</summary>
    public const double Share = 1e-7;

    /// <summary>Relative. How far a check lets an installed area fall short.</summary>
    public const double Area = 1e-5;

    /// <summary>Relative. How far a check lets a load miss a capacity, a least load or a required one, and Ft its least value.</summary>
    public const double Rule = 1e-5;

    /// <summary>Kelvin. A side that changes by less stays at one temperature, and Ft is 1.</summary>
    public const double Isothermal = 1e-6;

    /// <summary>Relative. How far a check lets the heat that an area and its bypass pass differ from the stated load.</summary>
    public const double PassedLoad = 5e-4;

    /// <summary>Relative. A rating takes a stream as meeting its target when no more of its heat is unplaced.</summary>
    public const double Miss = 2e-7;

    /// <summary>Kelvin. How far a rating lets the inlets of a working exchanger fall short of their approach.</summary>
    public const double Gate = 1e-6;

    /// <summary>Relative to the index, or to 1 if that is more. How closely a flexibility index is located.</summary>
    public const double Index = 1e-5;

    /// <summary>Kelvin. Hot and cold that are this close touch, and no finite area will do.</summary>
    public const double Touching = 1e-7;

    /// <summary>The heat, in kW, that a period's cascade puts down to rounding. It stays well under the smallest stream, as far as doubles allow.</summary>
    public static double HeatNoise(double totalDuty, double smallestDuty) => Math.Clamp(1e-4 * smallestDuty, 1e-13 * totalDuty, Rounding * totalDuty);

    /// <summary>Relative. Weighted counts this close are equal.</summary>
    public const double WeightGap = 1e-6;
}

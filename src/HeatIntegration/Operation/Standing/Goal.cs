using HeatIntegration.Domain;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Operation.Standing;

/// <summary>What to make least once every stream meets its target. Immutable.</summary>
internal sealed class Goal
{
    private double areaPrice;
    private double utilityWeight;
    private int? growing;

    private Goal()
    {
    }

    /// <summary>Nothing: any utility load will do.</summary>
    public static Goal Operable { get; } = new();

    /// <summary>The cost of the utilities.</summary>
    public static Goal LeastCost { get; } = new() { utilityWeight = 1 };

    /// <summary>A multiple of the cost of the utilities, and so much for each m2 that is added to any exchanger.</summary>
    public static Goal LeastCostWithGrowth(double utilityWeight, double areaPrice) =>
        new() { utilityWeight = utilityWeight, areaPrice = areaPrice };

    /// <summary>The area that is added to what is installed.</summary>
    /// <param name="installed">By exchanger.</param>
    /// <param name="growing">The one exchanger whose area may grow; null for all.</param>
    public static Goal LeastArea(double[] installed, int? growing) =>
        new() { areaPrice = 1 / (Tolerance.Rounding + installed.Where(double.IsFinite).Sum()), growing = growing };

    public bool MayGrow(int exchanger) => areaPrice > 0 && (growing ?? exchanger) == exchanger;

    /// <summary>Scaled to about 1.</summary>
    public double CostOf(OperatingPoint point) =>
        (utilityWeight * point.UtilityCost) + (areaPrice > 0 ? areaPrice * point.AddedAreas.Sum() : 0);

    public double MeritOf(OperatingPoint point) => point.Shortfall + CostOf(point);

    public bool Prefers(OperatingPoint one, OperatingPoint other) =>
        one.IsServed == other.IsServed ? MeritOf(one) < MeritOf(other) : one.IsServed;

    /// <summary>Puts the cost into a step's objective.</summary>
    public void Penalise(StepProgram program)
    {
        if (utilityWeight > 0)
        {
            program.PenaliseUtilities(utilityWeight);
        }

        program.PenaliseAddedArea(areaPrice);
    }
}

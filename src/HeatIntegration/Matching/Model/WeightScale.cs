using HeatIntegration.Domain;

namespace HeatIntegration.Matching.Model;

/// <summary>The steps in which a weighted count can move. Where the weights are multiples of one step, bounds round up to it.</summary>
internal sealed class WeightScale
{
    private const double FinestStep = 1e-3;

    private readonly bool isDiscrete;

    public WeightScale(double[] weights)
    {
        double[] distinct = [.. weights.Where(weight => weight > 0).Distinct()];
        Lightest = distinct.Length == 0 ? 1 : distinct.Min();
        Typical = weights.Where(weight => weight > 0).DefaultIfEmpty(1).Order().ElementAt(weights.Count(weight => weight > 0) / 2);
        for (int parts = 1; parts * FinestStep <= 1 && !isDiscrete; parts++)
        {
            double step = Step = Lightest / parts;
            isDiscrete = distinct.All(weight => Math.Abs(Math.IEEERemainder(weight, step)) <= Tolerance.Rounding * weight);
        }

        Step = isDiscrete ? Step : Lightest * Tolerance.WeightGap;
    }

    /// <summary>The least weight above zero.</summary>
    public double Lightest { get; }

    /// <summary>The median of the weights above zero.</summary>
    public double Typical { get; }

    /// <summary>The least difference between two weighted counts that matters.</summary>
    public double Step { get; }

    /// <summary>Only weighted counts below this improve on the given one.</summary>
    public double Below(double weight) => weight - (Step / 2);

    /// <summary>Only weighted counts below this are as good as the given one.</summary>
    public double Above(double weight) => weight + (Step / 2);

    /// <summary>A bound above this shows that nothing weighs less than the given weight.</summary>
    public double Threshold(double weight) => isDiscrete ? weight - (Step * (1 - FinestStep)) : Below(weight);

    /// <summary>The strongest bound that follows from one that holds to within a solver's tolerances.</summary>
    public double RoundUp(double bound) =>
        !(bound > 0) ? 0 : isDiscrete ? Math.Max(0, Math.Ceiling((bound / Step) - Math.Min(0.25, Tolerance.WeightGap * (1 + (bound / Step)))) * Step) : bound;
}

namespace HeatIntegration.Numerics;

/// <summary>The largest of some figures, rounded off: (sum of figure ^ sharpness) ^ (1 / sharpness).</summary>
/// <param name="sharpness">Infinite for the largest itself.</param>
internal struct Norm(double sharpness)
{
    private double largest;

    /// <summary>The sum over the others, in parts of the largest, so that nothing overflows.</summary>
    private double others;

    public readonly double Value => others > 0 ? largest * Math.Pow(1 + others, 1 / sharpness) : largest;

    /// <summary>The derivative of a norm by one of its figures.</summary>
    public static double Weight(double figure, double norm, double sharpness) => figure < norm ? Math.Pow(figure / norm, sharpness - 1) : 1;

    public void Add(double figure)
    {
        if (figure > 0 && largest > 0 && double.IsFinite(sharpness + figure + largest))
        {
            others = figure > largest
                ? (1 + others) * Math.Pow(largest / figure, sharpness)
                : others + Math.Pow(figure / largest, sharpness);
        }

        largest = Math.Max(largest, figure);
    }
}

namespace HeatIntegration.Thermal;

/// <summary>The derivatives of a quantity that belongs to one exchanger, by the five figures on which it depends.</summary>
/// <param name="Load">By the load.</param>
/// <param name="HotInlet">By where on its curve the hot branch enters.</param>
/// <param name="HotShare">By the hot branch's share, with its inlet unchanged.</param>
/// <param name="ColdInlet">By where on its curve the cold branch enters.</param>
/// <param name="ColdShare">By the cold branch's share, with its inlet unchanged.</param>
internal readonly record struct Gradient(
    double Load = 0, double HotInlet = 0, double HotShare = 0, double ColdInlet = 0, double ColdShare = 0)
{
    public static Gradient operator +(in Gradient one, in Gradient other) => new(
        one.Load + other.Load,
        one.HotInlet + other.HotInlet,
        one.HotShare + other.HotShare,
        one.ColdInlet + other.ColdInlet,
        one.ColdShare + other.ColdShare);

    public static Gradient operator *(double factor, in Gradient by) =>
        new(factor * by.Load, factor * by.HotInlet, factor * by.HotShare, factor * by.ColdInlet, factor * by.ColdShare);

    /// <summary>From the derivatives as seen from one side, which may be the hot or the cold.</summary>
    public static Gradient Seen(bool fromHot, double load, double inlet, double share, double otherInlet = 0, double otherShare = 0) =>
        fromHot ? new(load, inlet, share, otherInlet, otherShare) : new(load, otherInlet, otherShare, inlet, share);
}

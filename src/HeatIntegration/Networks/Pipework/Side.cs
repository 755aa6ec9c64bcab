namespace HeatIntegration.Networks.Pipework;

/// <summary>The hot or the cold side of a numbered exchanger.</summary>
/// <param name="Index">Its place in an array by side. The sides of the first n exchangers take the first 2 n places.</param>
internal readonly record struct Side(int Index)
{
    /// <summary>No side.</summary>
    public static Side None => new(-1);

    public bool Exists => Index >= 0;

    public int Exchanger => Index >> 1;

    public bool IsHot => (Index & 1) == 0;

    public Side Opposite => new(Index ^ 1);

    public static Side Hot(int exchanger) => new(2 * exchanger);

    public static Side Cold(int exchanger) => new((2 * exchanger) + 1);

    public static Side Of(int exchanger, bool isHot) => isHot ? Hot(exchanger) : Cold(exchanger);

    /// <summary>The number of sides of so many exchangers.</summary>
    public static int CountFor(int exchangers) => 2 * exchangers;
}

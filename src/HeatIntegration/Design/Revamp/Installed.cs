using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Revamp;

/// <summary>How a search may use an installed exchanger's area.</summary>
internal enum Growth
{
    /// <summary>It has what is installed.</summary>
    None,

    /// <summary>It may have more, at a price for each m2 alone. That shows which are worth enlarging.</summary>
    Trial,

    /// <summary>It may have more, at the full cost of enlarging it.</summary>
    Enlarged,
}

/// <summary>An exchanger of the existing network, with what a retrofit does to it.</summary>
internal sealed record Installed : Fitting
{
    /// <summary>Rounded figures may need this part more area than is listed, and the check forgives that.</summary>
    public const double Forgiven = 0.4 * Tolerance.Area;

    private readonly Problem problem;

    /// <param name="original">As it stands.</param>
    /// <param name="problem">Gives its type, and the most area that may be added.</param>
    /// <param name="growth">How its area may grow.</param>
    /// <param name="addedShells">Each is at least as large as those installed.</param>
    /// <param name="isRelocated">Whether it has another stream or place, and so has lost any known U.</param>
    public Installed(Exchanger original, Problem problem, Growth growth = Growth.None, int addedShells = 0, bool isRelocated = false)
        : base(original, default, 0)
    {
        this.problem = problem;
        Original = original;
        Growth = original.IsLocked ? Growth.None : growth;
        AddedShells = Growth == Growth.None ? 0 : addedShells;
        IsRelocated = isRelocated;

        int shells = original.Shells + AddedShells;
        Equipment = original.WithArea(Area * shells / original.Shells).WithShells(shells);
        Equipment = isRelocated ? Equipment.WithOverallCoefficient(null) : Equipment;
        Built = ConstructionOf(Equipment, problem);
        MostArea = Area * (Growth == Growth.None ? 1 + Forgiven : 1 + Math.Max(Forgiven, (1 - Tolerance.Area) * MostAddedShare));
    }

    public Exchanger Original { get; }

    /// <summary>What is installed, in m2.</summary>
    public double Area => Original.Area!.Value;

    public Growth Growth { get; }

    public int AddedShells { get; }

    public bool IsRelocated { get; }

    /// <summary>Whether one more shell would raise its Ft, within the area that may be added.</summary>
    public bool MayGainShell => Built.Shells > 0 && (AddedShells + 1.0) / Original.Shells <= MostAddedShare;

    private double MostAddedShare => problem.RetrofitCost?.MaxAddedArea ?? Thermal.Curve.Endless;

    public Installed With(Growth growth, int addedShells) =>
        (growth, addedShells) == (Growth, AddedShells) ? this : new(Original, problem, growth, addedShells, IsRelocated);

    public Installed WithPlace(bool isRelocated) =>
        isRelocated == IsRelocated ? this : new(Original, problem, Growth, AddedShells, isRelocated);
}

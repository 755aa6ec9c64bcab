using HeatIntegration.Domain;
using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Pipework;

/// <summary>An exchanger that is already built, as a search sees it.</summary>
/// <param name="Equipment">Its name, area, type, shells and bypass.</param>
/// <param name="Built">What of those bears on the area that a load needs.</param>
/// <param name="MostArea">The area that it may use, in m2.</param>
internal record Fitting(Exchanger Equipment, Construction Built, double MostArea)
{
    public static Construction ConstructionOf(Exchanger exchanger, Problem problem) =>
        new(Demand.PassingShells(exchanger.TypeIn(problem), exchanger.Shells), 1 / exchanger.OverallCoefficient ?? 0);
}

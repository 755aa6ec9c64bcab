namespace HeatIntegration.Reports;

internal static class NamedFigures
{
    /// <summary>The figure of that name; null where there is none, which a report tells apart from zero.</summary>
    public static double? Find(this IReadOnlyDictionary<string, double> figures, string name) => figures.TryGetValue(name, out double figure) ? figure : null;
}

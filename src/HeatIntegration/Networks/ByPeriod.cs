using System.Collections.ObjectModel;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Figures keyed by period name.</summary>
internal static class ByPeriod
{
    /// <summary>A private copy, so that the caller cannot change it afterwards.</summary>
    public static IReadOnlyDictionary<string, double> Copy(IReadOnlyDictionary<string, double>? figures, string place, string what)
    {
        if (figures is null || figures.Count == 0)
        {
            return ReadOnlyDictionary<string, double>.Empty;
        }

        var copy = new Dictionary<string, double>(figures.Count, StringComparer.Ordinal);
        foreach ((string period, double value) in figures)
        {
            copy[period] = double.IsFinite(value) ? value : throw Require.Fault($"{place}: the {what} in period '{period}' is {value}. Give a finite number.");
        }

        return copy.AsReadOnly();
    }
}

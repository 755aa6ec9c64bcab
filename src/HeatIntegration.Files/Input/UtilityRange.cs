using HeatIntegration.Domain;

namespace HeatIntegration.Files.Input;

/// <summary>A utility's kind is always stated, so temperatures listed against it, as in some published data, still give its range.</summary>
internal static class UtilityRange
{
    public static (double Supply, double Target) InOrder(string name, StreamKind kind, double supply, double target, object place, Findings findings)
    {
        if (kind == StreamKind.Hot ? target <= supply : target >= supply)
        {
            return (supply, target);
        }

        findings.Warn(place.ToString()!, Invariant(
            $"the {kind.Word()} utility {Findings.Quote(name)} runs from {supply:G6} to {target:G6}, against its kind. It was taken to run from {target:G6} to {supply:G6}."));
        return (target, supply);
    }
}

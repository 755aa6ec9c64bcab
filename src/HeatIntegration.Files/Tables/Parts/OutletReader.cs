using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Reads where a stream ends: at a target, or in a range given by two columns, by "60-80" or "≥ 120", or by marking the target as soft.</summary>
internal sealed class OutletReader(FigureReader figures, Findings findings)
{
    /// <summary>The target is null where only a range is given. Both are null where neither is, or there is a fault.</summary>
    public (double? Target, ValueRange? Range) Read(Entry entry, double? supply)
    {
        (double? target, double? low, double? high) = (null, figures.Read(entry, Field.TargetLow), figures.Read(entry, Field.TargetHigh));
        if (TemperatureRange.Parse(entry[Field.Target]) is { } bounds)
        {
            low = bounds.First is null ? low : figures.Measure(entry, Field.Target, bounds.First)?.Value;
            high = bounds.Second is null ? high : figures.Measure(entry, Field.Target, bounds.Second)?.Value;
        }
        else
        {
            target = figures.Read(entry, entry.Group[Field.Target] is null ? Field.Temperature : Field.Target);
        }

        if (entry.Says(Field.Soft, findings) && target is not null && (low ?? high) is null)
        {
            (low, high) = (supply, target);
        }

        if ((low ?? high) is null || supply is null)
        {
            return (target, null);
        }

        // A bound on the far side alone leaves the stream free to stop anywhere on its way.
        (low, high) = (low ?? target ?? (supply <= high ? supply : null), high ?? target ?? (supply >= low ? supply : null));
        if (low is not { } first || high is not { } second)
        {
            findings.Fault(entry.SpotOf(entry[Field.Target].IsBlank ? (low is null ? Field.TargetLow : Field.TargetHigh) : Field.Target).ToString(), "the target range has no far end. Give both ends, such as '30 to 40'.");
            return (null, null);
        }

        return first == second ? (first, null) : (target, new(Math.Min(first, second), Math.Max(first, second)));
    }
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Reads the figures of a utility's entry.</summary>
/// <param name="figures">Reads the cells.</param>
/// <param name="pieces">Reads the film coefficient.</param>
/// <param name="hoursPerYear">Converts prices of energy.</param>
/// <param name="process">The temperatures that the process streams span.</param>
/// <param name="findings">Takes the faults.</param>
internal sealed class UtilityReader(FigureReader figures, PieceReader pieces, double hoursPerYear, ValueRange process, Findings findings)
{
    /// <summary>One level; two for one that both gives and takes heat; none if the entry is faulty.</summary>
    public List<UtilityLevel> Read(Entry entry)
    {
        double? fouling = figures.Read(entry, Field.Fouling);
        double? capacity = figures.Read(entry, Field.Capacity);
        double? emissions = figures.Read(entry, Field.Emissions);
        return ReadSides(entry).ConvertAll(level => level with { Fouling = fouling, Capacity = capacity, Emissions = emissions });
    }

    private List<UtilityLevel> ReadSides(Entry entry)
    {
        int faultsBefore = findings.FaultCount;
        Field inlet = entry.Group[Field.Supply] is null ? Field.Temperature : Field.Supply;
        TemperatureRange? range = entry[Field.Target].SaysNothing ? TemperatureRange.Parse(entry[inlet]) : null;
        bool isRange = range is { First: not null, Second: not null };
        double? supply = figures.Measure(entry, inlet, isRange ? range!.First : null)?.Value;
        double? target = isRange ? figures.Measure(entry, inlet, range!.Second)?.Value : figures.Read(entry, Field.Target);
        (double? price, double? film, double? contribution) = (ReadPrice(entry), pieces.ReadFilm(entry), figures.Read(entry, Field.Contribution));
        if (entry[inlet].SaysNothing)
        {
            findings.Fault(entry.SpotOf(inlet).ToString(), $"the utility {Findings.Quote(entry.Name)} has no supply temperature. Give it.");
        }

        if (findings.FaultCount > faultsBefore || supply is not { } start)
        {
            return [];
        }

        WarnOfGaps(entry, target is null);
        double end = target ?? start;
        if (entry.Role.HasFlag(Role.Both))
        {
            (double low, double high, string stem) = (Math.Min(start, end), Math.Max(start, end), entry.Name == "" ? "Utility" : entry.Name);
            findings.WarnOnce($"both {stem}", entry, $"{Findings.Quote(stem)} both gives and takes heat, so it became a hot and a cold utility, each at its price. For a credit, list the cold one apart at a negative price.");
            return [new($"{stem} (hot)", StreamKind.Hot, high, low, price, film, contribution), new($"{stem} (cold)", StreamKind.Cold, low, high, price, film, contribution)];
        }

        if ((entry.Role.Kind() ?? (isRange ? KindOfRange(entry, start, end) : GuessKind(entry, start, end))) is not { } kind)
        {
            return [];
        }

        if (isRange && kind == StreamKind.Hot != start > end)
        {
            (start, end) = (end, start);
        }

        (start, end) = UtilityRange.InOrder(entry.Name, kind, start, end, entry, findings);
        return [new(entry.Name, kind, start, end, price, film, contribution)];
    }

    private double? ReadPrice(Entry entry)
    {
        if (figures.Measure(entry, Field.Price) is not (double price, Quantity quantity))
        {
            return null;
        }

        if (quantity != Quantity.EnergyPrice)
        {
            return price;
        }

        findings.WarnOnce("energy prices", entry.SpotOf(Field.Price), Invariant($"prices of energy were converted to prices per kW and year at {hoursPerYear:G6} hours a year."));
        return Unit.Tidy(price * hoursPerYear);
    }

    private void WarnOfGaps(Entry entry, bool lacksTarget)
    {
        if (lacksTarget && entry.Group[Field.Target] is not null)
        {
            findings.WarnOnce($"outlet {entry.Name}", entry.SpotOf(Field.Target), $"the utility {Findings.Quote(entry.Name)} has no outlet temperature, so it was taken to stay at its supply temperature.");
        }

        if (entry.Flows)
        {
            findings.WarnOnce($"load {entry.Name}", entry, $"the flow or duty of the utility {Findings.Quote(entry.Name)} was ignored: a utility's load is a result.");
        }
    }

    /// <summary>A range is written from low to high for either kind, so only one that falls shows a direction.</summary>
    private StreamKind? KindOfRange(Entry entry, double first, double second)
    {
        double level = first <= process.Low ? first : second;
        return first > second && UtilityNames.SideOf(entry.Name) == Role.Unstated ? StreamKind.Hot : GuessKind(entry, level, level);
    }

    private StreamKind? GuessKind(Entry entry, double supply, double target)
    {
        StreamKind? byName = UtilityNames.SideOf(entry.Name).Kind();
        StreamKind? byDirection = supply == target ? null : supply > target ? StreamKind.Hot : StreamKind.Cold;
        StreamKind? kind = byDirection ?? byName ?? (supply >= process.High ? StreamKind.Hot : supply <= process.Low ? StreamKind.Cold : null);
        if (kind is null || (byName ?? kind) != kind)
        {
            findings.Fault(entry.SpotOf(Field.Type).ToString(), $"it is not clear whether the utility {Findings.Quote(entry.Name)} gives or takes heat. Write 'hot utility', 'cold utility' or 'both' in a 'Type' column.");
            return null;
        }

        if (byDirection is null)
        {
            findings.WarnOnce($"side {entry.Name}", entry, $"the utility {Findings.Quote(entry.Name)} was taken as {kind.Value.Word()}, by its {(byName is null ? "temperature" : "name")}.");
        }

        return kind;
    }
}

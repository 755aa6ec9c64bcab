using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Reads the figures of a stream's entry, and checks them against each other.</summary>
internal sealed class PieceReader(FigureReader figures, Findings findings)
{
    /// <summary>Tables round their figures, so two that differ by less than this share agree.</summary>
    private const double Agreement = 0.01;

    private readonly OutletReader outlets = new(figures, findings);

    /// <summary>Null where the entry is faulty, or says only that the stream has no flow.</summary>
    /// <param name="entry">The entry.</param>
    /// <param name="reached">Where the entry above ended, if this one could go on from it.</param>
    public Piece? Read(Entry entry, double? reached)
    {
        int faultsBefore = findings.FaultCount;
        Field inlet = entry.Group[Field.Supply] is null ? Field.Temperature : Field.Supply;
        double? supply = entry[inlet].SaysNothing ? reached : figures.Read(entry, inlet);
        (double? target, ValueRange? range) = outlets.Read(entry, supply);
        (double? flow, double? duty) = ReadAmounts(entry, isLevel: supply == target && range is null);
        (double? film, double? contribution) = (ReadFilm(entry), figures.Read(entry, Field.Contribution));
        double? fouling = figures.Read(entry, Field.Fouling);
        if ((flow ?? duty) == 0 && (supply is null || (target is null && range is null)))
        {
            return null;
        }

        Need(entry, inlet, supply is null && entry[inlet].SaysNothing, "the supply temperature is missing. Give it.");
        Need(entry, Field.Target, entry[Field.Target].SaysNothing && entry[Field.TargetLow].SaysNothing && entry[Field.TargetHigh].SaysNothing && inlet == Field.Supply,
            "the target temperature is missing. Give it; for a change of phase, the same as the supply.");
        Need(entry, entry.Group[Field.Flow] is null ? Field.Duty : Field.Flow, findings.FaultCount == faultsBefore ? (flow ?? duty) is null : !entry.HasAmount,
            "there is no heat capacity flow or duty. Give one, or 0 if the stream is absent, or mark the row as a utility.");
        if (findings.FaultCount > faultsBefore || supply is not { } start || (target is null && range is null))
        {
            return null;
        }

        StreamKind? stated = entry.Role.Kind();
        double end = range is { } span ? ((stated ?? (start >= span.High ? StreamKind.Hot : StreamKind.Cold)) == StreamKind.Hot ? span.Low : span.High) : target!.Value;
        if (range is not null)
        {
            flow ??= target is { } nominal && nominal != start ? Math.Abs(duty!.Value / (nominal - start)) : null;
            Need(entry, Field.Duty, flow is null, "with a target range, a duty does not tell the flow. Give the heat capacity flow.");
        }

        flow = start == end && duty is not null && range is null ? null : flow;
        Need(entry, Field.Flow, start == end && flow > 0 && range is null, "supply and target are the same, so a heat capacity flow gives no heat. Give a duty.");
        WarnOfDisagreement(entry, Field.Duty, flow * Math.Abs((target ?? start) - start), target is null ? null : duty, "kW");
        WarnOfPrice(entry);
        StreamKind? kind = start == end || (range is { } around && around.Low < start && start < around.High) ? stated : start > end ? StreamKind.Hot : StreamKind.Cold;
        if (stated is not null && stated != kind)
        {
            findings.Fault(entry.SpotOf(entry[Field.Type].IsBlank ? inlet : Field.Type).ToString(), Invariant(
                $"{Findings.Quote(entry.Name)} is listed as {stated.Value.Word()} but runs from {start:G6} to {end:G6}. Swap the temperatures or correct the type."));
        }

        return findings.FaultCount > faultsBefore ? null : new(entry, start, end)
        {
            Flow = flow,
            SignedDuty = duty,
            Range = range,
            Kind = kind,
            Film = film,
            Fouling = fouling,
            Contribution = contribution,
        };
    }

    public double? ReadFilm(Entry entry)
    {
        double? film = figures.Read(entry, Field.Film);
        Need(entry, Field.Film, film == 0, "the film coefficient is 0, with which no heat could pass. Give more than zero, or leave it blank.");
        return film == 0 ? null : film;
    }

    private (double? Flow, double? Duty) ReadAmounts(Entry entry, bool isLevel)
    {
        (double? flow, double? duty, double? mass) = (figures.Read(entry, Field.Flow), figures.Read(entry, Field.Duty), figures.Read(entry, Field.MassFlow));
        (double? sensible, double? latent) = (mass * figures.Read(entry, Field.SpecificHeat), mass * figures.Read(entry, Field.LatentHeat));
        WarnOfDisagreement(entry, Field.MassFlow, flow, sensible, "kW/K");
        flow ??= mass == 0 ? 0 : sensible;
        Need(entry, Field.LatentHeat, !isLevel && flow > 0 && latent is not (null or 0),
            "the row has both sensible and latent heat, but not the temperature at which it changes phase. Give the change of phase a row of its own, under the same name.");
        return (flow == 0 && latent is not (null or 0) ? null : flow, duty ?? (latent == 0 && flow is not null ? null : latent));
    }

    private void WarnOfDisagreement(Entry entry, Field field, double? used, double? other, string unit)
    {
        if (used is { } first && other is { } second && Math.Abs(first - Math.Abs(second)) > Agreement * Math.Max(first, Math.Abs(second)))
        {
            findings.Warn(
                entry.SpotOf(field).ToString(),
                Invariant($"the {field.Wording().Name} of {Findings.Quote(entry.Name)} gives {Math.Abs(second):G6} {unit}, and its heat capacity flow {first:G6}. They disagree, and the heat capacity flow was used."),
                "figures that disagree");
        }
    }

    private void WarnOfPrice(Entry entry)
    {
        if (RoleReader.IsPriced(entry))
        {
            findings.Warn(entry.SpotOf(Field.Price).ToString(), $"{Findings.Quote(entry.Name)} was read as a process stream, so its price was ignored. If it is a utility, say so in a 'Type' column.", "prices of streams");
        }
    }

    private void Need(Entry entry, Field field, bool isFaulty, string cause)
    {
        if (isFaulty)
        {
            findings.Fault(entry.SpotOf(field).ToString(), cause);
        }
    }
}

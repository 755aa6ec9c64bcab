using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>Judges each reading of one stream against its others: whether it is running, shut down, or badly measured.</summary>
internal sealed class StreamReadings
{
    /// <summary>The share of its usual flow up to which a stream is shut down.</summary>
    private const double NearZero = 0.02;

    /// <summary>The share of its usual flow, or change of temperature, by which an idle stream may seem to run backwards.</summary>
    private const double Drift = 0.05;

    /// <summary>
    /// What is usual is high among the readings, as a stream may be shut down for long, but not the highest, which may be a spike.
    /// </summary>
    private const double UsualRank = 0.9;

    /// <summary>A stream that usually changes by less is condensing or boiling.</summary>
    private const double LeastChange = 1;

    /// <summary>Below absolute zero on every scale, as the -9999 is that some systems write for a missing value.</summary>
    private const double NoTemperature = -460;

    /// <summary>Where this share of the readings lies well below zero, what seems usual is the noise of an idle meter.</summary>
    private const double NoisyShare = 0.1;

    private readonly NumberReader numbers;
    private readonly Field[] measured, others;
    private readonly Field amount;
    private readonly List<Reading> readings;
    private readonly double usualAmount, usualChange;

    public StreamReadings(List<Entry> entries, NumberReader numbers)
    {
        this.numbers = numbers;
        measured = [.. Enum.GetValues<Field>().Where(field => field.IsCore() && IsMeasured(entries, field))];
        amount = Array.Find([Field.Flow, Field.MassFlow, Field.Duty], field => measured.Contains(field));
        others = [.. measured.Except([amount, Field.Supply, Field.Target])];
        readings = entries.ConvertAll(entry =>
            new Reading(entry, ValueOf(entry, amount), ValueOf(entry, Field.Supply) - ValueOf(entry, Field.Target)));

        // Only duties have a sign of their own.
        double sign = amount == Field.Duty && readings.Sum(reading => Math.Clamp(reading.Amount ?? 0, -1e15, 1e15)) < 0 ? -1 : 1;
        double direction = readings.Sum(reading => Math.Sign(reading.Change ?? 0) * Math.Max(0, sign * reading.Amount ?? 0)) < 0 ? -1 : 1;
        readings = readings.ConvertAll(reading => reading with { Amount = sign * reading.Amount, Change = direction * reading.Change });
        usualChange = Usual(readings.Select(reading => reading.Change));
        usualAmount = UsualAmount();
    }

    /// <summary>Marks the entries in which the stream is shut down, and returns the bad readings of the others.</summary>
    public List<BadReading> Judge()
    {
        List<BadReading> bad = [];
        foreach (Reading reading in readings)
        {
            reading.Entry.IsShutDown = IsShutDown(reading);
            bad.AddRange(reading.Entry.IsShutDown ? [] : FaultsOf(reading));
        }

        return bad;
    }

    /// <summary>In a column that streams share, a blank may only mean that this one is given in another way.</summary>
    private static bool IsMeasured(List<Entry> entries, Field field) =>
        entries.Exists(entry => entry.Group[field] is not null && (field == Field.Supply || !entry[field].SaysNothing));

    private static double Usual(IEnumerable<double?> values)
    {
        List<double> positive = [.. values.OfType<double>().Where(value => value > 0).Order()];
        return positive.Count == 0 ? 0 : positive[(int)Math.Round(UsualRank * (positive.Count - 1))];
    }

    /// <summary>The flow of a stream while it runs, however seldom that is; infinite for one that never does.</summary>
    private double UsualAmount()
    {
        List<double?> amounts = [.. readings.Where(reading => !IsLevel(reading)).Select(reading => reading.Amount)];
        double usual = Usual(amounts);
        List<double> negative = [.. amounts.OfType<double>().Where(flow => flow < -Drift * usual)];
        if (negative.Count < Math.Max(2, NoisyShare * amounts.Count))
        {
            return usual;
        }

        double noise = Math.Max(usual, Usual(negative.Select(flow => (double?)-flow)));
        double running = Usual(amounts.Where(flow => flow * NearZero > noise));
        bool neverRuns = usualChange < LeastChange && amount != Field.Duty && !measured.Contains(Field.LatentHeat);
        return running > 0 ? running : neverRuns ? double.PositiveInfinity : usual;
    }

    private bool IsLevel(Reading reading) => usualChange >= LeastChange && reading.Change <= Drift * usualChange;

    private bool IsShutDown(Reading reading)
    {
        if (reading.Entry.IsUtility || reading.Amount is not { } flow || flow < -Drift * usualAmount)
        {
            return false;
        }

        bool isBackwards = usualChange >= LeastChange && reading.Change <= 0;
        bool passesNoHeat = isBackwards && amount != Field.Duty && reading.Change >= -Drift * usualChange;
        return flow <= (isBackwards ? Drift : NearZero) * usualAmount || passesNoHeat;
    }

    private List<BadReading> FaultsOf(Reading reading)
    {
        Entry entry = reading.Entry;
        bool areMainOnesRead = reading is { Amount: not null, Change: not null };
        List<BadReading> faults = [];
        foreach (Field field in areMainOnesRead ? others : measured)
        {
            if (entry.Group[field] is not null && !(entry.IsUtility && field.IsAmount()) && !IsReadable(entry, field))
            {
                faults.Add(Bad(entry, field, ""));
            }
        }

        if (faults.Count > 0 || entry.IsUtility)
        {
            return faults;
        }

        return reading.Amount < 0 ? [Bad(entry, amount, ", too far from zero for a shutdown")]
            : usualChange >= LeastChange && reading.Change < 0 ? [Bad(entry, Field.Target, ", so that it runs against its usual direction")]
            : [];
    }

    private static BadReading Bad(Entry entry, Field field, string why)
    {
        string shown = entry[field].IsBlank ? "blank" : Findings.Quote(entry[field].Text);
        return new(entry, entry.SpotOf(field), $"the {field.Wording().Name} of {Findings.Quote(entry.Name)} is {shown}{why}");
    }

    private bool IsReadable(Entry entry, Field field) =>
        ValueOf(entry, field) is not null || (field == Field.Target && TemperatureRange.Parse(entry[field]) is not null);

    private double? ValueOf(Entry entry, Field field)
    {
        Cell cell = entry[field];
        bool isNumber = cell.Number is not null
            || (NumberText.Parse(cell.Text) is { } typed && (typed.Suffix is "" or "°" || Unit.Parse(typed.Suffix) is not null));
        double? value = isNumber ? numbers.Read(cell, entry.SpotOf(field), field.Wording().Name)?.Value : null;
        return field.IsTemperature() && value < NoTemperature ? null : value;
    }

    /// <summary>A flow or duty, and a change of temperature: as typed, but positive where the stream runs as usual.</summary>
    private readonly record struct Reading(Entry Entry, double? Amount, double? Change);
}

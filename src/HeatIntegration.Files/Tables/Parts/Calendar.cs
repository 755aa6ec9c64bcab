using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Finds periods by name, and gives them their durations: from a column, a list of periods, or a setting beside each.</summary>
internal sealed partial class Calendar(List<PeriodRows> periods, FigureReader figures, Findings findings)
{
    private const double HoursInYear = 8760, HoursInLeapYear = 8784;

    /// <summary>Durations that add up to less are a typical day or week, not the year's running time.</summary>
    private const double FewestAnnualHours = 1000;

    private readonly Dictionary<string, PeriodRows> byName = periods.ToDictionary(period => period.Name);
    private readonly ILookup<string, PeriodRows> byKey = periods.ToLookup(period => KeyOf(period.Name));
    private bool areHours = true;
    private bool areLogged;

    public List<PeriodRows> Periods => periods;

    /// <summary>How long the periods last together; null where their durations are only weights.</summary>
    public double? Hours => (areHours || areLogged) && periods.Sum(period => period.Duration) is > 0 and double total ? total : null;

    /// <summary>The period of this name, where "Period_1", "P1" and "1" are the same.</summary>
    public PeriodRows? Find(string name) => byName.GetValueOrDefault(name) ?? (byKey[KeyOf(name)].ToList() is [PeriodRows only] ? only : null);

    public void ReportUnknown(object place, string name) =>
        findings.Fault(place.ToString()!, $"no streams are listed for a period {Findings.Quote(name)}. The periods are {Findings.List(periods.Select(period => period.Name))}.");

    /// <summary>Sets the durations, and returns the hours of the year.</summary>
    public double Fill(List<Entry> listed, Settings settings, Dictionary<string, double> loggedHours)
    {
        periods.ForEach(period => period.Entries.ForEach(entry => Read(period, entry)));
        foreach (Entry entry in listed.Where(entry => entry.Period != ""))
        {
            if (Find(entry.Period) is { } period)
            {
                Read(period, entry);
            }
            else
            {
                ReportUnknown(entry.SpotOf(Field.Period), entry.Period);
            }
        }

        bool hoursAreDurations = TakeOneForEach(settings.Of(SettingKind.Hours, SettingKind.Duration));
        if (!hoursAreDurations && settings.Of(SettingKind.Duration) is [Setting first, ..] durations && !TakeOneForEach(durations))
        {
            findings.Warn(first.Spot.ToString(), "this duration was ignored, as there is not one such setting for each period.");
        }

        TakeLogged(loggedHours);
        RequireAllOrNoDurations();
        return (hoursAreDurations ? null : settings.One(SettingKind.Hours, Field.Duration)) ?? HoursFromDurations();
    }

    private static string KeyOf(string name) => Prefix().Replace(Vocabulary.KeyOf(name), "");

    private void Read(PeriodRows period, Entry entry)
    {
        if (!period.IsSlice && figures.Measure(entry, Field.Duration) is (double duration, Quantity quantity))
        {
            Label heading = entry.Group[Field.Duration]!.Label;
            bool hasUnit = heading.Unit is not null || HoursWord().IsMatch(heading.Text)
                || entry[Field.Duration].Text.AsSpan().ContainsAny(":h");
            areHours &= duration == 0 || (quantity == Quantity.Time && hasUnit);
            if ((period.Duration ??= duration) != duration)
            {
                findings.Fault(entry.SpotOf(Field.Duration).ToString(), Invariant($"period {Findings.Quote(period.Name)} lasts {duration} here and {period.Duration} elsewhere. Give each period one duration."));
            }
        }

        period.IsShort |= entry.Says(Field.Short, findings);
    }

    /// <summary>Takes settings as durations if each period has one, on its own sheet.</summary>
    private bool TakeOneForEach(List<Setting> settings)
    {
        if (periods.Count < 2 || settings.Count != periods.Count
            || periods.Zip(settings).Any(pair => pair.First.Duration is not null || pair.First.Entries[0].Sheet != pair.Second.Spot.Sheet))
        {
            return false;
        }

        List<double?> durations = settings.ConvertAll(setting => figures.Read(setting, Field.Duration));
        if (settings.TrueForAll(setting => setting.Kind == SettingKind.Hours) && durations.Distinct().Count() == 1 && durations.Sum() > HoursInLeapYear)
        {
            return false;
        }

        areHours = settings.TrueForAll(setting => setting.Kind == SettingKind.Hours || Unit.Parse(setting.UnitText)?.Quantity == Quantity.Time);
        periods.Zip(durations).ToList().ForEach(pair => pair.First.Duration = pair.Second ?? 1);
        return true;
    }

    /// <summary>A log is a sample of the year, however long it is. Durations that are stated come first.</summary>
    private void TakeLogged(Dictionary<string, double> hours)
    {
        if (hours.Count == 0 || periods.Exists(period => period.Duration is not null))
        {
            return;
        }

        areHours = false;
        areLogged = true;
        periods.ForEach(period => period.Duration = hours.TryGetValue(period.Name, out double logged) ? logged : null);
        string total = Invariant($"{hours.Count:N0} timestamps, and add up to {hours.Values.Sum():G6} h");
        findings.Warn("", $"The durations follow from the {total}. They stand for the whole year.");
    }

    private void RequireAllOrNoDurations()
    {
        if (periods.Count > 1 && periods.TrueForAll(period => period.Duration is null))
        {
            findings.Warn("", "No period has a duration, so all were taken to last equally long.");
        }
        else if (periods.Count > 1 && periods.Find(period => period.Duration is null) is { } lacking)
        {
            findings.Fault(lacking.Entries[0].ToString(), $"period {Findings.Quote(lacking.Name)} has no duration, though others have. Give it one.");
        }
    }

    private double HoursFromDurations()
    {
        double total = periods.Sum(period => period.Duration ?? 0);
        if (!areHours || total is < FewestAnnualHours or > HoursInLeapYear or HoursInYear)
        {
            return HoursInYear;
        }

        findings.Warn("", Invariant($"The durations add up to {total:G6} h, which was taken as the hours of a year."));
        return total;
    }

    [GeneratedRegex("hours|stunden|heures|horas", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HoursWord();

    [GeneratedRegex("^(periode?|p|case|scenario|mode)?0*(?=[0-9]+$)|^periode?(?=.)")]
    private static partial Regex Prefix();
}

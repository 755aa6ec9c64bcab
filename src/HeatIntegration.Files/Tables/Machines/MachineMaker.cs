using System.Text.RegularExpressions;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Parts;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Machines;

/// <summary>Makes the heat pumps, stores and electricity of a file, from their tables and settings.</summary>
internal sealed partial class MachineMaker
{
    private readonly List<MachineRow> rows = [];
    private readonly FigureReader figures;
    private readonly Findings findings;
    private readonly List<HeatPump> pumps;
    private readonly List<HeatStore> stores;

    public MachineMaker(List<SideTable> tables, FigureReader figures, Findings findings)
    {
        this.figures = figures;
        this.findings = findings;
        foreach (SideTable table in tables)
        {
            Dictionary<MachinePart, int> columns = table.Columns(MachineHeadings.PartOf);
            MachinePart subject = columns.Keys.Min();
            table.WarnOfColumnsOtherThan(columns.Where(column => Belongs(column.Key, subject)).Select(column => column.Value), findings);
            rows.AddRange(table.Rows.Select(row => new MachineRow(table, columns, row)));
        }

        Limits.RequireMachines(RowsOf(MachinePart.HeatPump).Count() + RowsOf(MachinePart.Store).Count());
        pumps = [.. RowsOf(MachinePart.HeatPump).Select(MakePump).OfType<HeatPump>()];
        stores = [.. RowsOf(MachinePart.Store).Select(MakeStore).OfType<HeatStore>()];
    }

    public bool HasStores => stores.Count > 0;

    /// <summary>The streams that the machines become, which rules may name.</summary>
    public IEnumerable<(string Name, StreamKind Kind)> Streams => pumps.Select(pump => (Hot: pump.CondenserName, Cold: pump.EvaporatorName))
        .Concat(stores.Select(store => (Hot: store.DischargeName, Cold: store.ChargeName)))
        .SelectMany(names => new[] { (names.Hot, StreamKind.Hot), (names.Cold, StreamKind.Cold) });

    public void AddTo(ProblemBuilder builder, Settings settings, Calendar calendar, double hoursPerYear)
    {
        pumps.ForEach(pump => builder.Add(pump));
        stores.ForEach(store => builder.Add(store));
        double? PriceOf(Setting? cell) => cell is null ? null : figures.ReadPrice(cell, hoursPerYear);
        MachineRow[] usual = [.. RowsOf(MachinePart.Electricity).Where(row => row.Name == "" || Captions.MeansAllPeriods(row.Name))];
        MachineRow[] own = [.. RowsOf(MachinePart.Electricity).Except(usual)];
        IEnumerable<Setting> Stated(SettingKind kind, MachinePart part) =>
            settings.Of(kind).Concat(usual.Select(row => row[part]).OfType<Setting>());
        double? price = settings.One(Stated(SettingKind.ElectricityPrice, MachinePart.Price), PriceOf);
        double? emissions =
            settings.One(Stated(SettingKind.ElectricityEmissions, MachinePart.Emissions), cell => Read(cell, Field.Emissions));
        var power = new Electricity(price, emissions);
        foreach (MachineRow row in own)
        {
            if (calendar.Find(row.Name) is not { } period)
            {
                calendar.ReportUnknown(row, row.Name);
            }
            else if (power.ByPeriod.ContainsKey(period.Name))
            {
                findings.Fault(row.ToString(), $"the electricity of period {Findings.Quote(period.Name)} is given twice. Remove one row.");
            }
            else
            {
                power =
                    power.WithFiguresIn(period.Name, PriceOf(row[MachinePart.Price]), Read(row[MachinePart.Emissions], Field.Emissions));
            }
        }

        if (pumps.Count > 0 && ((price ?? emissions) is not null || own.Length > 0))
        {
            builder.Electricity(power);
        }
        else if ((price ?? emissions) is not null || own.Length > 0)
        {
            findings.Warn("", "The figures of electricity were ignored, as no heat pump is listed.");
        }
    }

    private static bool Belongs(MachinePart part, MachinePart subject) => part == subject || subject switch
    {
        MachinePart.HeatPump => part is (>= MachinePart.Evaporating and <= MachinePart.PerKw) or MachinePart.Fixed or MachinePart.Film,
        MachinePart.Store => part is >= MachinePart.Cold and <= MachinePart.Film,
        _ => part is MachinePart.Price or MachinePart.Emissions,
    };

    private IEnumerable<MachineRow> RowsOf(MachinePart subject) => rows.Where(row => row.Subject == subject);

    private HeatPump? MakePump(MachineRow row)
    {
        ValueRange? evaporating = Temperatures(Required(row, MachinePart.Evaporating, "evaporating temperature"));
        ValueRange? condensing = Temperatures(Required(row, MachinePart.Condensing, "condensing temperature"));
        double? efficiency = Read(Required(row, MachinePart.CarnotEfficiency, "Carnot efficiency"), Field.None);
        return evaporating is null || condensing is null || efficiency is null ? null : findings.Try(row, () =>
        {
            var pump = new HeatPump(row.Name, evaporating.Value, condensing.Value, efficiency.Value);
            return pump.WithLift(Lift(row[MachinePart.MinLift]) ?? pump.MinLift, Lift(row[MachinePart.MaxLift]))
                .WithCapital(Money(row[MachinePart.Fixed]), Money(row[MachinePart.PerKw]))
                .WithFilmCoefficient(Read(row[MachinePart.Film], Field.Film));
        });
    }

    private HeatStore? MakeStore(MachineRow row)
    {
        ValueRange? cold = Temperatures(Required(row, MachinePart.Cold, "cold temperature"));
        ValueRange? hot = Temperatures(Required(row, MachinePart.Hot, "hot temperature"));
        return cold is null || hot is null ? null : findings.Try(row, () => new HeatStore(row.Name, cold.Value, hot.Value)
            .WithLoss(Loss(row[MachinePart.Loss]))
            .WithCapital(Money(row[MachinePart.Fixed]), Money(row[MachinePart.PerKwh]))
            .WithFilmCoefficient(Read(row[MachinePart.Film], Field.Film)));
    }

    private Setting? Required(MachineRow row, MachinePart part, string what)
    {
        if (row[part] is null)
        {
            findings.Fault(row.ToString(), $"{Findings.Quote(row.Name)} has no {what}. Give it in a column with that heading.");
        }

        return row[part];
    }

    private double? Read(Setting? cell, Field field) => cell is null ? null : figures.Read(cell, field);

    /// <summary>A lift converts as any difference of temperatures does.</summary>
    private double? Lift(Setting? cell) => Read(cell, cell is { Value.LooksNumeric: true } ? Field.MinApproach : Field.None);

    private ValueRange? Temperatures(Setting? cell)
    {
        if (cell is null)
        {
            return null;
        }

        Cell[] ends = TemperatureRange.Parse(cell.Value) is { First: { } first, Second: { } second } ? [first, second] : [cell.Value];
        double?[] read = Array.ConvertAll(ends, end => Read(cell with { Value = end }, Field.Temperature));
        return read.Contains(null) ? null : new(read.Min()!.Value, read.Max()!.Value);
    }

    private double Money(Setting? cell)
    {
        if (cell is not null && OtherSize().IsMatch($"{cell.UnitText} {NumberText.Parse(cell.Value.Text)?.Suffix}"))
        {
            findings.Fault(cell.Spot.ToString(), "this unit is not converted. Give the cost in whole money, and for a kW or a kWh.");
        }

        return Read(cell, Field.None) ?? 0;
    }

    private double Loss(Setting? cell)
    {
        if (cell is null || NumberText.Parse(cell.Value.Text) is not { } typed)
        {
            return Read(cell, Field.None) ?? 0;
        }

        if (!HourlyShare().IsMatch(cell.UnitText) || !HourlyShare().IsMatch(typed.Suffix))
        {
            findings.Fault(cell.Spot.ToString(), "the loss is the share of the content lost in an hour. Give it so, such as 0.2 %/h.");
        }

        // "%" alone is converted as it is read.
        string unit = typed.Suffix == "" ? cell.UnitText : typed.Suffix;
        return (Read(cell, Field.None) ?? 0) / (unit is ['%', _, ..] ? 100 : 1);
    }

    [GeneratedRegex(
        @"btu|\b[mg]?wh?\b|\b[kmg]j\b|\bm([$€£]|usd|eur)|\bk(usd|eur)|000",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherSize();

    [GeneratedRegex(@"^[%1-]? *((/|per ) *h(r|our)?)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HourlyShare();
}

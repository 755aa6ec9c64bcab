using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Refuses a table in which a column that is not read shows signs of having mattered.</summary>
internal sealed class ColumnDoubts(Header header, Sample sample, Findings findings)
{
    /// <summary>Tables round their figures, the more so in a second unit.</summary>
    private const double Agreement = 0.05, AgreementInKelvin = 1;

    /// <param name="chosen">The columns that are read.</param>
    /// <param name="candidates">All whose headings were understood.</param>
    public void Check(List<Column> chosen, List<Column> candidates)
    {
        List<Column> passedOver = candidates.FindAll(column => !chosen.Exists(read => read.Index == column.Index));
        foreach (Column read in chosen.Where(column => column.Field.IsNumeric() && column.Label.Stated is null))
        {
            if (passedOver.Find(other => IsRival(other, read) && Disagree(other, read)) is { } rival)
            {
                ColumnGrouper.ReportTwins(header, [.. new[] { read, rival }.OrderBy(column => column.Index)], findings);
            }
        }

        if (chosen.Find(IsBareHeatCapacity) is { } capacity)
        {
            CheckHeatCapacity(capacity, chosen);
        }

        if (chosen.Find(IsInitialOfEntry) is { } te)
        {
            findings.Warn(
                header.PlaceOf(te),
                $"{Findings.Quote(te.Label.Text)} was taken as the supply temperature, and the next as the target.");
        }

        if (header.Columns.Find(ExcludesRows) is { } exclusion)
        {
            findings.Fault(
                header.PlaceOf(exclusion),
                $"{Findings.Quote(exclusion.Label.Text)} seems to mark rows that should not count. Head it 'Include', with 'no' for those, "
                + $"or give {WaysOut.Stating(exclusion.Handle, "ignore")} (ReadOptions.WithColumn) to read them all.");
        }

        bool hasPeriods = chosen.Exists(column => column.Field == Field.Period);
        if (!ColumnGroup.IsTimetable(chosen))
        {
            chosen.FindAll(column => column.Field is Field.Start or Field.End).ForEach(times => CheckTimes(times, hasPeriods));
        }
    }

    private static bool IsInitialOfEntry(Column column) =>
        column is { Field: Field.Supply, Label.Stated: null } && Vocabulary.KeyOf(column.Label.Symbol) == "te";

    private bool ExcludesRows(Column column) =>
        column.Field == Field.None && Topics.IsExclusion(column.Label.Text)
            && sample.Cells(column).Any(cell => Captions.Answer(cell.Text) == true);

    private static bool IsRival(Column other, Column read) =>
        other.Field == read.Field && other.Above == read.Above
        && (other.Label.Qualifier == read.Label.Qualifier || Captions.IsVersion(other.Label.Qualifier))
        && other.Label is { Rank: < Vocabulary.Weak, StrangeUnit: null, IsShifted: false };

    private bool Disagree(Column one, Column other)
    {
        bool areConverted = one.Label.Unit is not null && other.Label.Unit is not null;
        if (areConverted && one.Label.Unit!.Quantity != other.Label.Unit!.Quantity)
        {
            return false;
        }

        return sample.Rows.Any(row =>
        {
            double? first = ValueAt(row, one, areConverted);
            double? second = ValueAt(row, other, areConverted);
            double? allowed = one.Field.IsTemperature() ? AgreementInKelvin : Agreement * Math.Max(first ?? 0, second ?? 0);
            return first - second > allowed || second - first > allowed;
        });
    }

    private double? ValueAt(int row, Column column, bool isConverted)
    {
        if (sample.NumberAt(row, column) is not { } value || !(Math.Abs(value) < 1e15))
        {
            return null;
        }

        Unit? unit = isConverted ? column.Label.Unit : null;
        return !column.Field.IsTemperature() ? Math.Abs(unit?.Convert(value) ?? value)
            : unit?.Scale is { } scale ? UnitsNet.Temperature.From(value, scale).DegreesCelsius
            : value;
    }

    private static bool IsBareHeatCapacity(Column column) =>
        column is { Field: Field.Flow, Label: { Unit: null, StrangeUnit: null, Stated: null } }
            && Vocabulary.IsBareHeatCapacity(column.Label.Symbol);

    /// <summary>A "cp" may be a specific heat. A duty can show which it is; another column of figures may be its mass flow.</summary>
    private void CheckHeatCapacity(Column capacity, List<Column> chosen)
    {
        bool hasUnits = sample.Cells(capacity).Any(cell => cell.Text.Contains('/'))
            || header.Columns.Exists(column => column.Index == capacity.Index + 1 && Topics.IsUnit(column.Label.Text));
        if (hasUnits || chosen.Exists(column => column.Field == Field.MassFlow))
        {
            return;
        }

        bool? fitsDuty = FitsDuty(capacity, chosen);
        Column? unexplained = fitsDuty is null ? header.Columns.Find(column => MayBeMassFlow(column, chosen)) : null;
        if (fitsDuty == false || unexplained is not null)
        {
            string sign = unexplained is null
                ? "it does not give the duties"
                : $"the figures under {Findings.Quote(unexplained.Handle)} are unexplained";
            string remedy = unexplained is null
                ? WaysOut.Stating(capacity.Handle, "ignore")
                : WaysOut.Stating(unexplained.Handle, "massFlow");
            findings.Fault(
                header.PlaceOf(unexplained ?? capacity),
                $"{Findings.Quote(capacity.Label.Text)} has no unit and {sign}, so it may be a specific heat. If it is, give {remedy} "
                + $"(ReadOptions.WithColumn); if not, add its unit, or give {WaysOut.Stating(capacity.Handle, "heatCapacityFlow")}.");
        }
    }

    /// <summary>Whether most rows' duties are their heat capacity times their change of temperature; null if no row has both.</summary>
    private bool? FitsDuty(Column capacity, List<Column> chosen)
    {
        Column? Beside(Field field) =>
            chosen.Where(column => column.Field == field).MinBy(column => Math.Abs(column.Index - capacity.Index));

        bool isAlone = chosen.Count(column => column.Field is Field.Flow or Field.Supply) == 2;
        if (!isAlone || (Beside(Field.Supply), Beside(Field.Target), Beside(Field.Duty)) is not ({ } supply, { } target, { } duty))
        {
            return null;
        }

        List<double> ratios =
        [
            .. sample.Rows
                .Select(row =>
                    ValueAt(row, duty, true) / sample.NumberAt(row, capacity) / (ValueAt(row, supply, true) - ValueAt(row, target, true)))
                .Select(ratio => Math.Abs(ratio ?? 0))
                .Where(double.IsNormal),
        ];

        // Duties that have no unit either may be in W or MW.
        double[] scales = duty.Label.Unit is null ? [1, 1e-3, 1e3] : [1];
        return ratios.Count == 0
            ? null
            : 2 * ratios.Count(ratio => scales.Any(scale => Math.Abs((ratio / scale) - 1) < Agreement)) >= ratios.Count;
    }

    private bool MayBeMassFlow(Column column, List<Column> chosen)
    {
        // The name of a stream says nothing of what is measured.
        string heading = column.Label.Stream is { } stream
            ? column.Label.Text.Replace(stream, "", StringComparison.OrdinalIgnoreCase)
            : column.Label.Text;
        bool isKnownAside = Topics.IsAside(heading) || Topics.IsPlace(heading) || Topics.IsTime(heading);
        bool isOtherMeasure = Unit.Parse(column.Label.StrangeUnit ?? "") is { Quantity: not (Quantity.Other or Quantity.MassFlow) };
        if (column.Field is not (Field.None or Field.MassFlow) || isKnownAside || isOtherMeasure
            || chosen.Exists(read => read.Index == column.Index))
        {
            return false;
        }

        List<double> figures = [.. sample.Rows.Select(row => sample.NumberAt(row, column)).OfType<double>()];
        bool countsRows =
            figures.Count > 1 && figures[0] is 0 or 1 && figures.Index().All(figure => figure.Item == figures[0] + figure.Index);
        bool standsAside = heading == "" && !chosen.Exists(read => Math.Abs(read.Index - column.Index) == 1);
        return 2 * figures.Count > sample.Rows.Length && !countsRows && !standsAside;
    }

    /// <summary>Streams that flow at different times cannot all exchange heat.</summary>
    private void CheckTimes(Column times, bool hasPeriods)
    {
        string heading = Findings.Quote(times.Label.Text);
        if (hasPeriods || sample.Cells(times).DistinctBy(cell => cell.Text).Count() < 2)
        {
            findings.Warn(header.PlaceOf(times), $"{heading} was taken for a time, not a temperature, and was ignored.");
            return;
        }

        findings.Fault(
            header.PlaceOf(times),
            $"{heading} seems to be a time, and it differs between streams, so they may not run together. Give each a 'Start time' and "
            + "an 'End time'; or list those that run together under a 'Period' column; "
            + $"or give {WaysOut.Stating(times.Handle, "ignore")} (ReadOptions.WithColumn) if all do.");
    }
}

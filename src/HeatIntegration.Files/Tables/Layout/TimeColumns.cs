using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Tells the columns that hold times from those whose headings look the same.</summary>
internal sealed partial class TimeColumns(Header header, Sample sample)
{
    public List<Column> Mark(List<Column> columns) => columns.ConvertAll(column =>
        column.Label.Stated is not null ? column
        : IsStartOrEnd(column, columns) ? column.As(column.Field == Field.Supply ? Field.Start : Field.End)
        : IsMistakenStamp(column, columns) ? column.As(Field.None)
        : IsTimeOfDay(column) ? column.As(Field.TimeOfDay)
        : column);

    /// <summary>"tstart" could be a temperature, but not beside a heading that is more surely that temperature.</summary>
    private bool IsStartOrEnd(Column column, List<Column> all)
    {
        if (column.Field is not (Field.Supply or Field.Target) || column.Label.Unit is not null || !sample.HasFigures(column))
        {
            return false;
        }

        Label own = column.Label;
        return sample.Mostly(column, text => Timestamp.IsTimeOfDay(text)) || all.Exists(other =>
            other.Field == column.Field && other.Label.Qualifier == own.Qualifier
                && other.Above == column.Above && IsSurer(other.Label, own));
    }

    private static bool IsSurer(Label temperature, Label time)
    {
        bool isCapital = temperature.Symbol.StartsWith('T') && time.Symbol.StartsWith('t');
        if (!TimeSymbol().IsMatch(Vocabulary.KeyOf(time.Symbol)))
        {
            return isCapital && ShortTimeSymbol().IsMatch(Vocabulary.KeyOf(time.Symbol));
        }

        return isCapital || temperature.Unit is not null || temperature.Rank < time.Rank
            || !TimeSymbol().IsMatch(Vocabulary.KeyOf(temperature.Symbol));
    }

    /// <summary>"ts" is short for a timestamp as well as for a supply temperature.</summary>
    private bool IsMistakenStamp(Column column, List<Column> all) =>
        column.Field.IsTemperature() && all.Count(other => other.Field == column.Field) > 1 && sample.HoldsTimestamps(column);

    private bool IsTimeOfDay(Column column) =>
        column.Field is Field.None or Field.Period
        && (Topics.IsHourOfDay(column.Label.Text) || sample.Mostly(column, Timestamp.IsTimeOfDay))
        && header.Columns.Exists(other => Math.Abs(other.Index - column.Index) == 1 && HoldsDates(other));

    private bool HoldsDates(Column column) => sample.Mostly(column, text => !text.Contains(':') && Timestamp.Parse(text) is not null);

    [GeneratedRegex("^(t?(start|ende?|fin|anfang)|t(from|to))$")]
    private static partial Regex TimeSymbol();

    [GeneratedRegex("^t([sief012]|init|initial|final)$")]
    private static partial Regex ShortTimeSymbol();
}

using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>The columns that together describe one stream: all those of a plain table, or one period's where periods stand side by side.</summary>
/// <param name="Caption">The name of the group; null in a plain table.</param>
/// <param name="Columns">Its columns, including those that it shares with other groups.</param>
/// <param name="Own">Those that it does not share.</param>
internal sealed record ColumnGroup(string? Caption, List<Column> Columns, List<Column> Own)
{
    private readonly Column?[] byField = Array.ConvertAll(Enum.GetValues<Field>(), wanted => Columns.Find(column => column.Field == wanted));

    /// <summary>The name of its one stream, where the rows are periods and each stream has columns of its own.</summary>
    public string? Stream { get; init; }

    public bool HasAmounts { get; } = Columns.Exists(column => column.Field.IsAmount());

    public bool ListsPeriods { get; } = !Columns.Exists(column => column.Field.IsCore());

    /// <summary>What its caption says of its rows.</summary>
    public Role Role { get; } = Captions.Split(Caption ?? "").Role ?? Role.Unstated;

    /// <summary>Whether its periods follow from when each stream starts and ends.</summary>
    public bool HasTimetable => IsTimetable(Columns);

    public Column? this[Field field] => byField[(int)field];

    public static bool IsTimetable(List<Column> columns) =>
        columns.Exists(column => column.Field == Field.Start) && columns.Exists(column => column.Field is Field.End or Field.Duration)
        && !columns.Exists(column => column.Field == Field.Period);
}

using System.Collections.Immutable;
using System.Text;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files;

/// <summary>What the reader is told besides the file. Immutable.</summary>
public sealed record ReadOptions
{
    /// <summary>The minimum approach, in kelvin. It replaces any that the file states.</summary>
    public double? MinApproach { get; init; }

    /// <summary>The encoding of text that has no byte-order mark and is not UTF-8; null for Windows-1252, with a warning.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark, '.' or ',', of numbers in a table that could be read either way, such as "1,234"; null to tell it from the other numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is neither.</exception>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ',' ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Give '.' or ','.");
    }

    /// <summary>The only sheets of a workbook that are read; empty for all.</summary>
    public ImmutableArray<string> Sheets { get; private init; } = [];

    /// <summary>What the columns of a table hold, by heading, where the reader is not left to tell.</summary>
    public ImmutableDictionary<string, string> Columns { get; private init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>Whether the timestamps of a historian export that have a blank or bad reading are left out, and not refused.</summary>
    public bool SkipBadReadings { get; init; }

    /// <summary>A copy with <see cref="MinApproach"/> set.</summary>
    public ReadOptions WithMinApproach(double? minApproach) => this with { MinApproach = minApproach };

    /// <summary>A copy with <see cref="Encoding"/> set.</summary>
    public ReadOptions WithEncoding(Encoding? encoding) => this with { Encoding = encoding };

    /// <summary>A copy with <see cref="DecimalMark"/> set.</summary>
    public ReadOptions WithDecimalMark(char? decimalMark) => this with { DecimalMark = decimalMark };

    /// <summary>A copy that reads this sheet, hidden or not, and no others but those named in the same way.</summary>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public ReadOptions WithSheet(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return this with { Sheets = Sheets.Add(name) };
    }

    /// <summary>A copy that is told what one column of a table holds.</summary>
    /// <param name="heading">The column's heading, or its letter.</param>
    /// <param name="field">
    /// A field such as "supply", "heatCapacityFlow" or "period", or "ignore". A unit may follow, as in "duty [MW]",
    /// and the name of a stream or period may go with it, as in "Feed supply".
    /// </param>
    /// <exception cref="ArgumentException">The heading is blank or was given another field, or the field is unknown.</exception>
    public ReadOptions WithColumn(string heading, string field)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(heading);
        ArgumentNullException.ThrowIfNull(field);
        FieldNames.Require(field);
        return Columns.GetValueOrDefault(heading, field) is var earlier && earlier != field
            ? throw new ArgumentException($"The column '{heading}' is given as both '{earlier}' and '{field}'. Keep one.")
            : this with { Columns = Columns.SetItem(heading, field) };
    }

    /// <summary>A copy with <see cref="SkipBadReadings"/> set.</summary>
    public ReadOptions WithSkipBadReadings(bool skip) => this with { SkipBadReadings = skip };
}

using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>Reads numbers from text. The decimal mark of one such as "1,234" comes from the others in its column, or else in the file; never from the current culture.</summary>
internal sealed class NumberReader(List<Entry> entries, char? statedMark, Findings findings)
{
    private Dictionary<(string? Sheet, int Column), HashSet<char>>? marksByColumn;
    private HashSet<char> marksInFile = [];

    /// <summary>The number and whatever follows it; null, with a fault, if there is none.</summary>
    public (double Value, string Suffix)? Read(Cell cell, Spot spot, string what)
    {
        if (cell.Number is { } stored && double.IsFinite(stored))
        {
            return cell.Format is { } format ? AsShown(stored, format, spot, what) : (stored, "");
        }

        if (Timestamp.HoursIn(cell.Text) is { } hours)
        {
            return (hours, "h");
        }

        if (NumberText.Parse(cell.Text) is not { } number)
        {
            findings.Fault(spot.ToString(), $"the {what} is {Findings.Quote(cell.Text)}. {(cell.Text.StartsWith('#') ? "Repair the formula, or give" : "Give")} a number.");
            return null;
        }

        double? value = !number.IsAmbiguous ? number.WithPoint ?? number.WithComma : (statedMark ?? MarkFor(cell.Text, number, spot)) switch
        {
            '.' => number.WithPoint,
            ',' => number.WithComma,
            _ => null,
        };
        return value is null ? null : (value.Value, number.Suffix);
    }

    private (double Value, string Suffix)? AsShown(double shown, NumberFormat format, Spot spot, string what)
    {
        if (format is not { Scale: not 1, Unit: "" })
        {
            return (format.Scale == 1 ? shown : Unit.Tidy(shown), format.Unit);
        }

        findings.Fault(
            spot.ToString(),
            Invariant($"the {what} holds {shown / format.Scale:G12}, but its number format shows {shown:G12}. ")
            + "Clear the format, and give the figure that is meant in the unit of its heading.");
        return null;
    }

    private char? MarkFor(string text, NumberText number, Spot spot)
    {
        marksByColumn ??= GatherMarks();
        HashSet<char> seen = marksByColumn.GetValueOrDefault((spot.Sheet.Name, spot.Column)) ?? marksInFile;
        char written = number.WithPoint < number.WithComma == number.WithPoint > 0 ? '.' : ',';
        char? mark = seen.Count switch
        {
            1 => seen.First(),
            0 => (spot.Sheet.Separator, written) switch { (',', _) or (not ';', '.') => '.', (';', ',') => ',', _ => null },
            _ => null,
        };
        if (mark is null)
        {
            (double small, double large) = written == '.' ? (number.WithPoint!.Value, number.WithComma!.Value) : (number.WithComma!.Value, number.WithPoint!.Value);
            findings.Fault(spot.ToString(), Invariant($"{Findings.Quote(text)} could be {small} or {large}, and the other numbers do not tell. Write {small:F4} or {large}."));
        }
        else if (mark != written || (seen.Count == 0 && spot.Sheet.Separator != ','))
        {
            findings.WarnOnce(
                $"mark {written}{mark}",
                spot,
                Invariant($"{Findings.Quote(text)} was read as {(mark == '.' ? number.WithPoint : number.WithComma)}, and others like it in the same way."));
        }

        return mark;
    }

    private Dictionary<(string?, int), HashSet<char>> GatherMarks()
    {
        Dictionary<(string?, int), HashSet<char>> marks = [];
        foreach (Entry entry in entries)
        {
            foreach (int column in entry.Group.Columns.Where(column => column.Field.IsNumeric()).Select(column => column.Index))
            {
                if (entry.Sheet[entry.Row, column] is { Number: null } cell && NumberText.Parse(cell.Text) is { Mark: { } mark })
                {
                    marks.TryAdd((entry.Sheet.Name, column), []);
                    marks[(entry.Sheet.Name, column)].Add(mark);
                }
            }
        }

        marksInFile = [.. marks.Values.SelectMany(seen => seen)];
        return marks;
    }
}

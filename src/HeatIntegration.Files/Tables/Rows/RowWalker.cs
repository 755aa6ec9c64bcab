using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>Walks down a table, telling its rows of data from the captions, totals, notes and other tables among and below them.</summary>
internal sealed class RowWalker(Table table, Findings findings)
{
    private const int MostTitleRows = 6;
    private readonly Sheet sheet = table.Sheet;
    private readonly int[] figureColumns = [.. table.Columns.Where(column => column.Field.IsNumeric() || column.Field == Field.Short).Select(column => column.Index)];
    private readonly int[] coreColumns = [.. table.Columns.Where(column => column.Field.IsCore() || table.Groups[0].ListsPeriods && column.Field is Field.Duration or Field.Short).Select(column => column.Index)];
    private readonly List<(int Row, Section Section)> rows = [];
    private Section section = new();
    private Role standing;
    private bool afterGap, inOtherTable;
    private int nextFullRow = -1;
    private string? lastStamp;

    /// <summary>The rows of data, each with what its captions say. <paramref name="before"/> is the section in which the sheet's last table ended.</summary>
    public List<(int Row, Section Section)> Walk(Section before)
    {
        ReadTitles(before);
        for (int row = table.Header.End; row < table.End; row++)
        {
            if (table.Columns.TrueForAll(column => sheet[row, column.Index].IsBlank) && !table.Header.FilledIn(row).Any(spot => spot.Column < coreColumns[0]))
            {
                afterGap = rows.Count > 0;
            }
            else if (IsReading(row))
            {
                rows.Add((row, section));
                afterGap = inOtherTable = false;
            }
            else if (FirstOf(row) is var first && first.Cell.HasWords && CountNumbers(row, coreColumns) < 2 && Setting.At(first) is not null)
            {
                continue;
            }
            else if (CountNumbers(row, coreColumns) > 0 ? CaptionOf(row) is null : HoldsUnreadableFigures(row))
            {
                TakeFigures(row);
            }
            else
            {
                TakeWords(row);
            }
        }

        return rows;
    }

    private void ReadTitles(Section before)
    {
        section = before with { Role = standing = Captions.Split(sheet.Name ?? "").Role ?? Role.Unstated };
        IEnumerable<int> above = Enumerable.Range(1, MostTitleRows).Select(step => table.Header.Row - step).TakeWhile(row => row >= 0 && (CountNumbers(row, coreColumns) < 2 || CaptionOf(row) is not null));
        foreach (int row in above.Reverse())
        {
            bool headsGroups = table.Groups.Count > 1 && row == table.Header.Row - 1;
            section = !headsGroups && CaptionOf(row) is { } caption ? section.Under(caption, standing) : section;
        }

        standing = section.Role;
    }

    private void TakeFigures(int row)
    {
        Cell first = FirstOf(row).Cell;
        bool isStray = afterGap && !IsFull(row) && !FullRowFollows(row);
        bool isTotal = table.Header.FilledIn(row).Take(2).Any(spot => spot.Cell.HasWords && Captions.IsTotal(spot.Cell.Text, looksLikeStream: HasTemperaturesAndMore(row)));
        bool sumsUpLog = table.IsLog && table.Groups[0] is { Stream: not null } group && sheet[row, group[Field.Period]!.Index].HasWords;
        if (inOtherTable || isStray || isTotal || sumsUpLog || Captions.IsCommentedOut(first.Text))
        {
            return;
        }

        afterGap &= !IsFull(row);
        rows.Add((row, section));
    }

    private void TakeWords(int row)
    {
        int underFigures = coreColumns.Count(column => sheet[row, column].HasWords);
        bool figuresFollow = row + 1 < table.End && CountNumbers(row + 1, figureColumns) > 0;
        if (afterGap && (underFigures > 1 || (underFigures == 1 && table.Header.FilledIn(row).Count() > 1 && figuresFollow && !IsFull(row + 1))))
        {
            inOtherTable = true;
        }
        else if (underFigures > 1 && figuresFollow && !inOtherTable)
        {
            findings.Fault(sheet.PlaceOf(row), "this row has words where figures belong, and figures follow it. If it heads another table, put a blank row above it; if not, correct or remove it.");
        }
        else if (CaptionOf(row) is { } caption && section.Under(caption, standing) is var next)
        {
            bool resumes = next.Role != section.Role || next.Period != section.Period;
            inOtherTable = (afterGap && Captions.HeadsOtherFigures(caption)) || (inOtherTable && !resumes);
            if (!afterGap && !resumes && rows.Count > 0 && !Captions.IsNote(caption))
            {
                findings.Warn(sheet.PlaceOf(row), $"{Findings.Quote(caption)} has no figures, so it was not read as a stream.", "rows with no figures");
            }

            (section, afterGap) = (next, afterGap && !resumes);
        }
    }

    /// <summary>The words of a row that has no figures but those of settings, or that says "Period" and its number.</summary>
    private string? CaptionOf(int row)
    {
        if (CountNumbers(row, coreColumns) > 2)
        {
            return null;
        }

        List<Cell> cells = [.. table.Header.FilledIn(row).TakeWhile(spot => Setting.At(spot) is null).Select(spot => spot.Cell).Where(cell => !cell.SaysNothing)];
        return cells switch
        {
            [var label, var name] when label.HasWords && Vocabulary.Find(Vocabulary.KeyOf(label.Text)).Field == Field.Period => name.LooksNumeric ? $"{label.Text.TrimEnd(':')} {name.Text}" : name.Text,
            [var only] when NumberText.Parse(only.Text) is not { Suffix: "" } && CountNumbers(row, coreColumns) == 0 => only.Text,
            [_, ..] when cells.TrueForAll(cell => cell.HasWords) => string.Join(' ', cells.Select(cell => cell.Text)),
            _ => null,
        };
    }

    /// <summary>A row of a log counts even if all its readings are blank or words.</summary>
    private bool IsReading(int row)
    {
        if (!table.IsLog || table.Groups[0][Field.Period] is not { } times)
        {
            return false;
        }

        Cell time = sheet.Shown(row, times.Index);
        bool isNumbered = table.Groups[0].Stream is not null && time.LooksNumeric && !afterGap;
        return !Captions.IsCommentedOut(FirstOf(row).Cell.Text) && (isNumbered || IsStamp(time.Text));
    }

    /// <summary>The rows of one time stand together, so the last answer is kept.</summary>
    private bool IsStamp(string text)
    {
        lastStamp = text == lastStamp || Timestamp.Parse(text) is not null ? text : null;
        return lastStamp is not null;
    }

    private Spot FirstOf(int row) => table.Header.FilledIn(row).First();

    private int CountNumbers(int row, int[] columns)
    {
        int count = 0;
        foreach (int column in columns)
        {
            count += sheet[row, column].LooksNumeric ? 1 : 0;
        }

        return count;
    }

    private bool HasType(int row) => table.Columns.Exists(column => column.Field == Field.Type && Captions.TypeOf(sheet[row, column.Index].Text) is not null);

    /// <summary>Error values and "tbd" mark a stream whose figures are missing. A list of periods may hold only yes and no.</summary>
    private bool HoldsUnreadableFigures(int row) =>
        Array.Exists(coreColumns, column => sheet[row, column] is { HasWords: true } cell && (Captions.IsPlaceholder(cell.Text) || HasType(row) || (table.Groups[0].ListsPeriods && Captions.Answer(cell.Text) is not null)))
        || (!afterGap && CountNumbers(row, figureColumns) > 0 && HasType(row));

    private bool IsFull(int row) => CountNumbers(row, figureColumns) > 1 || HasType(row);

    private bool HasTemperaturesAndMore(int row) => CountNumbers(row, coreColumns) > 2 || HasType(row);

    private bool FullRowFollows(int row)
    {
        // Remembered, so that a long run of stray rows is searched once.
        nextFullRow = Math.Max(nextFullRow, row);
        while (nextFullRow < table.End && !IsFull(nextFullRow) && coreColumns.Count(column => sheet[nextFullRow, column].HasWords) < 2)
        {
            nextFullRow++;
        }

        return nextFullRow < table.End && IsFull(nextFullRow) && !Captions.IsTotal(FirstOf(nextFullRow).Cell.Text, looksLikeStream: false);
    }
}

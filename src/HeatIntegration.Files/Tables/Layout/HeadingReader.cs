using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Joins the rows of a header into one label for each column.</summary>
internal sealed class HeadingReader(Sheet sheet, Labeller labels, StatedColumns stated)
{
    private const int MostRowsAbove = 3;

    /// <param name="row">The row that names the temperatures.</param>
    /// <param name="end">The first row after the header.</param>
    /// <param name="followsHeader">Whether the row above belongs to another header.</param>
    public Header Read(int row, int end, bool followsHeader)
    {
        bool hasAbove = !followsHeader && SpansColumns(row - 1);
        int top = hasAbove ? row - 1 : row;
        int width = Enumerable.Range(top, end + 1 - top).Max(line => line < sheet.Rows.Count ? sheet.Rows[line].Length : 0);
        Label[] written = labels.AsWritten(sheet, row);
        Label[] told = labels.AsStated(sheet, row);
        List<Column> columns = [];
        bool hasOuter = hasAbove && GroupsCaptions(row - 2);
        string above = "", outer = "";
        Label own = new("");
        for (int index = 0; index < width; index++)
        {
            bool startsSpan = hasAbove && !sheet[row - 1, index].IsBlank;
            above = startsSpan ? sheet[row - 1, index].Text : above;
            outer = hasOuter && !sheet[row - 2, index].IsBlank ? sheet[row - 2, index].Text : outer;

            // A heading spans the blank cells to its right where the row below divides it, as into periods.
            bool isSpanned = sheet[row, index].IsBlank && end > row + 1 && !sheet[row + 1, index].SaysNothing && !startsSpan;
            own = isSpanned ? own : written.ElementAtOrDefault(index) ?? new("");
            Label label = own.Text == "" && !startsSpan ? HeadingFarAbove(row, index) : WithCaption(own, above);
            label = Enumerable.Range(row + 1, end - row - 1).Aggregate(label, (upper, line) => WithCellBelow(upper, sheet[line, index]));
            label = stated.Apply(index, label, Enumerable.Range(top, end - top).Select(line => sheet[line, index].Text));
            columns.Add(new(index, WithStream(label, told.ElementAtOrDefault(index), own), hasOuter ? outer : above));
        }

        return new(sheet, row, end, columns);
    }

    private static Label WithStream(Label label, Label? told, Label own) => label.Stated is null
        ? label with { Stream = own.Stream }
        : told is { Stream: { } stream, Stated: not null } ? label.OfStream(stream, told) : label with { Stream = own.Stream };

    /// <summary>Whether a row holds captions over groups of columns, and not a title or a setting.</summary>
    private bool SpansColumns(int row)
    {
        List<Cell> cells = [.. sheet.Filled(row)];
        if (cells.Count == 0 || HasSetting(row))
        {
            return false;
        }

        return cells is [Cell only]
            ? sheet[row, 0].IsBlank && labels.Of(only.Text) is { Qualifier: "" } label && label.Field.IsNumeric()
            : cells.TrueForAll(cell => cell.Number is null && NumberText.Parse(cell.Text) is not { Suffix: "" })
                || cells.TrueForAll(cell => Captions.NamesPeriod(cell.Text));
    }

    /// <summary>Whether a row names the periods or streams for which the captions below it come again.</summary>
    private bool GroupsCaptions(int row)
    {
        List<string> inner = [.. sheet.Filled(row + 1).Select(cell => cell.Text).Where(text => labels.Of(text).Field.IsCore())];
        int groups = sheet.Filled(row).Select(cell => cell.Text).Distinct().Count();
        return groups > 1 && inner.Distinct().Count() < inner.Count && SpansColumns(row);
    }

    private bool HasSetting(int row) => sheet.Rows[row].Where((_, column) => Setting.At(new(sheet, row, column)) is not null).Any();

    /// <summary>A heading that is as tall as the whole header has its words in the top row alone.</summary>
    private Label HeadingFarAbove(int row, int index)
    {
        for (int line = row - 1; line >= row - MostRowsAbove && !sheet.IsBlank(line); line--)
        {
            if (!sheet[line, index].IsBlank)
            {
                Label label = labels.Of(sheet[line, index].Text);
                bool isCaption = sheet.Filled(line).Count() <= 2 && label.Field is Field.Period or Field.MinApproach or Field.Duration;
                return label is { Field: not Field.None, Qualifier: "" } && !isCaption ? label : new("");
            }
        }

        return new("");
    }

    private Label WithCaption(Label label, string above)
    {
        Label caption = labels.Of(above);
        if (label.Text == "" || above == "")
        {
            return label.Text == "" ? caption : label;
        }

        if (label.Field == Field.None)
        {
            Label divided = caption.WithAside(label.Text.Trim('[', ']', '(', ')'));
            return caption.Field.IsNumeric() ? divided with { Text = $"{above} {label.Text}" } : Joined(above, label.Text) ?? label;
        }

        if ((label.Field.IsNumeric() || above.EndsWith('-')) && Joined(above, label.Text) is { } joined && joined.Field != label.Field)
        {
            return joined;
        }

        Unit? unit = caption.Unit ?? Unit.Parse(above);
        bool isExplained = caption is { Field: Field.SpecificHeat, Qualifier: "" } && Vocabulary.IsBareHeatCapacity(label.Symbol);
        label = isExplained && label.Unit is null ? label with { Field = Field.SpecificHeat } : label;
        label = label.Unit is null && unit is not null && label.Field.Accepts(unit.Quantity) ? label.WithUnit(unit, above) : label;
        return label.Field.IsNumeric() && Captions.IsDerived(above) ? label with { Qualifier = above } : label;
    }

    private Label WithCellBelow(Label label, Cell below)
    {
        if (below.SaysNothing)
        {
            return label;
        }

        string text = below.Text is ['[' or '(', .., ']' or ')'] ? below.Text[1..^1] : below.Text;
        if (Unit.Parse(text) is not null)
        {
            return label.Field != Field.None ? label.WithAside(text) : labels.Of(label.Text == "" ? below.Text : $"{label.Text} [{text}]");
        }

        Label lower = labels.Of(below.Text);
        bool isKnown = lower is { Field: not Field.None, Qualifier: "" };
        if (Joined(label.Text, below.Text) is { } joined)
        {
            return joined.Unit is null && label.Unit is { } unit ? joined.WithUnit(unit, label.Text) : joined;
        }

        if (label.Field == Field.None)
        {
            return isKnown && !lower.Field.IsNumeric() ? lower : labels.Of($"{label.Text} {below.Text}".Trim());
        }

        // "Inlet" may span a pressure as well as a temperature.
        bool hasOtherUnit = lower is { Field: Field.None, StrangeUnit: { } other } && below.Text.AsSpan().ContainsAny("[(")
            && label.WithAside(other).StrangeUnit is not null;
        if (label.Field.IsTemperature() && (hasOtherUnit || Topics.IsAside(lower.Symbol)))
        {
            return new Label($"{label.Text} {below.Text}");
        }

        if (isKnown && label.Field.IsNumeric() && lower.Field.IsNumeric())
        {
            return WithSymbol(label, lower);
        }

        // A heading to the left does not reach over a column that has one of its own.
        return isKnown && lower.Rank < Vocabulary.Weak && label.Field.IsNumeric() ? lower : label.WithAside(text);
    }

    /// <summary>A symbol says again what the words above it say, unless it names another kind of figure.</summary>
    private static Label WithSymbol(Label words, Label symbol)
    {
        bool isAlike = words.Field == symbol.Field || symbol.Rank >= Vocabulary.Weak || (words.Field.IsAmount() && symbol.Field.IsAmount());
        if (isAlike)
        {
            return symbol.Unit is { } unit ? words.WithUnit(unit, symbol.Text) : words.WithAside(symbol.StrangeUnit ?? "");
        }

        bool contradicts = (words.Field, symbol.Field) is (Field.Supply, Field.Target) or (Field.Target, Field.Supply);
        return contradicts ? new($"{words.Text} {symbol.Text}") : symbol;
    }

    /// <summary>The heading that two cells make together, if they make just one.</summary>
    private Label? Joined(string upper, string lower) =>
        labels.Of($"{upper} {lower}".Trim()) is { Field: not Field.None, Qualifier: "", StrangeUnit: null } joined ? joined : null;
}

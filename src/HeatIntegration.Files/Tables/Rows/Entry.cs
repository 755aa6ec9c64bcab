using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>The cells that describe one stream, segment, utility or period: a row, or one group's part of it.</summary>
internal sealed class Entry(Table table, int row, ColumnGroup group, Section section)
{
    public Table Table => table;

    public Sheet Sheet => table.Sheet;

    public int Row => row;

    public ColumnGroup Group => group;

    public Section Section => section;

    public Role Role { get; set; }

    /// <summary>The period that its own cell, or one above, names; empty where none does.</summary>
    public string Period { get; set; } = "";

    public bool IsUtility => Role.HasFlag(Role.Utility);

    public Field NameField => group[Field.Name] is null ? Field.UtilityName : Field.Name;

    /// <summary>Empty where it has none.</summary>
    public string Name => group.Stream ?? this[NameField].Text;

    /// <summary>Whether its readings show a stream that is shut down.</summary>
    public bool IsShutDown { get; set; }

    /// <summary>Whether it has a flow or duty other than zero.</summary>
    public bool Flows => IsFilled(Field.Flow) || IsFilled(Field.Duty) || IsFilled(Field.MassFlow);

    public bool HasAmount => !(this[Field.Flow].SaysNothing && this[Field.Duty].SaysNothing && this[Field.MassFlow].SaysNothing);

    public Cell this[Field field] => group[field] is { } column ? Sheet.Shown(row, column.Index) : default;

    /// <summary>Whether a cell of yes or no says yes.</summary>
    public bool Says(Field field, Findings findings)
    {
        bool? answer = this[field].SaysNothing ? false : Captions.Answer(this[field].Text);
        if (answer is null)
        {
            findings.Fault(SpotOf(field).ToString(), $"{Findings.Quote(this[field].Text)} is not an answer. Write yes or no.");
        }

        return answer == true;
    }

    /// <summary>The cell of this field, or where it has no column, the first of the row.</summary>
    public Spot SpotOf(Field field) => new(Sheet, row, (group[field] ?? group.Own[0]).Index);

    public override string ToString() => SpotOf(group.Caption is null ? NameField : Field.None).ToString();

    private bool IsFilled(Field field) =>
        this[field] is { SaysNothing: false } cell && (cell.Number ?? NumberText.Parse(cell.Text)?.Any) != 0;
}

using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.Tables.Machines;

/// <summary>A heat pump, a store, or the electricity of one period.</summary>
internal sealed class MachineRow(SideTable table, Dictionary<MachinePart, int> columns, int row)
{
    /// <summary>Which of the three it is.</summary>
    public MachinePart Subject { get; } = columns.Keys.Min();

    /// <summary>The name of the machine, or of the period.</summary>
    public string Name => table.Sheet[row, columns[Subject]].Text;

    /// <summary>A cell, with the unit of its heading; null where there is no such column, or nothing in it.</summary>
    public Setting? this[MachinePart part] =>
        columns.TryGetValue(part, out int column) && table.Sheet[row, column] is { SaysNothing: false } cell
            ? new(SettingKind.OfMachine, new(table.Sheet, row, column), cell, MachineHeadings.UnitOf(table.Sheet[table.Top, column].Text))
            : null;

    public override string ToString() => table.Sheet.PlaceOf(row);
}

using HeatIntegration.Files.Tables.Rows;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>A period, and the entries of its streams.</summary>
internal sealed class PeriodRows(string name, List<Entry> entries)
{
    public string Name => name;

    public List<Entry> Entries => entries;

    public double? Duration { get; set; }

    public bool IsShort { get; set; }

    /// <summary>Whether it was cut from its streams' times. Any durations in their rows are then their own.</summary>
    public bool IsSlice { get; init; }
}

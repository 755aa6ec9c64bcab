using HeatIntegration.Files.Tables.Rows;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>One time at which readings were taken.</summary>
/// <param name="stamp">Its timestamp as written.</param>
/// <param name="repeat">How often that timestamp came before, as it does when a clock is put back.</param>
internal sealed class Moment(string stamp, int repeat)
{
    public string Stamp => stamp;

    public int Repeat => repeat;

    /// <summary>The name of its period.</summary>
    public string Name { get; } = repeat == 0 ? stamp : Invariant($"{stamp} ({repeat + 1})");

    public List<Entry> Entries { get; } = [];

    /// <summary>Null unless it has a timestamp that can be read.</summary>
    public DateTime? Time { get; set; }

    /// <summary>How long its readings hold; null unless it has a place on the timeline.</summary>
    public double? Hours { get; set; }
}

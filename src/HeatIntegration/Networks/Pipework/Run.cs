namespace HeatIntegration.Networks.Pipework;

/// <summary>A stretch of a stream from one junction to the next, through any number of exchangers in series.</summary>
/// <remarks>The runs that leave one junction are siblings. They stand together, and junctions are numbered in the order of flow.</remarks>
internal struct Run
{
    public int From;
    public int To;

    /// <summary>The position on the stream of its first side, and one past that of its last.</summary>
    public int Start, End;

    /// <summary>The index of the <see cref="Inflow"/> that holds its flow: that of its first side, if it has one.</summary>
    public int Slot;

    /// <summary>The first of the runs that leave its junction, and one past the last.</summary>
    public int FirstSibling, SiblingsEnd;

    /// <summary>Whether the stream's whole flow passes the junction that it leaves.</summary>
    public bool StartsMixed;

    /// <summary>Whether it carries the stream's whole flow.</summary>
    public readonly bool IsWhole => StartsMixed && SiblingsEnd - FirstSibling == 1;
}

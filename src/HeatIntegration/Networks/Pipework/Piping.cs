namespace HeatIntegration.Networks.Pipework;

/// <summary>Numbered exchangers on numbered streams: the form in which every search, and the sizer, sees a network.</summary>
internal abstract class Piping(int streams)
{
    /// <summary>A share that is too small to control well.</summary>
    public const double Trickle = 0.05;

    private readonly StreamPipes[] pipes = [.. Enumerable.Range(0, streams).Select(_ => new StreamPipes())];

    public int Exchangers { get; protected set; }

    public int Streams => pipes.Length;

    public int Sides => Side.CountFor(Exchangers);

    /// <summary>The number of <see cref="Inflow"/>s: one for each side, then one for each run that has no exchanger.</summary>
    public int Slots => Sides + BareRuns;

    protected int BareRuns { get; init; }

    /// <summary>By side.</summary>
    protected Seat[] Seats { get; set; } = [];

    /// <summary>By exchanger; null for one that is still to be sized.</summary>
    protected Fitting?[] Fittings { get; set; } = [];

    public ref readonly Seat this[Side side] => ref Seats[side.Index];

    public StreamPipes this[int stream] => pipes[stream];

    /// <summary>Null for an exchanger that is still to be sized.</summary>
    public Fitting? FittingOf(int exchanger) => Fittings[exchanger];

    public int StreamOf(Side side) => Seats[side.Index].Stream;

    public ReadOnlySpan<Side> SidesOn(int stream) => pipes[stream].Sides;

    /// <summary>The run of a side that is on a piped stream.</summary>
    public ref readonly Run RunOf(Side side) => ref pipes[StreamOf(side)].Runs[Seats[side.Index].Run];

    /// <inheritdoc cref="StreamPipes.Trace"/>
    public virtual double Trace(int stream, double flow, ReadOnlySpan<double> loads, Span<Inflow> inflows) =>
        pipes[stream].Trace(flow, loads, inflows);

    /// <summary>Call once a stream has its sides and runs.</summary>
    protected void SeatSides(int stream)
    {
        StreamPipes laid = pipes[stream];
        laid.Connect();
        for (int position = 0; position < laid.Sides.Length && !laid.IsPiped; position++)
        {
            Seats[laid.Sides[position].Index] = new(stream, position, 0, false);
        }

        for (int index = 0; index < laid.Runs.Length; index++)
        {
            ref readonly Run run = ref laid.Runs[index];
            for (int position = run.Start; position < run.End; position++)
            {
                Seats[laid.Sides[position].Index] = new(stream, position, index, !run.IsWhole);
            }
        }
    }
}

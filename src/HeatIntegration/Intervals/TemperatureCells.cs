namespace HeatIntegration.Intervals;

/// <summary>Shares temperatures among equal cells, hottest first, so that sorting and searching look at one small cell at a time.</summary>
internal readonly struct TemperatureCells
{
    private const int PerCell = 4;
    private readonly double hottest;
    private readonly double cellsPerKelvin;

    // For each cell, and one past the last, the number of temperatures in hotter cells.
    private readonly int[] starts;

    public TemperatureCells(ReadOnlySpan<double> temperatures, double hottest, double coldest)
    {
        starts = new int[(temperatures.Length / PerCell) + 2];
        (this.hottest, cellsPerKelvin) = (hottest, (starts.Length - 1) / Math.Max(1, hottest - coldest));
        foreach (double temperature in temperatures)
        {
            starts[CellOf(temperature) + 1]++;
        }

        for (int cell = 1; cell < starts.Length; cell++)
        {
            starts[cell] += starts[cell - 1];
        }
    }

    /// <summary>The temperatures from which the cells were made, hottest first.</summary>
    public double[] Sort(ReadOnlySpan<double> temperatures)
    {
        var sorted = new double[temperatures.Length];
        int[] next = [.. starts];
        foreach (double temperature in temperatures)
        {
            sorted[next[CellOf(temperature)]++] = temperature;
        }

        for (int cell = 1; cell < starts.Length; cell++)
        {
            Span<double> members = sorted.AsSpan(starts[cell - 1]..starts[cell]);
            members.Sort();
            members.Reverse();
        }

        return sorted;
    }

    /// <summary>In sorted order, every temperature before the start is above the range, and every one from the end on is below it.</summary>
    public (int Start, int End) Around(double low, double high) => (starts[CellOf(high)], starts[CellOf(low) + 1]);

    private int CellOf(double temperature) => Math.Clamp((int)((hottest - temperature) * cellsPerKelvin), 0, starts.Length - 2);
}

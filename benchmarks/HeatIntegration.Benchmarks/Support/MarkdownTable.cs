namespace HeatIntegration.Benchmarks.Support;

/// <summary>Prints a table row by row, so that a run that is cut short loses nothing.</summary>
internal sealed class MarkdownTable
{
    /// <summary>Prints the headings. The first column is set left and the others right.</summary>
    public MarkdownTable(params string[] headings)
    {
        Console.WriteLine();
        Row([.. headings]);
        Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("---:|", headings.Length - 1))}");
        Columns = headings.Length;
    }

    private int Columns { get; }

    /// <summary>Prints a row. Null and missing cells are blank, and a double has three significant digits or all its whole ones.</summary>
    public void Row(params object?[] cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Select(Format).Concat(Enumerable.Repeat("", Math.Max(0, Columns - cells.Length))))} |");

    private static string Format(object? cell) => cell switch
    {
        double number when Math.Abs(number) >= 100 => $"{number:N0}",
        double number => $"{number:G3}",
        int or long => $"{cell:N0}",
        _ => $"{cell}".Replace("|", "\\|", StringComparison.Ordinal),
    };
}

using HeatIntegration.Domain;
using HeatIntegration.Reports.Grid;

namespace HeatIntegration.Reports;

/// <summary>Draws a network as a grid diagram, in SVG that can stand alone or be put into a page. Thread-safe.</summary>
/// <remarks>The layout is the same in every period. For a network written by hand, pass its check to <see cref="SynthesisResult.From(Networks.NetworkCheck)"/>.</remarks>
public static class GridDiagram
{
    /// <summary>The diagram of one period, as an <c>svg</c> element.</summary>
    /// <param name="result">A result that has a network. Pinches are drawn if it also has targets.</param>
    /// <param name="period">The name of the period; null for the first.</param>
    /// <exception cref="ArgumentException">The result has no network, or no such period.</exception>
    /// <exception cref="ProblemException">The piping is malformed. The message names each such pipe.</exception>
    public static string ToSvg(SynthesisResult result, string? period = null)
    {
        var source = new ReportSource(result);
        PeriodView view = source.Find(period);
        if (result.Network is not { } network)
        {
            throw new ArgumentException("The result has no network to draw. Design or rate one first.", nameof(result));
        }

        GridLayout layout = source.LayOut(source.Periods) ?? throw new ProblemException(string.Join('\n', network.PipingFaults));
        return GridPainter.Paint(layout, view.Simulation!, standsAlone: true).ToString();
    }

    /// <summary>Writes <see cref="ToSvg"/> to a file, whole or not at all.</summary>
    /// <exception cref="ArgumentException">The result has no network, or no such period.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(SynthesisResult result, string path, string? period = null) => TextFile.Write(path, ToSvg(result, period) + "\n");
}

using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>A linear scale that covers some values, from a round number to another or to the last value.</summary>
internal sealed class Axis
{
    private const int LabelDigits = 7;

    private readonly double low, high;

    public Axis(string title, IEnumerable<double> values, int mostSteps = 7, bool endsAtLastValue = false)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        (double least, double most) = (finite.Min(), finite.Max());
        if (most - least <= 1e-5 * Math.Abs(most))
        {
            double margin = Math.Max(1, 1e-3 * Math.Abs(most));
            (least, most) = (least == 0 ? 0 : least - margin, most + margin);
        }

        double rough = (most - least) / mostSteps, power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * ((rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });

        // The slack keeps rounding error from adding a whole step.
        (double first, double last) = (Math.Floor((least / step) + 1e-6), endsAtLastValue ? Math.Floor((most / step) + 1e-6) : Math.Ceiling((most / step) - 1e-6));
        (Title, low, high) = (title, first * step, Math.Max(most, last * step));
        StepShare = step / (high - low);
        Ticks = [.. Enumerable.Range(0, (int)(last - first) + 1).Select(index => (first + index) * step).Select(value => (value, Figures.Amount(value, LabelDigits)))];
    }

    public string Title { get; }

    public IReadOnlyList<(double Value, string Label)> Ticks { get; }

    /// <summary>The part of its length between two ticks.</summary>
    public double StepShare { get; }

    /// <summary>How far along it a value lies, from 0 to 1.</summary>
    public double ShareOf(double value) => (value - low) / (high - low);
}

using HeatIntegration.Domain;
using HeatIntegration.Equipment.Model;
using HeatIntegration.Intervals;

namespace HeatIntegration.Equipment.Search;

/// <summary>The temperatures worth trying for a machine: those at which it just meets a corner of a grand composite curve.</summary>
internal sealed class Corners
{
    /// <summary>A range is also cut into this many equal steps, as the best temperature may lie far from any corner.</summary>
    private const int Steps = 4;

    private readonly double[] shifted;
    private readonly double shift;

    public Corners(Cycle cycle)
    {
        shift = cycle.Problem.ContributionOf(null);
        HashSet<double> found = [];
        foreach (ShiftedStream stream in cycle.Periods.SelectMany(period => period.Streams))
        {
            foreach (ShiftedPiece piece in stream.Pieces)
            {
                found.Add(piece.Top);
                found.Add(piece.Bottom);
            }
        }

        shifted = [.. found];
    }

    /// <summary>At most so many temperatures for one end of an offer, evenly by rank, with both ends of its range.</summary>
    /// <param name="offer">The offer.</param>
    /// <param name="isHigh">Which of its two temperatures.</param>
    /// <param name="others">Other machines, whose streams add corners.</param>
    /// <param name="most">How many.</param>
    public double[] For(Offer offer, bool isHigh, IEnumerable<Machine> others, int most)
    {
        ValueRange range = isHigh ? offer.Highs : offer.Lows;

        // A condenser gives heat and an evaporator takes it. A store does both, at each of its ends.
        double[] moves = offer.Pump is null ? [shift, -shift] : [isHigh ? shift : -shift];
        double[] Meeting(IEnumerable<double> corners) =>
            [.. corners.SelectMany(_ => moves, (corner, move) => corner + move).Where(real => real > range.Low && real < range.High)];
        IEnumerable<double> even = Enumerable.Range(1, Steps - 1).Select(step => range.Low + (step * (range.High - range.Low) / Steps));
        double[] all = [.. Meeting(shifted).Concat(even).Append(range.Low).Append(range.High).Distinct().OrderBy(real => real)];
        IEnumerable<double> kept = all.Length <= most
            ? all
            : Enumerable.Range(0, most).Select(rank => all[rank * (all.Length - 1) / (most - 1)]);
        return [.. kept.Union(Meeting(others.SelectMany(CornersOf)))];
    }

    private IEnumerable<double> CornersOf(Machine machine) => machine.IsPump
        ? [machine.Low + shift, machine.High - shift]
        : [machine.Low + shift, machine.Low - shift, machine.High + shift, machine.High - shift];
}

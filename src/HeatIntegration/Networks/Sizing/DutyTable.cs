using System.Collections.Concurrent;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Sizing;

/// <summary>What each exchanger of a network has to do in each period, by the network's own loads and shares.</summary>
internal sealed class DutyTable
{
    private readonly Problem problem;
    private readonly FixedPiping piping;
    private readonly ExchangerDuty[][] byExchanger;
    private readonly ConcurrentDictionary<string, bool> filmless = new(StringComparer.Ordinal);

    /// <summary>The network must be well formed.</summary>
    public DutyTable(Problem problem, Network network, int threads = 1)
    {
        this.problem = problem;
        piping = FixedPiping.Of(network, []);
        byExchanger = [.. network.Exchangers.Select(_ => new ExchangerDuty[problem.Periods.Length])];
        Workers.ForEach(problem.Periods.Length, threads, () => Fill);
    }

    /// <summary>The streams and utilities that pass heat and have no film coefficient, in the order of their names.</summary>
    public IReadOnlyCollection<string> Filmless => [.. filmless.Keys.Order(StringComparer.Ordinal)];

    /// <summary>One for each of the problem's periods.</summary>
    public ExchangerDuty[] this[int exchanger] => byExchanger[exchanger];

    /// <summary>An exchanger with this area and its bypasses; null where no one side serves every period.</summary>
    /// <param name="exchanger">Its place in the network.</param>
    /// <param name="area">At least what every period needs.</param>
    public Exchanger? Sized(int exchanger, double area)
    {
        Exchanger given = piping.Network.Exchangers[exchanger];
        BypassNeed[] needs = Array.ConvertAll(byExchanger[exchanger], duty => BypassNeed.Of(duty, area));
        StreamKind? side = BypassSetter.ChooseSide(needs, null);
        if (needs.Any(need => need.On(side) is null))
        {
            return null;
        }

        Dictionary<string, double>? shares = BypassSetter.Shares(problem.Periods.Select(period => period.Name), needs, side);
        return new(given.Name, given.Hot, given.Cold, given.Loads, area, side, shares);
    }

    private void Fill(int index)
    {
        Period period = problem.Periods[index];
        double[] stated = piping.Network.LoadsIn(period.Name);
        double[] loads = Array.ConvertAll(stated, load => Math.Max(0, load));
        var inflows = new Inflow[piping.Slots];
        piping.ReadShares(piping.Network.SharesIn(period.Name), inflows);
        double[] totals = [.. Enumerable.Range(0, piping.Streams).Select(stream => piping.Trace(stream, 1, loads, inflows))];

        var curves = new Curve[piping.Streams];
        bool[] isUtility = new bool[piping.Streams];
        Array.Fill(curves, Curve.Absent);
        foreach (Stream stream in period.FlowingStreams)
        {
            if (piping.NumberOf(stream.Name) is { } number && totals[number] > 0 && piping[number].IsPiped)
            {
                curves[number] = CurveOf(stream);
            }
        }

        foreach (Utility utility in problem.UtilitiesIn(period))
        {
            if (piping.NumberOf(utility.Name) is { } number && totals[number] > 0)
            {
                Curve curve = CurveOf(utility.AsStream(totals[number]));
                curves[number] = piping[number].IsPiped ? curve : curve.Metered(totals[number]);
                isUtility[number] = true;
            }
        }

        Branch BranchAt(Side side) => new(curves[piping.StreamOf(side)], inflows[side.Index].Inlet, inflows[side.Index].Share);
        for (int exchanger = 0; exchanger < stated.Length; exchanger++)
        {
            Side hot = Side.Hot(exchanger);
            bool hasUtility = isUtility[piping.StreamOf(hot)] || isUtility[piping.StreamOf(hot.Opposite)];
            byExchanger[exchanger][index] = new(new(BranchAt(hot), BranchAt(hot.Opposite)), stated[exchanger], hasUtility);
        }
    }

    private Curve CurveOf(Stream stream)
    {
        if (stream.FilmCoefficient is null)
        {
            filmless.TryAdd(stream.Name, true);
        }

        return Curve.Of(stream, 0);
    }
}

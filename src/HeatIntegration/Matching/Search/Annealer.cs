using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Holds the weight of the units below a limit, and anneals on the heat that they leave unplaced.</summary>
internal sealed partial class Annealer
{
    private const int MovesBetweenLooks = 16;
    private const int DropsCompared = 12;

    // The temperature is this x all heat / (streams squared x periods to a power): a move must suit every period at once.
    private const double Heat = 0.15;
    private const double PowerOfPeriods = 1.2;

    // In temperatures. A piece that nearly balances leaves little heat unplaced, yet can never be served.
    private const double PiecePenalty = 2;

    private readonly MatchGraph graph;
    private readonly double baseTemperature;
    private FastRandom random;
    private UnitState state = null!;
    private long earlierWork;
    private double limit;
    private double temperature;
    private double energy;

    public Annealer(MatchGraph graph, FastRandom random)
    {
        (this.graph, this.random) = (graph, random);
        double streams = graph.Pairs.DistinctBy(pair => pair.Hot).Count() + graph.Pairs.DistinctBy(pair => pair.Cold).Count();
        double heat = graph.Blocks.Sum(block => block.Placeable / block.QuantaPerKilowatt);
        temperature = baseTemperature = Heat * heat / (streams * streams) / Math.Pow(graph.PeriodCount, PowerOfPeriods);
        int members = graph.Blocks.Select(block => block.Members.Length).DefaultIfEmpty().Max();
        (givers, takers) = (new int[members], new int[members]);
    }

    /// <summary>Steps taken so far: a measure of time that is the same on every run.</summary>
    public long Work => earlierWork + (state?.Work ?? 0);

    /// <summary>How far it is from an answer, in kW.</summary>
    public double Distance => energy;

    /// <summary>Sets the temperature to a multiple of the usual one.</summary>
    public void Warm(double factor) => temperature = factor * baseTemperature;

    /// <summary>Starts from these edges, or none, completed at random. It keeps within the groups that the members are labelled with, by block.</summary>
    public void Start(int[][]? edges, int[]?[] groups, Deadline deadline)
    {
        (earlierWork, state) = (Work, new UnitState(graph, edges));
        groups.CopyTo(state.Groups, 0);
        Completion.Fill(graph, state, 0.5, ref random, deadline);
    }

    /// <summary>Searches until it holds an answer that weighs less than the limit. Null if <see cref="Work"/> or time ran out first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Selection? Seek(double weightLimit, long workLimit, Deadline deadline)
    {
        limit = weightLimit;
        while (state.Weight >= limit && state.PairsInUse.Length > 0 && !deadline.IsOver)
        {
            DropLeastMissed();
        }

        energy = Energy();
        while (energy > 0 && Work < workLimit && !deadline.IsOver)
        {
            for (int move = 0; move < MovesBetweenLooks && energy > 0; move++)
            {
                Move();
                earlierWork += 4;
            }
        }

        return energy == 0 && state.Weight < limit ? state.ToSelection() : null;
    }

    /// <summary>Leaves the present answer, by trading a few units for any others.</summary>
    public void Shake()
    {
        for (int trades = 1 + random.Next(3); trades > 0 && state.PairsInUse.Length > 0; trades--)
        {
            state.TryDropUnit(AnyPairInUse(), double.MaxValue, ref random);
            int pair = random.Next(graph.Pairs.Length);
            if (state.Units[pair] < graph.MostUnits[pair])
            {
                state.AddUnit(pair, ref random);
            }
        }

        state.Commit();
    }

    private double Energy() => state.Unplaced() + (PiecePenalty * temperature * state.StrayPieces());

    private void DropLeastMissed()
    {
        int chosen = -1;
        double least = double.MaxValue, before = state.Unplaced();
        for (int trial = 0; trial < DropsCompared && least > 0; trial++)
        {
            int pair = LightPair(DropTournament);
            if (state.TryDropUnit(pair, least * graph.Weights[pair], ref random))
            {
                (chosen, least) = (pair, (state.Unplaced() - before) / graph.Weights[pair]);
            }

            state.UndoTo(0);
        }

        state.TryDropUnit(chosen, double.MaxValue, ref random);
        state.Commit();
    }
}

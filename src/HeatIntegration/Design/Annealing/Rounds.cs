using HeatIntegration.Design.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Annealing;

/// <summary>Runs chains side by side, in rounds of equal work after which all learn the best. So their timing changes no result.</summary>
internal static class Rounds
{
    private const long ShortestRound = WorkMeter.Second / 500;
    private const long LongestRound = WorkMeter.Second / 3;

    /// <summary>Returns the best network, once the chains have stalled or the deadline has passed.</summary>
    /// <param name="chains">One for each thread.</param>
    /// <param name="patience">For the best score so far, the work that each chain may do without gain.</param>
    /// <param name="deadline">Ends the search in any case.</param>
    /// <param name="onGain">Told each better network and its score.</param>
    /// <param name="leastGain">A gain of less than this part of the score does not put off the end.</param>
    public static Candidate? Run(
        IChain[] chains, Func<double, double> patience, Deadline deadline, Action<Candidate, double>? onGain = null, double leastGain = 0)
    {
        long done = 0;
        long lastGain = 0;
        double mark = double.PositiveInfinity;
        while (true)
        {
            IChain leader = chains.MinBy(chain => chain.BestScore)!;
            foreach (IChain chain in chains.Where(chain => chain.BestScore > leader.BestScore))
            {
                chain.Learn(leader.Best!, leader.BestScore);
            }

            if (leader.BestScore + (leastGain * Math.Abs(leader.BestScore)) < mark)
            {
                lastGain = done;
                mark = leader.BestScore;
                onGain?.Invoke(leader.Best!, mark);
            }

            if (deadline.IsOver || done - lastGain >= patience(mark))
            {
                return leader.Best;
            }

            done += Math.Clamp(done / 4, ShortestRound, LongestRound);
            Workers.Run(chains.Length, index => Advance(chains[index], done, deadline));
        }
    }

    /// <summary>Lets a chain move until it has done so much work in all.</summary>
    public static void Advance(IChain chain, long work, Deadline deadline)
    {
        using PhaseTimers.Lap lap = chain.Meter.Time(Phase.Search);
        while (chain.Meter.Work < work && !deadline.IsOver)
        {
            chain.Advance();
        }
    }
}

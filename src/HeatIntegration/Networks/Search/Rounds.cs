using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Runs chains side by side, in rounds of equal work after which all learn the best, so that the clock decides nothing but when to stop.</summary>
internal static class Rounds
{
    /// <summary>About a second of one core's work.</summary>
    public const long Second = 2_000_000_000;

    private const long ShortestRound = Second / 500;
    private const long LongestRound = Second / 3;

    /// <param name="chains">One for each thread.</param>
    /// <param name="patience">For the best score so far, the work that each chain may do without gain.</param>
    /// <param name="deadline">Ends the search in any case.</param>
    /// <param name="onGain">Told each better network and its score.</param>
    /// <param name="leastGain">A gain of less than this part of the score does not put off the end.</param>
    public static (Candidate? Best, StopReason Reason) Run(IChain[] chains, Func<double, double> patience, Deadline deadline, Action<Candidate, double>? onGain = null, double leastGain = 0)
    {
        (long done, long lastGain, double mark) = (0, 0, double.PositiveInfinity);
        while (true)
        {
            IChain leader = chains.MinBy(chain => chain.BestScore)!;
            foreach (IChain chain in chains.Where(chain => chain.BestScore > leader.BestScore))
            {
                chain.Learn(leader.Best!, leader.BestScore);
            }

            if (leader.BestScore + (leastGain * Math.Abs(leader.BestScore)) < mark)
            {
                (lastGain, mark) = (done, leader.BestScore);
                onGain?.Invoke(leader.Best!, mark);
            }

            if (deadline.IsOver || done - lastGain >= patience(mark))
            {
                return (leader.Best, deadline.IsOver ? deadline.Reason : StopReason.Stalled);
            }

            done += Math.Clamp(done / 4, ShortestRound, LongestRound);
            Workers.Run(chains.Length, index =>
            {
                while (chains[index].Work < done && !deadline.IsOver)
                {
                    chains[index].Advance();
                }
            });
        }
    }
}

using HeatIntegration.Design.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Neighbourhoods;

/// <summary>Improves a large network in place, a few exchangers at a time on each thread. A move then costs the same at any size.</summary>
/// <remarks>The neighbourhoods of a round are chosen before it and spliced after it, so the threads' timing changes no result.</remarks>
internal sealed class NeighbourhoodSearch(Candidate whole, Deadline deadline)
{
    /// <summary>The most neighbourhoods that a thread gets in one round, so that it seldom waits for the others.</summary>
    private const int MostPerThread = 6;

    /// <summary>
    /// The part of the exchangers that one round takes at most, so that there is still a choice for its last neighbourhood.
    /// </summary>
    private const double MostTaken = 0.3;

    private readonly RandomSource random = new(whole.Problem.Options.Seed, -1);
    private int searched;

    /// <summary>A better answer to a small problem than this one, which is not to be changed; null where none is found.</summary>
    public delegate Candidate? Improver(Candidate start, RandomSource random);

    private int Threads => whole.Problem.Options.Threads;

    /// <summary>Searches each of some groups of streams, which have no exchangers between them.</summary>
    public void Search(IReadOnlyList<int[]> groups, Improver improve)
    {
        Neighbourhood Cut(int[] group) =>
            new(
                whole,
                [.. group.SelectMany(stream => whole.Piping.SidesOn(stream).ToArray(), (_, side) => side.Exchanger)],
                group,
                Threads * MostPerThread);
        foreach (int[][] batch in groups.Chunk(Threads * MostPerThread).TakeWhile(_ => !deadline.IsOver))
        {
            SearchAll([.. batch.Select(Cut)], improve);
        }
    }

    /// <summary>Searches random neighbourhoods of this many exchangers, until they have covered the network about once.</summary>
    public void Pass(int size, Improver improve)
    {
        var picker = new NeighbourhoodPicker(whole, random);
        for (int covered = 0; covered <= whole.Exchangers && !deadline.IsOver;)
        {
            int count = Threads * Math.Clamp((int)(MostTaken * whole.Exchangers / size / Threads), 1, MostPerThread);
            SearchAll(picker.Pick(count, size), improve);
            covered += count * size;
        }
    }

    private void SearchAll(List<Neighbourhood> neighbourhoods, Improver improve)
    {
        var answers = new Candidate?[neighbourhoods.Count];
        Workers.ForEach(answers.Length, Threads, () => index =>
            answers[index] = deadline.IsOver
                ? null
                : improve(neighbourhoods[index].Start, new(whole.Problem.Options.Seed, searched + index)));
        searched += answers.Length;
        foreach ((Neighbourhood neighbourhood, Candidate? answer) in neighbourhoods.Zip(answers))
        {
            if (answer is not null && neighbourhood.Admits(answer))
            {
                neighbourhood.Splice(answer);
            }
        }

        Array.ForEach(whole.Points, point => point.Tally());
    }
}

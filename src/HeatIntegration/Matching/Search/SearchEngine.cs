using HeatIntegration.Execution;
using HeatIntegration.Matching.Bounds;
using HeatIntegration.Matching.Models;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.Search;

/// <summary>The default engine. It works in rounds of fixed work, and tasks share what they know only between rounds, so timing changes no result.</summary>
internal sealed class SearchEngine(MatchGraph graph, MatchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
{
    public SearchOutcome Run()
    {
        var parts = new List<Part>();
        foreach (var piece in graph.Split())
        {
            if (Completion.Of(piece, null, deadline) is not { } first)
            {
                return new(null, 0, deadline.Reason);
            }

            parts.Add(new(piece, [.. Enumerable.Range(0, piece.Blocks.Length).Select(block => new BlockFacts(piece, block))], first));
        }

        foreach (var (index, part) in parts.Index())
        {
            var share = deadline.Share(1.0 / (parts.Count - index));
            foreach (var facts in part.Facts.Where(facts => !facts.IsSettled))
            {
                facts.Learn(share);
                facts.Publish();
            }

            part.Raise(0);
            var walker = new Walker(part, options.Seed, 0);
            walker.Run(20_000L * part.Graph.EdgeCount, share);
            part.Offer(walker.Found);
            progress?.Report(new(Matcher.Stage, parts.Sum(each => each.Best.Weight), parts.Sum(each => each.Bound), deadline.Elapsed));
            if (!part.IsProven && options.Effort >= 1 && part.Graph.EdgeCount < 2000)
            {
                var model = new MatchModel(part.Graph, new() { IsTight = true });
                for (int block = 0; block < part.Facts.Length; block++)
                {
                    model.RequireWeight(block, part.Facts[block].LeastWeight);
                }

                var solution = options.Solver.Solve(model.Builder.Build(), new SolveSettings { TimeLimit = share.Remaining, Cutoff = part.Cutoff }, null, share.Token);
                part.Offer(solution.HasSolution ? Completion.Of(part.Graph, model.EdgesOn(solution.Values), share) : null);
                part.Raise(solution.Bound);
            }
        }

        var best = graph.Select([.. parts.SelectMany(part => part.Best.Edges)]);
        return new(best, parts.Sum(part => part.Bound), deadline.IsOver ? deadline.Reason : StopReason.Stalled);
    }
}

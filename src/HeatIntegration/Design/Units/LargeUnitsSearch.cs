using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Neighbourhoods;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Units;

/// <summary>
/// Sheds exchangers from a network that is too large to anneal at once, a neighbourhood at a time, at the same utility loads.
/// </summary>
internal sealed class LargeUnitsSearch(CostObjective objective, IProgress<SearchProgress>? progress, Deadline deadline)
{
    /// <summary>In exchangers: a neighbourhood that is annealed, and one whose areas are polished.</summary>
    private const int AnnealedSize = 20, PolishedSize = 40;

    /// <summary>The work on each neighbourhood, to shed exchangers and to tidy.</summary>
    private const long Shedding = WorkMeter.Second / 50, Tidying = Shedding / 5;

    private const double ShareForAnnealing = 0.93;
    private const int IdlePasses = 50;

    /// <summary>Improves a network that serves every period, in place.</summary>
    public void Run(Candidate whole)
    {
        Deadline share = deadline.Share(ShareForAnnealing);
        var search = new NeighbourhoodSearch(whole, share);
        for (int idle = 0; idle <= IdlePasses * whole.Problem.Options.Effort && !share.IsOver; idle++)
        {
            int before = whole.Exchangers;
            search.Pass(AnnealedSize, (start, random) => Anneal(start, random, share));
            if (whole.Exchangers < before)
            {
                idle = 0;
                progress?.Report(new("exchangers", whole.Exchangers, null, deadline.Elapsed));
            }
        }

        search = new(whole, deadline);
        for (int pass = 0; pass < 3 && whole.Problem.HasFilms; pass++)
        {
            search.Pass(PolishedSize, (start, _) => new CostPolisher(start.Problem, objective, deadline).Refined(start));
        }
    }

    private static Candidate? Anneal(Candidate start, RandomSource random, Deadline share)
    {
        var shedding = new UnitsChain(start, startIsOrdered: true, random, share);
        shedding.Learn(start, start.Weight);
        Rounds.Advance(shedding, start.Exchangers > 1 ? Shedding * start.Points.Length : 0, share);
        var tidying = new TidyChain(shedding.Best!, random, share);
        Rounds.Advance(tidying, Tidying * start.Points.Length, share);

        Candidate answer = tidying.Best.Clone();
        Array.ForEach(answer.Points, new HeatPlacer(share).Finish);
        return answer is { IsServed: true, IsBuildable: true } && Untidiness.Of(answer) <= Untidiness.Of(start) ? answer : null;
    }
}

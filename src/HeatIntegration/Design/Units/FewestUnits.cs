using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Units;

/// <summary>The fewest exchangers, with every period at its utility loads. The brief must have matches.</summary>
internal sealed class FewestUnits(DesignBrief brief, IProgress<SearchProgress>? progress) : IObjective
{
    /// <summary>A descent gives up early, but one that is asked again often gets there.</summary>
    private const int MostDescents = 3;

    public bool WeighsPeriods => false;

    public DesignProblem ProblemOf(IEnumerable<PeriodGoal> goals) => brief.Table.For(goals);

    public IReadOnlyList<Candidate> Search(PeriodGoal[] goals, Deadline deadline) =>
        new UnitsSearch(ProblemOf(goals), progress, deadline).Run(brief.HeatOf(goals));

    public IReadOnlyList<Candidate> Resume(Candidate start, Deadline deadline) =>
        new UnitsSearch(start.Problem, progress, deadline).Resume(start);

    public Candidate? Mend(Candidate candidate, bool isNearlyRight, Deadline deadline)
    {
        candidate.Piping.DropBranchRules();
        return (isNearlyRight ? Mender.Mend(candidate, deadline) : null)
            ?? new UnitsSearch(candidate.Problem, null, deadline).Reorganise(candidate);
    }

    public Func<OperatingPoint, double> OperatorFor(Candidate design, Deadline deadline)
    {
        var placer = new HeatPlacer(deadline) { Resolution = 0 };
        return point =>
        {
            for (int count = 0; count < MostDescents; count++)
            {
                placer.Place(point);
            }

            return 0;
        };
    }

    public Candidate? LastResort(DesignProblem all) => null;

    public double ScoreOf(Candidate candidate) => candidate.IsBuildable ? Untidiness.Of(candidate) : double.PositiveInfinity;
}

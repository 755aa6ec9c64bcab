using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design;

/// <summary>What a design makes least, in the terms that a design for few periods, or for many, needs.</summary>
internal interface IObjective
{
    /// <summary>Whether the periods' durations count, so that more typical ones give a better design.</summary>
    bool WeighsPeriods { get; }

    DesignProblem ProblemOf(IEnumerable<PeriodGoal> goals);

    /// <summary>Networks that serve every period, each no worse than the one before; none where it finds none.</summary>
    /// <param name="goals">A few periods.</param>
    /// <param name="deadline">The deadline.</param>
    IReadOnlyList<Candidate> Search(PeriodGoal[] goals, Deadline deadline);

    /// <summary>The same, going on from a network of its own that serves every period.</summary>
    IReadOnlyList<Candidate> Resume(Candidate start, Deadline deadline);

    /// <summary>Changes a network until it serves every period; null where no way is found.</summary>
    /// <param name="candidate">It may be changed.</param>
    /// <param name="isNearlyRight">
    /// Whether to change as little as can be, since it serves nearly all the periods that it does not have.
    /// </param>
    /// <param name="deadline">The deadline.</param>
    Candidate? Mend(Candidate candidate, bool isNearlyRight, Deadline deadline);

    /// <summary>
    /// For one thread: runs a repaired point of a design's piping, and returns what the design loses by not knowing that period.
    /// </summary>
    Func<OperatingPoint, double> OperatorFor(Candidate design, Deadline deadline);

    /// <summary>A network for when the time ran out before any other served all of many periods; null if it has none.</summary>
    Candidate? LastResort(DesignProblem all);

    /// <summary>Lower is better.</summary>
    double ScoreOf(Candidate candidate);
}

using HeatIntegration.Design.Model;
using HeatIntegration.Design.Years;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design;

/// <summary>
/// Runs the search of any objective, on all periods or on a few for many, and returns its best network that passes the check.
/// </summary>
internal sealed class Seeker(DesignBrief brief, UtilityTargets targets, IProgress<SearchProgress>? progress)
{
    public Faults Faults { get; } = new();

    public bool IsYear => brief.Goals.Length > YearSearch.MostPeriodsAtOnce;

    /// <summary>For the objectives. On a year their own figures are for a few periods, and would mislead.</summary>
    public IProgress<SearchProgress>? SearchProgress => IsYear ? null : progress;

    /// <summary>Null where none is found.</summary>
    public CheckedNetwork? Seek(IObjective objective, Deadline deadline) =>
        IsYear ? new YearSearch(brief, objective, progress, deadline).Run(Check) : LastValid(objective.Search(brief.Goals, deadline));

    public CheckedNetwork? LastValid(IEnumerable<Candidate> found) =>
        found.Reverse().Select(candidate => Check(candidate, null)).FirstOrDefault(network => network is not null);

    private CheckedNetwork? Check(Candidate candidate, Deadline? deadline) =>
        CheckedNetwork.Of(NetworkExport.From(candidate), targets, brief.Table.Options.Threads, Faults, deadline) is { } passed
            ? passed with { Piping = candidate.Piping }
            : null;
}

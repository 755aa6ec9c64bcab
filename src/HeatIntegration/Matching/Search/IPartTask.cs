using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Work on one part that can be done a little at a time. What it does depends on the work granted, never on the clock.</summary>
internal interface IPartTask
{
    Part Part { get; }

    /// <summary>Its best answer so far.</summary>
    Selection? Found { get; }

    /// <summary>What it has proven of the part.</summary>
    double Bound { get; }

    /// <summary>Goes on for about this many steps, of some 25 nanoseconds each.</summary>
    void Run(long work, Deadline deadline);
}

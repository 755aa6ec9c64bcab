using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>Enlarges a design until it is operable over a multiple of the streams' uncertainty.</summary>
public static class FlexibleDesigner
{
    /// <summary>Adds each critical point in turn as a period that must be operable, until the index is reached or the time is up.</summary>
    /// <param name="plain">The design for the listed periods, which keep their utility cost.</param>
    /// <param name="index">Above 0 and up to <see cref="Flexibility.Cap"/>; 1 covers the stated uncertainty.</param>
    /// <param name="options">The time limit and the seed, and the rules for any exchangers that must be added.</param>
    /// <param name="progress">Told of the index so far.</param>
    /// <param name="cancellationToken">Ends the work early, with the design as enlarged so far.</param>
    /// <remarks>It adds exchangers only where no area is enough, and keeps no area that the points do not need.</remarks>
    /// <exception cref="ProblemException">No stream is uncertain, or the index is out of range.</exception>
    public static FlexibleDesign Design(NetworkDesign plain, double index, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(plain);
        options ??= new();
        return Design(plain, index, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Design(NetworkDesign, double, DesignOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<FlexibleDesign> DesignAsync(NetworkDesign plain, double index, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(plain);
        return Workers.RunAsync(() => Design(plain, index, options, progress, cancellationToken));
    }

    internal static FlexibleDesign Design(NetworkDesign plain, double index, DesignOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        RequireSense(plain.Matches.Targets.Problem, index);
        return plain.HasNetwork ? new Enlargement(plain, index, options, progress, deadline).Run() : new(plain, plain, index) { Message = plain.Message };
    }

    /// <summary>Lets a caller refuse bad input before it spends time on the plain design.</summary>
    internal static void RequireSense(Problem problem, double index)
    {
        FlexibilityAnalyzer.RequireUncertainty(problem);
        if (index is not (> 0 and <= Flexibility.Cap))
        {
            throw Require.Fault($"The flexibility index asked for is {index}. Give more than 0 and at most {Flexibility.Cap}; 1 covers the stated uncertainty.");
        }
    }
}

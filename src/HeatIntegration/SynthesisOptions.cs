using System.Collections.Immutable;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;

namespace HeatIntegration;

/// <summary>The options of every stage in one place. The time limit is for the whole call, and a stage that does not run ignores its options.</summary>
public sealed record SynthesisOptions : SearchOptions
{
    private readonly MatchOptions matching = new();
    private readonly DesignOptions design = new();
    private readonly SweepOptions sweep = new();

    /// <summary>How <c>Synthesis.Match</c> counts matches; units by default. A design always counts units.</summary>
    public CountRule CountRule { get => matching.CountRule; init => matching = matching with { CountRule = value }; }

    /// <inheritdoc cref="MatchOptions.Engine"/>
    public MatchEngine Engine { get => ChosenEngine; init => ChosenEngine = value; }

    /// <inheritdoc cref="MatchOptions.Alternatives"/>
    public int Alternatives { get => matching.Alternatives; init => matching = matching with { Alternatives = value }; }

    /// <inheritdoc cref="DesignOptions.Objective"/>
    public DesignObjective Objective { get => design.Objective; init => design = design with { Objective = value }; }

    /// <inheritdoc cref="DesignOptions.MaxBranches"/>
    public int? MaxBranches { get => design.MaxBranches; init => design = design with { MaxBranches = value }; }

    /// <inheritdoc cref="DesignOptions.ParallelUtilities"/>
    public bool ParallelUtilities { get => design.ParallelUtilities; init => design = design with { ParallelUtilities = value }; }

    /// <inheritdoc cref="DesignOptions.Designs"/>
    public int Designs { get => design.Designs; init => design = design with { Designs = value }; }

    /// <summary>The multiple of the streams' uncertainty over which a design must stay operable; null, as by default, for the listed periods alone.</summary>
    public double? FlexibilityIndex
    {
        get;
        init => field = value is null or (> 0 and <= Operability.Flexibility.Cap)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(FlexibilityIndex), value, "Give an index above 0 and up to 10.");
    }

    /// <summary>The minimum approaches that a sweep tries, in kelvin. Where empty, as by default, it chooses its own.</summary>
    public ImmutableArray<double> SweepApproaches { get => sweep.Approaches; init => sweep = sweep with { Approaches = value }; }

    /// <summary>The most new, relocated and removed exchangers in any option of a retrofit; 3 by default.</summary>
    public int MaxChanges { get; private init; } = 3;

    internal MatchOptions ForMatching => Shared(matching);

    internal DesignOptions ForDesign => Shared(design);

    internal SweepOptions ForSweep => Shared(sweep);

    /// <summary>A copy with <see cref="MaxChanges"/> set.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public SynthesisOptions WithMaxChanges(int maxChanges) => maxChanges >= 0
        ? this with { MaxChanges = maxChanges }
        : throw new ArgumentOutOfRangeException(nameof(maxChanges), maxChanges, "Give zero or more.");

    private T Shared<T>(T stage)
        where T : SearchOptions =>
            stage with { TimeLimit = TimeLimit, Threads = Threads, Seed = Seed, Solver = Solver, ChosenEngine = Engine };
}

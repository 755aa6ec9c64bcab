using System.Collections.Immutable;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Solvers;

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
    public int MaxChanges
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxChanges), value, "Give zero or more.");
    } = 3;

    internal MatchOptions ForMatching => Shared(matching);

    internal DesignOptions ForDesign => Shared(design);

    internal SweepOptions ForSweep => Shared(sweep);

    /// <inheritdoc cref="SearchOptions.WithTimeLimit"/>
    public new SynthesisOptions WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <inheritdoc cref="SearchOptions.WithThreads"/>
    public new SynthesisOptions WithThreads(int threads) => this with { Threads = threads };

    /// <inheritdoc cref="SearchOptions.WithSeed"/>
    public new SynthesisOptions WithSeed(int seed) => this with { Seed = seed };

    /// <inheritdoc cref="SearchOptions.WithSolver"/>
    public new SynthesisOptions WithSolver(ISolver solver) => this with { Solver = solver };

    /// <summary>A copy with <see cref="CountRule"/> set.</summary>
    public SynthesisOptions WithCountRule(CountRule countRule) => this with { CountRule = countRule };

    /// <summary>A copy with <see cref="Engine"/> set.</summary>
    public SynthesisOptions WithEngine(MatchEngine engine) => this with { Engine = engine };

    /// <summary>A copy with <see cref="Alternatives"/> set.</summary>
    public SynthesisOptions WithAlternatives(int alternatives) => this with { Alternatives = alternatives };

    /// <summary>A copy with <see cref="Objective"/> set.</summary>
    public SynthesisOptions WithObjective(DesignObjective objective) => this with { Objective = objective };

    /// <summary>A copy with <see cref="MaxBranches"/> set.</summary>
    public SynthesisOptions WithMaxBranches(int? maxBranches) => this with { MaxBranches = maxBranches };

    /// <summary>A copy with <see cref="ParallelUtilities"/> set.</summary>
    public SynthesisOptions WithParallelUtilities(bool parallelUtilities) => this with { ParallelUtilities = parallelUtilities };

    /// <summary>A copy with <see cref="Designs"/> set.</summary>
    public SynthesisOptions WithDesigns(int designs) => this with { Designs = designs };

    /// <summary>A copy with <see cref="FlexibilityIndex"/> set.</summary>
    public SynthesisOptions WithFlexibilityIndex(double? flexibilityIndex) => this with { FlexibilityIndex = flexibilityIndex };

    /// <summary>A copy with <see cref="MaxChanges"/> set.</summary>
    public SynthesisOptions WithMaxChanges(int maxChanges) => this with { MaxChanges = maxChanges };

    /// <summary>A copy with <see cref="SweepApproaches"/> set.</summary>
    public SynthesisOptions WithSweepApproaches(params double[] approaches) =>
        this with { SweepApproaches = sweep.WithApproaches(approaches).Approaches };

    private T Shared<T>(T stage)
        where T : SearchOptions =>
            stage with { TimeLimit = TimeLimit, Threads = Threads, Seed = Seed, Solver = Solver, ChosenEngine = Engine };
}

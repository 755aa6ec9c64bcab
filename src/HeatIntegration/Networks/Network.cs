using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Exchangers and the fixed piping between them. Only loads, shares and bypasses differ by period. Immutable, and safe to share between threads.</summary>
/// <remarks>
/// A utility with no pipes enters each of its exchangers at its supply temperature and leaves at its target.
/// A utility with pipes runs through them like a stream, at the flow that its total load sets.
/// </remarks>
public sealed class Network
{
    private readonly Lazy<PipeGraphs> graphs;

    /// <summary>Creates a network. Its piping may be malformed: see <see cref="PipingFaults"/>.</summary>
    /// <exception cref="ProblemException">Two exchangers have one name.</exception>
    public Network(IEnumerable<Exchanger> exchangers, IEnumerable<Pipe> pipes)
    {
        ArgumentNullException.ThrowIfNull(exchangers);
        ArgumentNullException.ThrowIfNull(pipes);
        Exchangers = [.. exchangers];
        Pipes = [.. pipes];
        Require.Distinct(Exchangers.Select(exchanger => exchanger.Name), "The network", "exchangers");
        graphs = new(() => new PipeGraphs(Exchangers, Pipes));
    }

    /// <summary>The exchangers, heaters and coolers, as given.</summary>
    public ImmutableArray<Exchanger> Exchangers { get; }

    /// <summary>The pipes, as given.</summary>
    public ImmutableArray<Pipe> Pipes { get; }

    /// <summary>Whether every exchanger has an area.</summary>
    public bool IsSized => Exchangers.All(exchanger => exchanger.Area is not null);

    /// <summary>The installed area of all exchangers, in m2; null unless it is sized.</summary>
    public double? TotalArea => IsSized ? Exchangers.Sum(exchanger => exchanger.Area) : null;

    /// <summary>The branches added by splitting: a stream that parts three ways counts two.</summary>
    public int Splits => Pipes.Length - Pipes.Select(pipe => (pipe.Stream, pipe.From)).Distinct().Count();

    /// <summary>What is wrong with the piping whatever the problem, such as a cycle or a dead end. Each message names the pipe. Empty where it is well formed.</summary>
    public ImmutableArray<string> PipingFaults => [.. Graphs.Faults.Select(fault => fault.Message)];

    internal PipeGraphs Graphs => graphs.Value;

    /// <summary>A copy in which every pipe has a share in each of the problem's periods that has loads. Stated shares stay.</summary>
    /// <remarks>Branches without a share divide what is left in proportion to their loads, so that they mix at one temperature.</remarks>
    /// <exception cref="ProblemException">The piping is malformed.</exception>
    public Network WithSharesFor(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        RequireWellFormed();
        return new ShareFiller(problem, this).Filled;
    }

    internal bool HasLoadsIn(string period) => Exchangers.Any(exchanger => exchanger.Loads.ContainsKey(period));

    internal double[] LoadsIn(string period) => [.. Exchangers.Select(exchanger => exchanger.LoadIn(period))];

    internal double[] SharesIn(string period) => [.. Pipes.Select(pipe => pipe.ShareIn(period))];

    /// <summary>With the utilities that release 1.0.0 named <c>NAME (PERIOD)</c> under their one name; itself where it has none.</summary>
    internal Network ResolvedFor(Problem problem) => UtilityAliases.Resolve(this, problem);

    /// <summary>With every exchanger marked as installed.</summary>
    internal Network AsExisting() => new(Exchangers.Select(exchanger => exchanger.AsExisting()), Pipes);

    internal void RequireWellFormed()
    {
        if (!Graphs.Faults.IsEmpty)
        {
            throw new ProblemException(string.Join('\n', PipingFaults));
        }
    }
}

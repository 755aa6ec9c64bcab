using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>One mode in which the plant runs, with the streams as they are in that mode. Immutable.</summary>
public sealed class Period
{
    /// <summary>Creates a period.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="streams">Its streams, with distinct names.</param>
    /// <param name="duration">Its weight in the year, relative to the other periods.</param>
    /// <param name="isShort">Whether it is too brief to earn exchangers of its own, other than heaters and coolers.</param>
    /// <exception cref="ProblemException">A name is blank or repeated, or the duration is negative.</exception>
    public Period(string name, IEnumerable<Stream> streams, double duration = 1, bool isShort = false)
    {
        ArgumentNullException.ThrowIfNull(streams);
        Name = Require.Name(name, "period");
        string place = $"Period '{name}'";
        Streams = [.. streams];
        Duration = Require.NotNegative(duration, place, "duration");
        IsShort = isShort;
        Require.Distinct(Streams.Select(stream => stream.Name), place, "streams");
        FlowingStreams = [.. Streams.Where(stream => stream.Duty > 0).OrderBy(stream => stream.Name, StringComparer.Ordinal)];
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The streams as given, including any that have no flow.</summary>
    public ImmutableArray<Stream> Streams { get; }

    /// <summary>Its weight in the year, relative to the other periods.</summary>
    public double Duration { get; }

    /// <summary>Whether it is too brief to earn exchangers of its own, other than heaters and coolers.</summary>
    public bool IsShort { get; }

    /// <summary>The streams that are present, in the order of their names, so that the order of rows decides nothing.</summary>
    internal IEnumerable<Stream> FlowingStreams { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The stream of this name; null where it is absent.</summary>
    internal Stream? Flowing(string name) => Streams.FirstOrDefault(stream => stream.Name == name && stream.Duty > 0);
}

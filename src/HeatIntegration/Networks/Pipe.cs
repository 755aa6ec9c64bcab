using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>A pipe that carries some of one stream. Immutable.</summary>
/// <remarks>An end is <see cref="Supply"/>, <see cref="Target"/>, the name of an exchanger, or any other name for a junction.</remarks>
public sealed class Pipe
{
    /// <summary>The end at which a stream enters the network.</summary>
    public const string Supply = "supply";

    /// <summary>The end at which a stream leaves the network.</summary>
    public const string Target = "target";

    /// <summary>Creates a pipe.</summary>
    /// <param name="stream">The stream or utility that it carries.</param>
    /// <param name="from">Where it starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="shares">The share of the stream's whole flow in it, by period name. It is shut in a period that is left out.</param>
    /// <exception cref="ProblemException">A name is blank, or a share is not a number.</exception>
    public Pipe(string stream, string from, string to, IReadOnlyDictionary<string, double>? shares = null)
    {
        Stream = Require.Name(stream, $"stream of the pipe from '{from}' to '{to}'");
        From = Require.Name(from, $"start of the pipe of '{stream}' to '{to}'");
        To = Require.Name(to, $"far end of the pipe of '{stream}' from '{from}'");
        Shares = ByPeriod.Copy(shares, Place, "share");
    }

    /// <summary>The stream or utility that it carries.</summary>
    public string Stream { get; }

    /// <summary>Where it starts.</summary>
    public string From { get; }

    /// <summary>Where it ends.</summary>
    public string To { get; }

    /// <summary>The share of the stream's whole flow in it, by period name; empty where the network has not been given shares.</summary>
    public IReadOnlyDictionary<string, double> Shares { get; }

    /// <summary>How a message names it.</summary>
    internal string Place => $"The pipe of '{Stream}' from '{From}' to '{To}'";

    /// <summary>Its share in the named period; zero where none is given.</summary>
    public double ShareIn(string period) => Shares.GetValueOrDefault(period);

    /// <inheritdoc/>
    public override string ToString() => $"{Stream}: {From} -> {To}";
}

namespace HeatIntegration.Domain;

/// <summary>What a network must do for one process stream. A figure that is null sets no rule. Immutable.</summary>
public sealed class StreamRule
{
    /// <summary>Creates a rule.</summary>
    /// <param name="stream">The stream's name.</param>
    /// <param name="maxBranches">The most branches at one split; 1 for no splits.</param>
    /// <param name="trim">The share of its duty, up to 1, that a heater or cooler at its end must be able to carry.</param>
    /// <param name="temperatureLimit">The hottest that any part of a cold stream may get, or the coldest for a hot one.</param>
    /// <exception cref="ProblemException">The name is blank, or a figure is out of range.</exception>
    public StreamRule(string stream, int? maxBranches = null, double? trim = null, double? temperatureLimit = null)
    {
        Stream = Require.Name(stream, "stream with a rule");
        string place = $"Rule for stream '{stream}'";
        MaxBranches = maxBranches is null or >= 1
            ? maxBranches
            : throw Require.Fault($"{place}: the most branches is {maxBranches}. Give 1 for no splits, or more.");
        Trim = trim switch
        {
            null or 0 => null,
            > 0 and <= 1 => trim,
            _ => throw Require.Fault($"{place}: the trim is {trim}. Give a share of its duty from 0 to 1, such as 0.1."),
        };
        TemperatureLimit = Require.Finite(temperatureLimit, place, "temperature limit");
    }

    /// <summary>The stream's name.</summary>
    public string Stream { get; }

    /// <summary>The most branches at one split, however its junctions are drawn.</summary>
    public int? MaxBranches { get; }

    /// <summary>The whole stream ends in a heater or cooler, which may stand idle, able to carry this share of its duty.</summary>
    public double? Trim { get; }

    /// <summary>A cold stream never gets hotter, or a hot one colder: not in a branch, and not inside a bypass.</summary>
    public double? TemperatureLimit { get; }

    /// <summary>Both rules as one.</summary>
    internal StreamRule Joined(StreamRule other) => new(
        Stream,
        One(MaxBranches, other.MaxBranches, "most branches"),
        One(Trim, other.Trim, "trim"),
        One(TemperatureLimit, other.TemperatureLimit, "temperature limit"));

    private T? One<T>(T? first, T? second, string what)
        where T : struct =>
        first is null || second is null || first.Equals(second)
            ? first ?? second
            : throw Require.Fault($"Rule for stream '{Stream}': the {what} is given as {first} and as {second}. Keep one.");
}

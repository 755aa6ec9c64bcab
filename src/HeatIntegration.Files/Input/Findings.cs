using HeatIntegration.Domain;

namespace HeatIntegration.Files.Input;

/// <summary>The faults and warnings gathered while one file is read, each once.</summary>
internal sealed class Findings
{
    private const int MostFaults = 100;
    private const int MostWarnings = 500;
    private const int MostOnOneTopic = 25;
    private const int LongestQuote = 60;
    private const int MostListed = 12;
    private readonly Dictionary<string, int> topics = [];
    private readonly List<string> faults = [];
    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Rises with every fault, repeated or not, so that a caller can tell whether a step found any.</summary>
    public int FaultCount { get; private set; }

    /// <summary>Text from the file, fit to stand in a message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > LongestQuote ? "..." : "")}'";

    public static string List(IEnumerable<string> texts) =>
        string.Join(", ", texts.Take(MostListed + 1).Select((text, index) => index < MostListed ? Quote(text) : "..."));

    /// <summary>Each name, with how often it comes.</summary>
    public static string Tally(IEnumerable<string> names) => string.Join(", ", names.CountBy(name => name).Take(MostListed + 1)
        .Select((count, index) => index < MostListed ? Invariant($"{Quote(count.Key)} {count.Value:N0}") : "..."));

    public static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public void Fault(string place, string cause)
    {
        FaultCount++;
        AddOnce(faults, place, cause);
        if (faults.Count == MostFaults)
        {
            throw new InputFileException(null, [.. faults, "Reading stopped here; there may be more."]);
        }
    }

    /// <summary>Records a fault after which any others would only repeat it, and stops reading.</summary>
    public void Stop(string cause) => throw new InputFileException(null, [.. faults, cause]);

    /// <summary>Warns of something that many rows may share, without letting it crowd out other warnings.</summary>
    public void Warn(string place, string assumption, string topic)
    {
        int count = topics[topic] = topics.GetValueOrDefault(topic) + 1;
        if (count <= MostOnOneTopic + 1)
        {
            Warn(count <= MostOnOneTopic ? place : "", count <= MostOnOneTopic ? assumption : $"There are more warnings about {topic} than can be listed.");
        }
    }

    /// <summary>Warns only at the first place where the subject comes up.</summary>
    public void WarnOnce(string subject, object place, string assumption)
    {
        if (topics.TryAdd($"once: {subject}", 1))
        {
            Warn(place.ToString()!, assumption);
        }
    }

    public void Warn(string place, string assumption)
    {
        if (warnings.Count < MostWarnings)
        {
            AddOnce(warnings, place, assumption);
        }
        else if (warnings.Count == MostWarnings)
        {
            warnings.Add("There are more warnings than can be listed.");
        }
    }

    /// <summary>Makes a part of the domain; where the domain refuses it, records why and returns null.</summary>
    public T? Try<T>(object place, Func<T> make)
        where T : class?
    {
        try
        {
            return make();
        }
        catch (ProblemException error)
        {
            Fault(place.ToString()!, error.Message);
            return null;
        }
    }

    /// <summary>Returns what was read, unless a fault was found.</summary>
    public T Accept<T>(T? read)
        where T : class => faults.Count == 0 && read is not null ? read : throw new InputFileException(null, faults);

    private static void AddOnce(List<string> messages, string place, string text)
    {
        string message = place.Length == 0 ? text : $"{place}: {text}";
        if (!messages.Contains(message))
        {
            messages.Add(message);
        }
    }
}

using System.Text.Json;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>A value in a JSON file, or the lack of one, that knows its path. Asked for the wrong type, it records a fault and gives null.</summary>
internal sealed class JsonItem(JsonElement element, Findings findings, JsonItem? parent = null, string? field = null, int index = 0)
{
    /// <summary>A null counts as left out.</summary>
    public bool IsGiven => element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsList => element.ValueKind == JsonValueKind.Array;

    public JsonItem this[string name] =>
        new(element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out JsonElement value) ? value : default, findings, this, name);

    public void Fault(string cause) => findings.Fault(ToString(), cause);

    public JsonItem Required()
    {
        if (!IsGiven)
        {
            parent!.Fault($"the field '{field}' is missing. Add it.");
        }

        return this;
    }

    /// <summary>Checks that this is an object whose fields are known and given once.</summary>
    /// <param name="known">The fields that it may have.</param>
    /// <param name="isOpen">Whether it may have others too, unless they look like a misspelling of a known one that is missing.</param>
    public bool IsObjectOf(string[] known, bool isOpen = false)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            Mismatch("an object in { }");
            return false;
        }

        long seen = 0;
        foreach (JsonProperty property in element.EnumerateObject())
        {
            int position = Array.IndexOf(known, property.Name);
            if (position < 0)
            {
                UnknownField(property.Name, known, isOpen);
            }
            else if (seen == (seen |= 1L << position))
            {
                RepeatedField(property.Name);
            }
        }

        return true;
    }

    private void UnknownField(string name, string[] known, bool isOpen)
    {
        JsonItem self = this;
        string? meant = Spelling.Meant(name, Array.FindAll(known, field => !self[field].IsGiven));
        if (meant is not null || !isOpen)
        {
            string hint = meant is null ? $"Remove it, or use one of: {string.Join(", ", known)}." : $"Did you mean '{meant}'?";
            Fault($"the field {Findings.Quote(name)} is unknown. {hint}");
        }
    }

    /// <summary>The entries of an object whose keys are the user's own names.</summary>
    public IEnumerable<(string Name, JsonItem Value)> Entries()
    {
        if (!Is(JsonValueKind.Object, "an object in { }"))
        {
            yield break;
        }

        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (seen.Add(property.Name))
            {
                yield return (property.Name, new(property.Value, findings, this, property.Name));
            }
            else
            {
                RepeatedField(property.Name);
            }
        }
    }

    public IEnumerable<JsonItem> Items() =>
        Is(JsonValueKind.Array, "a list in [ ]") ? element.EnumerateArray().Select((item, position) => new JsonItem(item, findings, this, null, position)) : [];

    /// <summary>Reads each object of a list, leaving out the faulty ones.</summary>
    public List<T> Objects<T>(string[] known, Func<JsonItem, T?> read)
        where T : class => [.. Items().Where(item => item.IsObjectOf(known)).Select(read).OfType<T>()];

    public string? Text() => Is(JsonValueKind.String, "text in quotes") ? element.GetString() : null;

    public bool? Flag() => element.ValueKind == JsonValueKind.False ? false : Is(JsonValueKind.True, "true or false") ? true : null;

    public double? Number()
    {
        if (!Is(JsonValueKind.Number, "a finite number, without quotes"))
        {
            return null;
        }

        if (element.TryGetDouble(out double number) && double.IsFinite(number))
        {
            return number;
        }

        Mismatch("a finite number");
        return null;
    }

    public int? WholeNumber()
    {
        double? number = Number();
        if (number % 1 is null or 0 && !(Math.Abs(number ?? 0) > int.MaxValue))
        {
            return (int?)number;
        }

        Mismatch("a whole number");
        return null;
    }

    /// <summary>A list of names; null where it is left out.</summary>
    public List<string>? Texts() => IsGiven ? [.. Items().Select(item => item.Text() ?? "")] : null;

    public ValueRange? Range()
    {
        if (!Is(JsonValueKind.Array, "two numbers in [ ]"))
        {
            return null;
        }

        if (element.GetArrayLength() != 2 || Items().Any(item => !item.IsGiven))
        {
            Mismatch("two numbers in [ ]");
            return null;
        }

        return Items().Select(item => item.Number()).ToList() is [{ } low, { } high] ? new(low, high) : null;
    }

    /// <summary>One of two words, in any case.</summary>
    public T? Either<T>(string firstWord, T first, string secondWord, T second)
        where T : struct
    {
        string? word = Text();
        bool isFirst = firstWord.Equals(word, StringComparison.OrdinalIgnoreCase);
        if (isFirst || secondWord.Equals(word, StringComparison.OrdinalIgnoreCase))
        {
            return isFirst ? first : second;
        }

        if (word is not null)
        {
            Mismatch($"\"{firstWord}\" or \"{secondWord}\"");
        }

        return null;
    }

    public StreamKind? Kind() => Either("hot", StreamKind.Hot, "cold", StreamKind.Cold);

    /// <summary>The path and the names along it, such as <c>periods[0].streams[2].supply ('Summer', 'H3')</c>.</summary>
    public override string ToString() => Names().Any() ? $"{Path()} ({Findings.List(Names())})" : Path();

    private string Path() =>
        parent is null ? ""
        : field is not null ? $"{parent.Path()}.{field}".TrimStart('.')
        : Invariant($"{parent.Path()}[{index}]");

    private IEnumerable<string> Names() =>
        parent is null ? []
        : element.ValueKind == JsonValueKind.Object && element.TryGetProperty("name", out JsonElement name) && name.ValueKind == JsonValueKind.String ? parent.Names().Append(name.GetString()!)
        : parent.Names();

    private bool Is(JsonValueKind kind, string wanted)
    {
        if (IsGiven && element.ValueKind != kind)
        {
            Mismatch(wanted);
        }

        return element.ValueKind == kind;
    }

    private void Mismatch(string wanted) => Fault($"the value is {Findings.Quote(element.GetRawText())}. Give {wanted}.");

    private void RepeatedField(string name) => Fault($"the field {Findings.Quote(name)} is given twice. Remove one.");
}

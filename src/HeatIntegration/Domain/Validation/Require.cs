namespace HeatIntegration.Domain;

/// <summary>The checks that constructors of input types share.</summary>
internal static class Require
{
    /// <summary>Beyond this, products of inputs overflow or reach what solvers take for infinity.</summary>
    private const double Largest = 1e15;

    public static ProblemException Fault(FormattableString message) => new(FormattableString.Invariant(message));

    public static string Name(string name, string what) =>
        string.IsNullOrWhiteSpace(name) ? throw Fault($"A {what} has a blank name. Give it a name.") : name;

    public static double Finite(double value, string place, string what) =>
        Math.Abs(value) < Largest ? value : throw Fault($"{place}: the {what} is {value}. Give a number of size below 1e15.");

    public static double NotNegative(double value, string place, string what) =>
        Finite(value, place, what) >= 0 ? value : throw Fault($"{place}: the {what} is {value}. Give zero or more.");

    public static double Positive(double value, string place, string what) =>
        Finite(value, place, what) > 0 ? value : throw Fault($"{place}: the {what} is {value}. Give more than zero.");

    public static double? Finite(double? value, string place, string what) => value is { } given ? Finite(given, place, what) : null;

    public static double? NotNegative(double? value, string place, string what) =>
        value is { } given ? NotNegative(given, place, what) : null;

    public static double? Positive(double? value, string place, string what) =>
        value is { } given ? Positive(given, place, what) : null;

    public static T Defined<T>(T value, string place, string what)
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw Fault($"{place}: the {what} is {value}. Give {string.Join(" or ", Enum.GetNames<T>())}.");

    public static void Distinct(IEnumerable<string> names, string place, string what)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string name in names)
        {
            if (!seen.Add(name))
            {
                throw Fault($"{place}: two {what} are named '{name}'. Rename one.");
            }
        }
    }
}

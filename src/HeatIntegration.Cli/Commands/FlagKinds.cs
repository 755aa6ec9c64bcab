using System.CommandLine;
using System.Globalization;
using HeatIntegration.Cli.Output;

namespace HeatIntegration.Cli.Commands;

/// <summary>Makes options that read the same in every culture, and that refuse a bad value by saying what would do.</summary>
internal static class FlagKinds
{
    public static Option<string?> Path(string name, string placeholder, string description) =>
        Parsed<string?>(name, placeholder, description, "a file name", text => (IsFileName(text), text == "/dev/stdout" ? OutputPaths.StandardOutput : text));

    public static Argument<string> File(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !IsFileName(token.Value))
            {
                result.AddError($"{name} is '{token.Value}'. Give a file name.");
            }
        });
        return argument;
    }

    public static Option<string[]> Repeated(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder, Arity = ArgumentArity.OneOrMore };

    public static Option<double?> Positive(string name, string placeholder, string description, double? most = null) =>
        Parsed<double?>(name, placeholder, description, most is null ? "a number above zero, such as 2.5" : Invariant($"a number above zero and up to {most}"), text =>
            (Number(text) is > 0 and var value && !(value > most), Number(text)));

    public static Option<double?> NotNegative(string name, string placeholder, string description) =>
        Parsed<double?>(name, placeholder, description, "zero or more, such as 2.5", text => (Number(text) >= 0, Number(text)));

    public static Option<double[]?> NotNegativeList(string name, string placeholder, string description) =>
        Parsed<double[]?>(name, placeholder, description, "numbers of zero or more with commas between, such as 5,7.5,10", text =>
        {
            double[] values = [.. text.Split(',').Select(Number)];
            return (values.All(value => value >= 0), values);
        });

    public static Option<int?> Whole(string name, string description, int least = int.MinValue, int most = int.MaxValue)
    {
        string wanted = most < int.MaxValue ? Invariant($"a whole number from {least} to {most}")
            : least > int.MinValue ? Invariant($"a whole number from {least} up")
            : "a whole number of up to nine digits";
        return Parsed<int?>(name, "N", description, wanted, text =>
            (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most, value));
    }

    /// <summary>The first member of the enum is the default.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = [.. Enum.GetNames<T>().Select(word => word.ToLowerInvariant())];
        return Parsed(name, string.Join('|', words), $"{description} Default: {words[0]}.", string.Join(" or ", words), text =>
            words.Contains(text, StringComparer.OrdinalIgnoreCase) ? (true, Enum.Parse<T>(text, ignoreCase: true)) : (false, default(T)));
    }

    public static Option<T> Parsed<T>(string name, string placeholder, string description, string wanted, Func<string, (bool IsValid, T Value)> parse) => new(name)
    {
        Description = description,
        HelpName = placeholder,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            var (isValid, value) = parse(text);
            if (!isValid)
            {
                result.AddError($"{name} is '{text}'. Give {wanted}.");
            }

            return value;
        },
    };

    // Where a file name is left out, the next option would be taken for it.
    private static bool IsFileName(string text) => !string.IsNullOrWhiteSpace(text) && !text.StartsWith("--", StringComparison.Ordinal);

    // NaN fails every comparison.
    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : double.NaN;
}

using System.CommandLine;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>Options that mean the same in every command that takes them. Add one to a command, and read it with <c>ParseResult.GetValue</c>.</summary>
internal static class CommonOptions
{
    public static Argument<DirectoryInfo> Folder { get; } = new Argument<DirectoryInfo>("folder") { Description = "A folder of problem files." }.AcceptExistingOnly();

    public static Option<string[]> Only { get; } = new("--only") { Description = "The names of the cases to run; * stands for any text.", AllowMultipleArgumentsPerToken = true };

    public static Option<double> TimeLimit { get; } = Positive("--time-limit", "Seconds for each run.", 60.0);

    public static Option<int> Threads { get; } = Positive("--threads", "Threads for each run.", Environment.ProcessorCount);

    public static Option<int> Seed { get; } = new("--seed") { Description = "Seeds every random choice." };

    public static Option<bool> Quick { get; } = new("--quick") { Description = "Fewer sizes and repeats, for a first look." };

    /// <summary>Whether the patterns of <see cref="Only"/> take in a name. With none, they all are.</summary>
    public static bool Picks(string[]? patterns, string name) =>
        patterns is null or [] || patterns.Any(pattern => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(pattern, name));

    /// <summary>An option whose value must be above zero.</summary>
    public static Option<T> Positive<T>(string name, string description, T standard)
        where T : System.Numerics.INumber<T>
    {
        var option = new Option<T>(name) { Description = description, DefaultValueFactory = _ => standard };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && T.TryParse(token.Value, null, out T? value) && !(value > T.Zero))
            {
                result.AddError($"{name} is {token.Value}. Give a number above zero.");
            }
        });
        return option;
    }
}

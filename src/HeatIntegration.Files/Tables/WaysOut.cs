namespace HeatIntegration.Files.Tables;

/// <summary>How messages name the options that settle a doubt.</summary>
internal static class WaysOut
{
    public const string Column = "To say what a column holds, give --column \"Heading=field\" (ReadOptions.WithColumn).";
    public const string Sheet = "To read only some sheets of a workbook, give --sheet NAME (ReadOptions.WithSheet).";

    /// <summary>The option that reads a column as this field.</summary>
    public static string Stating(string heading, string field) => $"--column \"{heading}={field}\"";
}

using System.Text.Json;
using System.Text.RegularExpressions;

namespace HeatIntegration.Tests.Support;

/// <summary>The files of version 2, which have a name of every kind, with each name made hostile.</summary>
/// <param name="padding">How many letters each name is lengthened by.</param>
internal sealed class HostilePlant(int padding)
{
    /// <summary>Markup of HTML, XML, Spectre and format strings, quotes, control characters, and right-to-left text.</summary>
    public const string Payload = "<script>x()</script>\"'&amp;]]>[red]{0}\u001b[2J\a\u009b\u202eשלום";

    /// <summary>Matches what a terminal or a page would obey.</summary>
    public const string Active = "[\u001b\a\u009b\u202e]";

    private static readonly string[] Formulas = ["=1+1", "@x", "+1", "-1", "'"];

    private static readonly string[] Plain =
    [
        "Works", "Day", "Night", "Product", "Feed", "Top", "Bottom", "Rinse", "Steam", "Water", "Tubular", "Pump", "Tank",
        "Recovery", "Heater", "Cooler", "Condenser", "Spare", "Reboiler", "Warmer",
    ];

    public string Name(string plain) =>
        $"{Formulas[Array.IndexOf(Plain, plain) % Formulas.Length]}{plain}{Payload}{new string('w', padding)}";

    /// <summary>A JSON file under <c>tests/cases/version2</c>.</summary>
    public string Text(string file) => Regex.Replace(
        File.ReadAllText(CasePaths.Own($"version2/{file}")),
        $"(?<=\")({string.Join('|', Plain)})\\b",
        match => JsonEncodedText.Encode(Name(match.Value)).ToString());

    public MemoryStream Open(string file) => new(System.Text.Encoding.UTF8.GetBytes(Text(file)));
}

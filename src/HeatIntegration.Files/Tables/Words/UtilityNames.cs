using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>What the name of a row says about its being a utility.</summary>
internal static partial class UtilityNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int Longest = 60;

    private const string Media = "steam|(cooling|chilled|tower)water|coolingtower|(hot|thermal)oil|firedheater|refrigera(nt|tion)"
        + "|dampf|kue?hlwasser|kaltwasser|kae?ltemittel|thermoe?ol|eau(derefroidissement|glacee)|huilethermique"
        + "|aguade(enfriamiento|refrigeracion|resfriamento|arrefecimento|refrigeracao)|aguagelada|(aceite|oleo)termico"
        + "|(vapeur|vapor)(de)?(eau|agua|[hmb]p|alta|media|bai?[jx]a|haute|moyenne|basse)";

    /// <summary>Whether it says outright that it is one, as "HU1" and "Cold utility" do.</summary>
    public static bool Declares(string name) => name.Length <= Longest && Declaration().IsMatch(Vocabulary.KeyOf(name));

    /// <summary>Whether these words are nothing but the name of a utility.</summary>
    public static bool IsOne(string name) => name.Length <= Longest && (Declares(name) || WholeName().IsMatch(Vocabulary.KeyOf(name)));

    /// <summary>Whether it has the words of a utility in it, as a process stream may too.</summary>
    public static bool Suggests(string name) => IsOne(name) || (name.Length <= Longest && Medium().IsMatch(Vocabulary.KeyOf(name)));

    /// <summary>The side on which a utility of this name or type works, where that is beyond doubt.</summary>
    public static Role SideOf(string utility) => (Heating().IsMatch(utility), Cooling().IsMatch(utility)) switch
    {
        (true, false) => Role.Hot,
        (false, true) => Role.Cold,
        _ => Role.Unstated,
    };

    [GeneratedRegex(
        "^([hc]u(t|til)?|u[hcfq]|(hot|cold|heating|cooling|[hc])?util(ity)?|util(ity)?(hot|cold|[hc])|(heiz|kue?hl)(mittel|medium)"
        + "|(heisse?s?|kalte?s?)(utility|betriebsmittel)|(utilite|utilidade?|servicio)(chaude|froide|caliente|quente|fri[ao]))[0-9]*$"
        + "|^([hc]u[0-9]*|(hot|cold)utility[0-9]*)(v?[hml]p|([hml]p)?(steam|coolingwater|water|oil|cw))$",
        AnyCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(
        $"^((v?[hmln][pd]|(high|medium|low)pressure)?({Media}|vapeur)(v?[hml]p)?|[hml]ps|ch?w|furnace)[0-9]*(barg?)?$",
        AnyCase)]
    private static partial Regex WholeName();

    [GeneratedRegex($"{Media}|utility", AnyCase)]
    private static partial Regex Medium();

    [GeneratedRegex(
        @"steam|dampf|heiz|(?<![a-z])(hot|heating|furnace|fired|flue|fuel|hu|[hml]ps?|vapeur|vapor|chaude?|caliente|quente)(?![a-z])",
        AnyCase)]
    private static partial Regex Heating();

    [GeneratedRegex(
        @"refrig|generat|raising|k(ü|ue)hl|k[aä]lt|refroid|enfria|resfria"
        + "|(?<![a-z])(cold|cooling|chilled|brine|ch?w|cu|froide?|fr[ií][ao])(?![a-z])",
        AnyCase)]
    private static partial Regex Cooling();
}

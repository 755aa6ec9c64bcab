using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>What the words in titles, sheet names and type cells mean.</summary>
internal static partial class Captions
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The meaning of a type cell; null if it has none that is known.</summary>
    public static Role? TypeOf(string text) => Vocabulary.KeyOf(text) switch
    {
        "h" or "hs" or "q" or "source" or "heatsource" or "condensing" or "condenser" or "condensation" or "quelle" => Role.Hot,
        "c" or "cs" or "f" or "k" or "sink" or "heatsink" or "boiling" or "reboiler" or "evaporating" or "evaporation"
            or "senke" => Role.Cold,
        "hu" or "uh" or "heatingutility" or "heizmittel" or "heizmedium" or "uq" => Role.Hot | Role.Utility,
        "cu" or "uc" or "coolingutility" or "kuhlmittel" or "kuhlmedium" or "uf" => Role.Cold | Role.Utility,
        "both" or "hotcold" or "hotandcold" or "hucu" => Role.Both | Role.Utility,
        "u" => Role.Utility,
        "p" or "stream" => Role.Process,
        _ => RoleOf(text),
    };

    /// <summary>The meaning of a caption such as "Hot streams" or "Utility data"; null for any other.</summary>
    public static Role? RoleOf(string caption)
    {
        Match match = RoleCaption().Match(Vocabulary.KeyOf(caption));
        Role role = If("hot", Role.Hot) | If("cold", Role.Cold) | If("utility", Role.Utility) | If("process", Role.Process);
        return role == Role.Unstated ? null : Unless(Unless(role, Role.Both), Role.Utility | Role.Process);

        static Role Unless(Role role, Role opposites) => role.HasFlag(opposites) ? role & ~opposites : role;

        Role If(string group, Role meant) => match.Groups[group].Success ? meant : Role.Unstated;
    }

    /// <summary>Takes a caption such as "Summer: hot streams" apart into a role and the rest.</summary>
    public static (Role? Role, string Remainder) Split(string caption)
    {
        if (RoleCaption().IsMatch(Vocabulary.KeyOf(caption)))
        {
            bool isMixed = Vocabulary.KeyOf(caption) is var key && key.Contains("stream", StringComparison.Ordinal) && key.Contains("andutil", StringComparison.Ordinal) || key.Contains("andstream", StringComparison.Ordinal);
            return (isMixed ? Role.Unstated : RoleOf(caption) ?? Role.Unstated, "");
        }

        Match phrase = RolePhrase().Match(caption);
        string rest = PeriodPrefix().Replace(caption.Remove(phrase.Index, phrase.Length).Trim([.. " _-–:,#=*"]), "");
        rest = phrase.Success ? rest.Trim([.. " ()"]) : rest;
        return !phrase.Success ? (null, rest) : NamesPeriod(rest) || phrase.Groups["streams"].Success ? (RoleOf(phrase.Value), rest) : (null, caption);
    }

    /// <summary>The names in a cell that may list several.</summary>
    public static string[] Items(string text, Func<string, bool> isKnown) => isKnown(text)
        ? [text]
        : [.. text.Trim('[', ']').Split([',', ';', '|']).Select(part => part.Trim()).Where(part => part != "")
            .SelectMany(item => isKnown(item) || !item.Split(' ').All(isKnown) ? [item] : item.Split(' '))];

    public static bool MeansAllPeriods(string text) => text == "*" || (text.Length <= 20 && Vocabulary.KeyOf(text)
        is "all" or "allperiods" or "always" or "allyear" or "common" or "commonstreams"
        or "alle" or "tous" or "toutes" or "todos" or "todas");

    public static bool IsNote(string text) => NoteOpening().IsMatch(text);

    public static bool IsCommentedOut(string text) => text is ['#', not (>= '0' and <= '9'), ..] and not [.., '!' or '?'] and not "#N/A" or ['/', '/', ..];

    /// <summary>Whether it stands for a figure that is yet to come, or that a formula failed to give.</summary>
    public static bool IsPlaceholder(string text) => text is ['#' or '=', _, ..] || text.Trim('?') == "" || Vocabulary.KeyOf(text) is "tbd" or "tba" or "tbc" or "nan" or "unknown";

    public static bool? Answer(string text) => Vocabulary.KeyOf(text) switch
    {
        "yes" or "y" or "true" or "1" or "x" or "on" or "soft" or "short" => true,
        "ja" or "j" or "oui" or "si" or "sim" or "wahr" or "vrai" or "verdadero" or "verdadeiro" => true,
        "no" or "n" or "false" or "0" or "off" or "hard" or "nein" or "non" or "nao" or "falsch" or "faux" or "falso" => false,
        _ => null,
    };

    public static bool NamesPeriod(string caption) => caption.Length <= 60 && PeriodWord().IsMatch(caption);

    /// <summary>Whether a table so captioned holds workings, results or old figures rather than the data.</summary>
    public static bool SetsAside(string caption) => caption.Length <= 60 && !IsNote(caption) && (StaleWord().IsMatch(caption) || (WorkingsWord().IsMatch(caption) && !NamesPeriod(caption)));

    /// <summary>Whether figures under this caption, with no headings of their own, are something other than more rows of the table above.</summary>
    public static bool HeadsOtherFigures(string caption) => SetsAside(caption) || (!IsNote(caption) && !NamesPeriod(caption) && OtherMatterWord().IsMatch(caption));

    /// <summary>Whether a column so qualified holds something other than its field's own figure.</summary>
    public static bool IsDerived(string caption) => StaleWord().IsMatch(caption) || WorkingsWord().IsMatch(caption) || OtherFigureWord().IsMatch(caption);

    /// <summary>Whether a column so qualified is one account of a figure, as "design" and "measured" are.</summary>
    public static bool IsVersion(string qualifier) => VersionWord().IsMatch(Vocabulary.KeyOf(qualifier));

    /// <summary>Whether a row so named sums up others. One with all a stream's figures, such as a total condenser, must leave no doubt.</summary>
    public static bool IsTotal(string text, bool looksLikeStream) => TotalWord().Match(text) is { Success: true } word && (!looksLikeStream || word.Length >= text.TrimEnd(':').Length);

    [GeneratedRegex(
        "^(table[0-9]*)?((?<hot>hot|heisse?[rs]?|warme?[rs]?|chaude?s?|calientes?|quentes?)|(?<cold>cold|kalte?[rs]?|froide?s?|fri[ao]s?)"
        + "|(?<utility>utilit(y|ies|es?)|utilidad(es?)?|servicios?(auxiliar(es)?)?|betriebsmittel|hilfsstoffe?)"
        + "|(?<process>process(us|o)?|prozess|procede|proceso)|(stro(m|e?me)|flux|courants?|corrientes?|correntes?)(d[eou])?"
        + "|streams?|data|table|list|side|levels?|and|available|site|prices|costs){1,5}$",
        AnyCase)]
    private static partial Regex RoleCaption();

    [GeneratedRegex(
        @"(?<![a-z])(periode?|season|mode|scenario|case|campaign|summer|winter|spring|autumn|fall|sommer|day|night|weekday|weekend|turndown|start-?up|shutdown|peak|nominal|normal|sor|eor|(high|low|part|full|half|base|peak|min|max)[ _-]?load"
        + "|[ée]t[ée]|hiver|printemps|automne|verano|invierno|ver[ãa]o|inverno|primavera|oto[ñn]o|outono|frühling|herbst"
        + "|p[ée]r[ií]od[eo]|saison|caso?|(last|betriebs)fall|(voll|teil)last|e?s?[cz][eé]n[aá]rio"
        + "|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?![a-z])|^[pq]?[ _]?[0-9]{1,2}$",
        AnyCase)]
    private static partial Regex PeriodWord();

    [GeneratedRegex(@"(?<![a-z])(shifted|intervals?|cascade|composites?|problem table|results?|summary|calculations?|exchangers?(?![ -]*(network|design|synthesis)))(?![a-z])", AnyCase)]
    private static partial Regex WorkingsWord();

    [GeneratedRegex(@"(?<![a-z])(prices?|costs?|economics?|revisions?|history|equipment|assumptions|references|legend|targets)(?![a-z])", AnyCase)]
    private static partial Regex OtherMatterWord();

    [GeneratedRegex(@"(?<![a-z])(old|previous|superseded|obsolete|backup|copy|do not use)(?![a-z])", AnyCase)]
    private static partial Regex StaleWord();

    [GeneratedRegex(
        @"(?<![a-z])(shift|adjusted|corrected|check|pressure|vapou?r fraction|quality|cumulative|uncertainty|deviation|tolerance|error"
        + @"|vol|volum\w*|mol(e|ar|aire)?)(?![a-z])|±|\+/-",
        AnyCase)]
    private static partial Regex OtherFigureWord();

    [GeneratedRegex(
        "^(design|actual|meas(ured)?|calc(ulated)?|sim(ulated)?|model(l?ed)?|est(imated)?|rated|spec(ified)?|datasheet|rev(ised)?|new"
        + "|updated|reconciled|required|desired|current|proposed|alt(ernative)?|auslegung|ist|gemessen|berechnet|neu"
        + "|mesuree?|calculee?|reel(le)?|medid[ao]|calculad[ao]|real|diseno|projeto)$")]
    private static partial Regex VersionWord();

    [GeneratedRegex(
        @"^(grand |sub-?)?(totals?|sum|summe|somme|suma|soma|gesamt|net|average|mean|pinch|Σ)(?![a-z])|(?<![a-z])totals?:?$",
        AnyCase)]
    private static partial Regex TotalWord();

    [GeneratedRegex(@"(?<![a-z])((?<streams>((hot|cold|process|and|&)[ _]+){1,4}streams?)|((hot|cold)[ _]+)?utilit(y|ies)|streams?|hot|cold)([ _]+(data|table|list))?(?![a-z])([ _]+(for|in)(?= ))?", AnyCase)]
    private static partial Regex RolePhrase();

    [GeneratedRegex(@"^(period|season|mode|scenario|case) ?[:=] ?(?=\D)", AnyCase)]
    private static partial Regex PeriodPrefix();

    [GeneratedRegex(@"^[#( ]*(\*|(notes?|nb|n\.b\.|remarks?|comments?|source|sep=)(?![a-z]))", AnyCase)]
    private static partial Regex NoteOpening();
}

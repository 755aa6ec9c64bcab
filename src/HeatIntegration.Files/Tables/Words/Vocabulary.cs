using System.Text;
using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>The headings that people give each field, matched with case, accents, spaces and punctuation taken out.</summary>
internal static class Vocabulary
{
    /// <summary>From this rank on a heading is a common word or a single letter, and gives way to any other of its field.</summary>
    public const int Weak = 2;

    private const string T = "temp(eratur[ea]?|erture|ature)?s?|t";
    private const string In = "supply|sup|inlet|in|source|start(ing)?|initial|init|from|entry|entering|input|"
        + ForeignVocabulary.In;
    private const string Out = "target|targ|tar|outlet|out|final|end|to|exit|leaving|output|return|"
        + ForeignVocabulary.Out;
    private const string Of = ForeignVocabulary.Of;
    private const string Ts =
        $"(stream|process)?(({T}){Of}({In})|({In})({T}))({T}|{In}|s|i|t1){{0,4}}|(supply|inlet)?t[si]({T}|{In}){{0,3}}";
    private const string Tt =
        $"(stream|process)?(({T}){Of}({Out})|({Out})({T}))({T}|{Out}|o|f|t2){{0,4}}|(target|outlet)?t[tof]({T}|{Out}){{0,3}}";
    private const string AnyTarget = $"({Tt}|target|outlet)";
    private const string Low = "(min(imum)?|low(er|est)?|lo)(limit|bound)?";
    private const string High = "(max(imum)?|high(er|est)?|upper|hi)(limit|bound)?";
    private const string Cp = "(m|mdot|f|w)x?cp|cp(flow(rate)?)?|mc";
    private const string Heat = "(heat|thermal)?(duty|load)|(delta|d)[hq]|heat(flow(rate)?|rate|demand|content)"
        + "|enthalpy(change|flow(rate)?|difference)?|change(in|of)enthalpy|q(dot)?";
    private const string Delta = "(d|delta|del)";

    private static readonly (Field Field, int Rank, Regex Pattern)[] Headings =
    [
        .. new (Field Field, int Rank, string Pattern)[]
        {
            (Field.Supply, 0, Ts),
            (Field.Target, 0, Tt),
            (Field.Supply, 1, "supply|inlet"),
            (Field.Target, 1, "target|outlet"),
            (Field.Supply, Weak, $"{In}|t[01]"),
            (Field.Target, Weak, $"{Out}|t[2e]"),
            (Field.TargetLow, 0, $"{AnyTarget}(range)?{Low}|{Low}{AnyTarget}"),
            (Field.TargetHigh, 0, $"{AnyTarget}(range)?{High}|{High}{AnyTarget}"),
            (Field.Temperature, Weak, $"(sat(uration)?)?({T})(sat|level|range)?"),
            (Field.Flow, 0, $"({Cp})?(heat|thermal)cap(acity)?(flow)?(rate)?({Cp}|c|f)?"
                + $"|({Cp})?(flow)?(heat)?capacity(flow(rate)?|rate)({Cp})?|flowheatcapacity|{Cp}"),
            (Field.SpecificHeat, 0, "(cp)?(specific|spec|sp|mass)heat(cap(acity)?)?(cp|c)?|cp(spec(ific)?|mass)|(spec(ific)?|mass)cp"),
            (Field.MassFlow, 0, "m?mass(flow)?(rate)?(m|mdot|f)?|mdot|mflow"),
            (Field.MassFlow, 1, "flow(rate)?[mf]?"),
            (Field.MassFlow, Weak, "m|f"),
            (Field.LatentHeat, 0, "latent(heat)?|(heat|enthalpy)ofvapori[sz]ation|(delta|d)?h(vap|fg)"),
            (Field.Duty, Weak, "q|heat|power|energy"),
            (Field.Duty, 0, $"(stream|total)?({Heat}){{1,2}}h?"),
            (Field.Film, 0, "(h|htc)?(individual|film|convective){0,2}(heattransfer|film|ht)(film)?coef(f|ficient)?(h|htc|alpha|u)?"
                + "|(individual|film)?htch?|hfilm|film|alpha"),
            (Field.Film, Weak, "h"),
            (Field.Contribution, 0, $"({Delta}t(min)?|(min(imum)?)?(temp(erature)?)?approach|temp(erature)?)cont(r|rib|ribution)?|contribution|{Delta}t(min)?2|(individual|stream){Delta}t(min)?"),
            (Field.MinApproach, 0, $"{Delta}tmin|min(imum)?(temp(erature)?)?approach(temp(erature)?)?|hrat"),
            (Field.Price, 0, "(utility|unit|annual|energy|specific)?(price|cost)s?|tariff"),
            (Field.Period, 0, "(operating|operation|time)?(period|season|mode|scenario|case)(name|no|number|id)?s?"),
            (Field.Start, 0, "(start(ing)?|begin|on)time|time(start|begin|from|on)|t?begin"),
            (Field.End, 0, "(end(ing)?|stop|finish|off)time|time(end|stop|to|off)|t?(stop|finish)"),
            (Field.Duration, 0, "(period)?duration|(annual|period)?(operating)?hours(peryear|ayear)?|operatingtime|(time|year)(fraction|share)|(fraction|share)of(the)?(time|year)"),
            (Field.Duration, Weak, "weight|share|fraction|days|weeks|months"),
            (Field.Short, 0, "(is)?short(period)?"),
            (Field.Soft, 0, "(is)?soft(target|stream)?"),
            (Field.Included, 0, "included?|(is)?active|enabled"),
            (Field.Included, 1, "enable|(in)?used?|consider(ed)?|select(ed)?|onoff|inservice"),
            (Field.Segment, 0, "seg(ment)?(no|number)?"),
            (Field.Forbidden, 0, "forbidden(match(es)?|with)?"),
            (Field.Type, 0, "(stream|utility)?(type|kind)(ofstream)?|hot(or)?cold|cold(or)?hot|hc|category|isutility"),
            (Field.UtilityName, 0, "utilit(y|ies)(name|level|stream)?"),
            (Field.Name, 0, "(process)?(stream)?names?|nameofstream"),
            (Field.Name, 1, "(process)?streams?(id|tag|label|(or)?utility)?"),
            (Field.Name, Weak, "id|tag|label|level"),
            (Field.Name, Weak + 1, "(stream)?description|service|fluid|item"),
            (Field.Name, Weak + 2, "(stream)?(no|nr|num|number)"),
            (Field.Note, 0, "(note|comment|remark)s?"),
        }.Concat(ForeignVocabulary.Headings)
        .Select(heading => (heading.Field, heading.Rank, new Regex($"^({heading.Pattern})$", RegexOptions.ExplicitCapture))),
    ];

    private static readonly Regex BareHeatCapacity =
        new($"^(cp|(cp)?((heat|thermal)cap(acity)?|{ForeignVocabulary.HeatCapacity})(cp|c)?)$");

    public static (Field Field, int Rank) Find(string key) => Array.Find(Headings, heading => heading.Pattern.IsMatch(key)) is var found ? (found.Field, found.Rank) : default;

    /// <summary>Whether these words leave open if a heat capacity is that of the whole flow or of a kilogram.</summary>
    public static bool IsBareHeatCapacity(string words) => BareHeatCapacity.IsMatch(KeyOf(words));

    /// <summary>Text reduced to its small letters and digits, without accents and with Greek letters spelt out.</summary>
    public static string KeyOf(string text)
    {
        var key = new StringBuilder();
        foreach (char letter in text.ToLowerInvariant())
        {
            key.Append(letter switch
            {
                'δ' or '∆' or '△' => "delta",
                'α' => "alpha",
                'θ' or 'ϑ' => "t",
                'ı' or 'İ' or 'ᵢ' => "i",
                'ß' => "ss",
                'º' or 'ª' => "",
                'ₚ' => "p",
                'ₛ' => "s",
                'ₜ' => "t",
                _ => char.IsLetterOrDigit(letter) ? Accents.Plain(letter).ToString() : "",
            });
        }

        return key.ToString();
    }
}

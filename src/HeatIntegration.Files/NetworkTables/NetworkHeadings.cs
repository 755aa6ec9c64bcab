using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Words;
using static HeatIntegration.Files.NetworkTables.NetworkField;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>A column, with its heading taken apart: "Duty, winter [MW]" is a field, a period and a unit.</summary>
internal sealed record NetworkColumn(int Index, string Heading, NetworkField? Field, string? Period = null, string UnitText = "");

/// <summary>The words that head the columns of a network's tables.</summary>
internal static partial class NetworkHeadings
{
    private const int Longest = 160;

    /// <summary>A # stands for "hot" in the first field, and for "cold" in the one after it.</summary>
    private static readonly (NetworkField Field, string Keys)[] Wordings =
    [
        (Name, "exchanger heatexchanger exchangername exchangerid exchangertag hx hex name tag tagno id unit item equipment"),
        (Hot, "# #stream #side #fluid #streamname #name"),
        (HotPlace, "#place #position #pos #order #sequence #seq #streamplace #streamposition #streamorder #sideposition #sideorder "
            + "place# position# order# placeon# positionon# orderon# placeon#stream positionon#stream orderon#stream"),
        (HotBranch, "#branch #streambranch branch# branchon# branchon#stream"),
        (HotShare, "#share #fraction #split #splitfraction #branchshare #flowshare share#"),
        (HotIn, "#in #inlet #tin t#in tin# #inlettemperature #inlettemp #temperaturein #tempin #sidein #sideinlet #supply"),
        (HotOut, "#out #outlet #tout t#out tout# #outlettemperature #outlettemp #temperatureout #tempout #sideout #sideoutlet #target"),
        (HotIn, "thin thi"), (HotOut, "thout tho"), (ColdIn, "tcin tci"), (ColdOut, "tcout tco"),
        (Area, "area a installedarea surface surfacearea heattransferarea totalarea"),
        (Coefficient, "u uvalue knownu overallu overallcoefficient overallheattransfercoefficient heattransfercoefficient"),
        (Duty, "duty load q heat heatduty heatload loadq"),
        (Period, "period case mode season operatingcase"),
        (Shells, "shells numberofshells shellsinseries"),
        (NetworkField.Type, "type exchangertype"),
        (Locked, "locked lock"),
        (BypassSide, "bypassside bypass"),
        (NetworkField.Stream, "stream"), (From, "from"), (To, "to"), (Share, "share shareofthestream"),
        (Aside, "note notes remark remarks comment comments description service largestload leastft cost temperature"),
    ];

    private static readonly Dictionary<string, NetworkField> Known = Wordings
        .SelectMany(wording => wording.Keys.Split(' '), (wording, key) => (wording.Field, Key: key))
        .SelectMany(each => each.Key.Contains('#')
            ? [(each.Key.Replace("#", "hot"), each.Field), (each.Key.Replace("#", "cold"), each.Field + 1 + (each.Field >= HotIn ? 1 : 0))]
            : new[] { (each.Key, each.Field) })
        .ToDictionary(StringComparer.Ordinal);

    public static bool IsByPeriod(NetworkField field) => field is Duty or (>= HotShare and <= ColdOut);

    public static NetworkColumn Read(int index, string heading, IReadOnlyDictionary<string, string> periodsByKey)
    {
        if (heading.Length > Longest)
        {
            return new(index, heading, null);
        }

        string[] asides = [.. Brackets().Matches(heading).Select(aside => aside.Value[1..^1].Trim())];
        string bare = Brackets().Replace(heading, " ").Trim();
        string? period = asides.Select(aside => periodsByKey.GetValueOrDefault(KeyOf(aside))).FirstOrDefault(name => name is not null);
        string unit = asides.LastOrDefault(aside => aside != "-" && (period is null || KeyOf(aside) != KeyOf(period))) ?? "";

        // A unit may also follow without brackets, as in "Area m2".
        IEnumerable<(string Words, string Unit)> readings = Gap().Matches(unit == "" ? bare : "")
            .Select(gap => (Words: bare[..gap.Index], Unit: bare[(gap.Index + gap.Length)..]))
            .Where(reading => Unit.Parse(reading.Unit) is not null)
            .Prepend((bare, unit));
        foreach ((string words, string unitText) in readings)
        {
            string key = KeyOf(words);
            if (Known.TryGetValue(key, out NetworkField field))
            {
                return new(index, heading, field, IsByPeriod(field) ? period : null, unitText);
            }

            for (int cut = 1; cut < key.Length; cut++)
            {
                if ((InPeriod(key[..cut], key[cut..]) ?? InPeriod(key[cut..], key[..cut])) is { } column)
                {
                    return column with { UnitText = unitText };
                }
            }
        }

        return new(index, heading, null, null, unit);

        NetworkColumn? InPeriod(string words, string name) =>
            Known.TryGetValue(words, out NetworkField field) && IsByPeriod(field) && periodsByKey.TryGetValue(name, out string? named)
                ? new(index, heading, field, named)
                : null;
    }

    public static string KeyOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    [GeneratedRegex(@"\[[^\[\]]*\]|(?<!/ ?)\((?:[^()]|\([^()]*\))*\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@" in |[ _,/]+")]
    private static partial Regex Gap();
}

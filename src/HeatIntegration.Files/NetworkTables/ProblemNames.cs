using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Finds the problem's own name for what a network's table calls a stream, a period or a type.</summary>
internal sealed class ProblemNames
{
    private readonly Problem problem;
    private readonly Findings findings;
    private readonly ILookup<string, StreamKind> kinds;
    private readonly ILookup<string, string> streams;
    private readonly ILookup<string, string> periods;

    public ProblemNames(Problem problem, Findings findings)
    {
        this.problem = problem;
        this.findings = findings;
        kinds = problem.Periods.SelectMany(period => period.Streams).Select(stream => (stream.Name, stream.Kind))
            .Concat(problem.Utilities.Select(utility => (utility.Name, utility.Kind)))
            .Distinct().ToLookup(each => each.Name, each => each.Kind);
        streams = AsTyped(kinds.Select(named => named.Key));
        periods = AsTyped(problem.Periods.Select(period => period.Name));
        PeriodsByKey = problem.Periods.GroupBy(period => NetworkHeadings.KeyOf(period.Name), period => period.Name)
            .Where(alike => alike.Count() == 1).ToDictionary(alike => alike.Key, alike => alike.First());
    }

    /// <summary>By their letters and digits alone, as they stand in a heading.</summary>
    public IReadOnlyDictionary<string, string> PeriodsByKey { get; }

    /// <summary>Streams that the problem may lack, as the file pipes them: a design may be rated in periods without them.</summary>
    public HashSet<string> Piped { get; } = [];

    public int PeriodCount => problem.Periods.Length;

    public bool IsUtility(string name) => problem.Utilities.Any(utility => utility.Name == name);

    public string Stream(string typed, string place, StreamKind? kind = null)
    {
        string? name = Match(typed, streams);
        if (name is null && kind is not null && !Piped.Contains(typed))
        {
            string[] known = [.. kinds.Where(named => named.Contains(kind.Value)).Select(named => named.Key)];
            string remedy = Spelling.Meant(typed, known) is { } meant
                ? $"Did you mean {Findings.Quote(meant)}?"
                : $"Give one of {Findings.List(known)}.";
            findings.Fault(place, $"the problem has no {kind.Value.Word()} stream or utility {Findings.Quote(typed)}. {remedy}");
        }
        else if (name is not null && kind is not null && !kinds[name].Contains(kind.Value))
        {
            findings.Fault(place, $"{Findings.Quote(typed)} is not {kind.Value.Word()}. Swap the exchanger's sides.");
        }

        return name ?? typed;
    }

    /// <summary>The periods that a figure is for. One that names none is for the first, unless it holds in all.</summary>
    public IEnumerable<string> Periods(string? typed, string place, bool holdsAlways)
    {
        string? name = typed is null ? null : Match(typed, periods);
        if (name is null && (typed is null ? holdsAlways : typed.Equals("all", StringComparison.OrdinalIgnoreCase)))
        {
            return problem.Periods.Select(period => period.Name);
        }

        string first = problem.Periods[0].Name;
        if (typed is null && problem.Periods.Length > 1)
        {
            string assumption = $"no period is named, so duties and temperatures were taken to be of the first, {Findings.Quote(first)}.";
            findings.WarnOnce("no period", place, $"{assumption} Add a column 'Period', which may say 'all'.");
        }
        else if (typed is not null && name is null)
        {
            string known = Findings.List(problem.Periods.Select(period => period.Name));
            findings.WarnOnce("unknown period", place, $"the problem has no period {Findings.Quote(typed)}. Its own are {known}.");
        }

        return [name ?? typed ?? first];
    }

    /// <summary>Null for a word such as "heater", where the problem has no types that it could be meant for.</summary>
    public string? ExchangerType(string typed, string place)
    {
        string[] known = [.. problem.ExchangerTypes.Select(type => type.Name)];
        string? name = Match(typed, AsTyped(known));
        if (known.Length == 0)
        {
            findings.WarnOnce(
                "types", place, "the problem has no exchanger types, so this column was ignored, and all are counter-current.");
        }
        else if (name is null)
        {
            findings.Fault(
                place, $"the problem has no exchanger type {Findings.Quote(typed)}. Give one of {Findings.List(known)}, or none.");
        }

        return name;
    }

    private static ILookup<string, string> AsTyped(IEnumerable<string> names) =>
        names.ToLookup(name => new Cell(name).Text, StringComparer.OrdinalIgnoreCase);

    private static string? Match(string typed, ILookup<string, string> known) =>
        known[typed].Contains(typed) ? typed : known[typed].FirstOrDefault();
}

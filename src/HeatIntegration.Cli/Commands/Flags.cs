using System.CommandLine;
using System.Text;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using static HeatIntegration.Cli.Commands.FlagKinds;

namespace HeatIntegration.Cli.Commands;

/// <summary>Every argument and option. Scripts rely on these names.</summary>
internal static class Flags
{
    private const int MostThreads = 1024;

    public static Argument<string> Problem { get; } = File("PROBLEM", "A problem file or stream table: JSON, CSV, TSV, xlsx, xls or .dat.");

    public static Argument<string> Template { get; } = File("FILE", "The file to create: its name ends in .csv or .xlsx.");

    public static Option<string?> Network { get; } = Required(Path(
        "--network", "FILE", "A result file, an Excel report, or a table of exchangers. It may be the problem's workbook."));

    public static Option<string?> NetworkSheet { get; } =
        new("--network-sheet") { Description = "The sheet that holds the network, where several do.", HelpName = "NAME" };

    public static Option<TemplateKind> For { get; } =
        Choice<TemplateKind>("--for", "A table of streams, or one of the exchangers that stand. A workbook for a network has both.");

    public static Option<double?> MinApproach { get; } = NotNegative("--min-approach", "K", "The minimum approach that sets the targets. It replaces the file's.");

    public static Option<double?> ExchangerApproach { get; } = NotNegative("--exchanger-approach", "K", "The least approach inside an exchanger. Default: the file's, or else the minimum approach.");

    public static Option<Encoding?> Encoding { get; } =
        Parsed("--encoding", "NAME", "The code page of a text file that is not Unicode. Default: windows-1252.", "a name such as windows-1250 or shift_jis", FindEncoding);

    public static Option<char?> DecimalMark { get; } = Parsed<char?>(
        "--decimal-mark", "point|comma", "How to read a table's numbers such as 1,234. Default: as its other numbers show.", "point or comma", FindDecimalMark);

    public static Option<string[]> Sheet { get; } = Repeated("--sheet", "NAME", "Read only this sheet of a workbook. May be repeated.");

    public static Option<string[]> Column { get; } = Repeated(
        "--column",
        "HEADING=FIELD",
        "What a table's column holds, such as \"T1=supply\", \"Load=duty [MW]\" or \"Old=ignore\". May be repeated.");

    public static Option<bool> SkipBadReadings { get; } =
        new("--skip-bad-readings") { Description = "Leave out the timestamps of a historian export that have a blank or bad reading." };

    public static Option<double?> TimeLimit { get; } = Positive("--time-limit", "SECONDS", "For the whole command, which then gives its best so far. Default: 60.");

    public static Option<int?> Threads { get; } = Whole("--threads", "How many threads may work at once. Default: one for each processor.", 1, MostThreads);

    public static Option<int?> Seed { get; } = Whole("--seed", "Seeds every random choice. Default: 0.");

    public static Option<string?> Highs { get; } = Path("--highs", "FILE", "Another build of the HiGHS shared library, version 1.10 or later.");

    public static Option<CountRule> Count { get; } = Choice<CountRule>("--count", "Count a pair once in each subnetwork, or once in all.");

    public static Option<MatchEngine> Engine { get; } =
        Choice<MatchEngine>("--engine", "The library's own methods, or the printed models on HiGHS alone.");

    public static Option<int?> Alternatives { get; } = Whole("--alternatives", "List up to this many equally good match sets.", 0);

    public static Option<DesignObjective> Objective { get; } = Choice<DesignObjective>("--objective", "The fewest exchangers at least utility cost, or the least annual cost.");

    public static Option<int?> MaxBranches { get; } = Whole("--max-branches", "The most parallel branches of a stream; 1 for no splits.", 1);

    public static Option<int?> Designs { get; } =
        Whole("--designs", "Also give up to this many other networks: the cheapest found for each smaller number of exchangers.", 0);

    public static Option<int?> MaxChanges { get; } =
        Whole("--max-changes", "The most new, relocated and removed exchangers in an option. Default: 3.", 0);

    public static Option<bool> ParallelUtilities { get; } = new("--parallel-utilities") { Description = "Pipe no utility through exchangers in series." };

    public static Option<double?> Flexibility { get; } =
        Positive("--flexibility", "INDEX", "Enlarge the design until it covers this multiple of the streams' uncertainty.", Operability.Flexibility.Cap);

    public static Option<double[]?> Approaches { get; } =
        NotNegativeList("--approaches", "K,K,...", "The minimum approaches to try. Default: the problem's own, and others from 0.5 to 50 K.");

    public static Option<string?> Json { get; } = Path("--json", "FILE", "Write the result as JSON; - for standard output, in place of the tables.");

    public static Option<string?> ConvertedJson { get; } = Required(Path("--json", "OUT", "The problem file to write; - for standard output."));

    public static Option<string?> Report { get; } = Path("--report", "FILE.html", "Write a report that needs no other file.");

    public static Option<string?> Excel { get; } = Path("--excel", "FILE.xlsx", "Write a workbook.");

    public static Option<string?> Diagram { get; } = Path("--diagram", "FILE.svg", "Write the grid diagram.");

    public static Option<string?> Period { get; } = new("--period") { Description = "The period that --diagram shows. Default: the first.", HelpName = "NAME" };

    public static Option<string?> Expanded { get; } =
        Path("--expanded", "FILE", "Write the problem with streams in place of its heat pumps and stores. The result refers to it.");

    public static Option<string?> WriteModel { get; } = Path("--write-model", "FILE", "Write this command's model in free MPS format.");

    private static Option<string?> Required(Option<string?> option)
    {
        option.Required = true;
        return option;
    }

    private static (bool, char?) FindDecimalMark(string word) => word switch
    {
        "point" or "." => (true, '.'),
        "comma" or "," => (true, ','),
        _ => (false, null),
    };

    private static (bool, Encoding?) FindEncoding(string name)
    {
        var found = CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? System.Text.Encoding.GetEncodings().FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.GetEncoding();
        return (found is not null, found);
    }
}

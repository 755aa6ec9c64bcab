using System.Text;
using HeatIntegration.Files;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>A reader, and the means to make damaged input for it. The tests share this file.</summary>
internal sealed record MutationTarget(string Name, Func<Mutator, byte[]> Damage, Action<byte[]> Read)
{
    /// <param name="cases">The folder tests/cases.</param>
    /// <param name="moreTables">Further valid stream tables, in any format.</param>
    public static MutationTarget[] All(string cases, IEnumerable<byte[]> moreTables)
    {
        List<SampleTable> samples = [.. SampleTable.Load(cases), .. SampleTable.Load(cases, "wordings.txt")];
        List<string> texts =
        [
            .. samples.Select(table => table.Text),
            .. Directory.GetFiles(Path.Combine(cases, "inputs"), "*.csv").Order(StringComparer.Ordinal).Select(File.ReadAllText),
            Encoding.UTF8.GetString(Written(StreamTableTemplate.WriteCsv)),
        ];
        List<byte[]> workbooks =
        [
            Written(StreamTableTemplate.WriteExcel),
            Workbooks.Xls(SampleTable.CellsOf(texts[0])),
            .. texts.Where(text => text.Contains('{')).Select(text => Workbooks.Formatted(SampleTable.CellsOf(text))),
            .. moreTables,
        ];
        List<byte[]> problems = [Load("version1/problem.json"), Load("format/problem.json")];
        List<byte[]> networks = [Load("version1/result.json"), Load("format/result.json")];
        return
        [
            new("tables", mutator => mutator.Mutate(Encoding.UTF8.GetBytes(mutator.Pick(texts))), ReadProblem),
            new("workbooks", mutator => mutator.Pick([true, false]) ? mutator.Mutate(mutator.Pick(workbooks)) : Workbooks.Xlsx(Sheet(mutator, "Summer"), Sheet(mutator, "Sheet2")), ReadProblem),
            new("problems", mutator => mutator.Mutate(mutator.Pick(problems)), ReadProblem),
            new("networks", mutator => mutator.Mutate(mutator.Pick(networks)), bytes => ResultFile.ReadNetwork(new MemoryStream(bytes))),
        ];

        byte[] Load(string name) => File.ReadAllBytes(Path.Combine(cases, name));
        (string, IEnumerable<string>) Sheet(Mutator mutator, string name) => (name, Workbooks.Rows(SampleTable.CellsOf(mutator.MutateText(mutator.Pick(texts)))));
    }

    /// <summary>Whether the input was accepted. Any exception but the documented one passes through.</summary>
    public bool Accepts(byte[] input)
    {
        try
        {
            Read(input);
            return true;
        }
        catch (InputFileException error) when (!error.Faults.IsEmpty)
        {
            return false;
        }
    }

    /// <summary>What is accepted must also survive being written and read again.</summary>
    private static void ReadProblem(byte[] bytes)
    {
        bool mayBeTable = bytes is not [(byte)'{', ..];
        var options = new ReadOptions { MinApproach = bytes.Length % 4 == 0 ? null : 10 };
        options = options.WithSkipBadReadings(mayBeTable && bytes.Length % 3 == 0);
        options = mayBeTable && bytes.Length % 11 == 0 ? options.WithColumn("B", "supply").WithColumn("C", "target") : options;
        var file = ProblemFile.Read(new MemoryStream(bytes), options);
        byte[] first = Written(stream => ProblemFile.Write(file.Problem, stream));
        try
        {
            if (!first.SequenceEqual(Written(stream => ProblemFile.Write(ProblemFile.Read(new MemoryStream(first)).Problem, stream))))
            {
                throw new InvalidOperationException("The problem changed on being written and read again.");
            }
        }
        catch (InputFileException error)
        {
            throw new InvalidOperationException("The problem that was written cannot be read.", error);
        }
    }

    private static byte[] Written(Action<MemoryStream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return content.ToArray();
    }
}

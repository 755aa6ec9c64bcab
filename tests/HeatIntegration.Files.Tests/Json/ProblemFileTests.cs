using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeatIntegration.Domain;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class ProblemFileTests
{
    private static readonly string Version1 = File.ReadAllText(CasePaths.Own("version1/problem.json"));

    [Test]
    public void A_file_of_version_1_is_read_whole_and_written_back_the_same()
    {
        JsonObject saved = JsonNode.Parse(Version1)!.AsObject();
        saved.Remove("$schema");
        ProblemFile file = Read(Version1, null);
        Assert.That(JsonNode.DeepEquals(JsonNode.Parse(JsonOf(file.Problem)), saved), JsonOf(file.Problem));
        Assert.That(file.Warnings, Is.Empty);
        Assert.That(Describe(file.Problem), Does.StartWith("Summer x3: H1 480>340 1400 kW h=1 dT=4; Vapour 400>400 300 kW>350 100 kW h=2; Flue gas 520>420 200 kW in 420..520"));
    }

    [Test]
    public void Writing_and_reading_back_loses_nothing() => RandomProblems.Everything.Check(300, AssertRoundTrip);

    [Test]
    public void Every_sample_survives_being_written_and_read()
    {
        foreach (string path in Directory.GetFiles(CasePaths.Own("edge"), "*.json").Append(CasePaths.Example(1)).Append(CasePaths.Example(2)).Append(CasePaths.Own("version1/problem.json")))
        {
            AssertRoundTrip(ProblemFile.Read(path).Problem);
        }
    }

    [Test]
    public void A_file_may_be_saved_as_Windows_editors_save_it([Values(65001, 1200, 1201, 12000, 1252)] int codePage, [Values] bool isMarked, [Values("\n", "\r\n")] string newLine)
    {
        string text = Version1.Replace("Vapour", "Dämpfe", StringComparison.Ordinal);
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. isMarked || codePage == 12000 ? encoding.Preamble : [], .. encoding.GetBytes($"// edited\n{text}".ReplaceLineEndings(newLine))];
        Assert.That(JsonOf(Read(bytes).Problem), Is.EqualTo(JsonOf(Read(text).Problem)));
    }

    [Test]
    public void A_stray_byte_does_not_spoil_the_other_names()
    {
        ProblemFile file = Read([.. "Name,Ts,Tt,CP,Note\nKühlöl für Öfen,200,100,2,"u8, 0xB0]);
        Assert.That(file.Problem.Periods[0].Streams[0].Name, Is.EqualTo("Kühlöl für Öfen"));
        Assert.That(file.Warnings, Has.Some.Contains("stray bytes"));
    }

    [Test]
    public void A_Markdown_fence_is_passed_over() => Assert.That(JsonOf(Read($"```json\n{Version1}```\n").Problem), Is.EqualTo(JsonOf(Read(Version1).Problem)));

    [Test]
    public void Names_that_look_alike_bring_a_warning() =>
        Assert.That(Read(Version1.Replace("\"H1\", \"supply\": 450", "\"h1 \", \"supply\": 450", StringComparison.Ordinal)).Warnings, Has.One.Contains("'H1', 'h1 '"));

    [Test]
    public void A_stream_of_unknown_length_is_read_to_its_end()
    {
        byte[] packed = Written(content =>
        {
            using var packer = new GZipStream(content, CompressionLevel.Fastest, leaveOpen: true);
            packer.Write(Encoding.UTF8.GetBytes(Version1.Insert(1, new string(' ', 3_000_000))));
        });
        using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        Assert.That(JsonOf(ProblemFile.Read(stream).Problem), Is.EqualTo(JsonOf(Read(Version1).Problem)));
    }

    [Test]
    public void A_missing_file_is_named() => Assert.That(Assert.Throws<InputFileException>(() => ProblemFile.Read("no-such.json"))!.Message, Does.StartWith("no-such.json: There is no such file"));

    [Test]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "result.json");
        File.WriteAllText(path, "old");
        Assert.Throws<IOException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("The disk is full.");
        }));
        List<string> left = [.. folder.GetFiles().Select(file => File.ReadAllText(file.FullName))];
        folder.Delete(recursive: true);
        Assert.That(left, Is.EqualTo(new[] { "old" }));
    }

    /// <summary>Compares every public property by reflection, so that one added later cannot be forgotten.</summary>
    private static void AssertRoundTrip(Problem problem)
    {
        static string Dump(Problem dumped) => JsonSerializer.Serialize(new
        {
            Others = typeof(Problem).GetProperties().Where(property => property.Name is not (nameof(Problem.MatchWeights) or nameof(Problem.ForbiddenMatches))).Select(property => property.GetValue(dumped)),
            Rules = dumped.MatchWeights.Select(rule => Invariant($"{rule.Key} {rule.Value}")).Concat(dumped.ForbiddenMatches.Select(pair => pair.ToString())).Order(StringComparer.Ordinal),
        });

        Assert.That(Dump(Read(JsonOf(problem), null).Problem), Is.EqualTo(Dump(problem)));
    }
}

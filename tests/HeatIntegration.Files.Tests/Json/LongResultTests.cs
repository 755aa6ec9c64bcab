using System.Text;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Json;
using HeatIntegration.Networks;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class LongResultTests
{
    private static readonly string Result = File.ReadAllText(CasePaths.Own("version1/result.json"));
    private static readonly string Expected = TextOf(ResultFile.ReadNetwork(CasePaths.Own("version1/result.json")));

    [Test]
    public void A_result_past_the_limit_on_file_size_opens()
    {
        string path = Path.GetTempFileName();
        try
        {
            using (FileStream file = File.Create(path))
            {
                byte[] megabyte = Encoding.UTF8.GetBytes($"\"{new string('x', Limits.Megabyte)}\",");
                file.Write("{\"warnings\":["u8);
                while (file.Length <= Limits.FileBytes)
                {
                    file.Write(megabyte);
                }

                file.Write(Encoding.UTF8.GetBytes($"\"\"],{Result.TrimStart()[1..]}"));
            }

            Assert.That(TextOf(ResultFile.ReadNetwork(path)), Is.EqualTo(Expected));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Test]
    public void The_network_is_the_same_wherever_the_buffer_ends([Range(4, 64, 5)] int headBytes) =>
        Assert.That(TextOf(ReadInPieces($"\ufeff// saved again\n{Result}", headBytes)), Is.EqualTo(Expected));

    [TestCase("""{"formatVersion":99,"network":{}}""", "has version 99")]
    [TestCase("""{"targets":[{"network":{"exchangers":[],"pipes":[]}}]}""", "has no 'network'")]
    [TestCase("""{"network":{"exchangers":[{"name":"E1","hot":"H"}],"pipes":[]}}""", "network.exchangers[0] ('E1'): the field 'cold'")]
    [TestCase("""{"network":{"exchangers":[],"pipes":[7]}}""", "network.pipes[0]: the value is '7'")]
    [TestCase("""{"network":{"exchangers":[],"pipes":[],"pipes":[]}}""", "given twice")]
    [TestCase("{\"network\":{\"exchangers\":[],\n\"pipes\":[{\"stream\":", "Line 2")]
    [TestCase("""{"targets":[1,2""", "not valid JSON")]
    [TestCase("""{"\ud800":1}""", "not valid text")]
    public void A_fault_is_named(string json, string words) =>
        Assert.That(Assert.Throws<InputFileException>(() => ReadInPieces(json, 4))!.Message, Does.Contain(words));

    private static Network ReadInPieces(string json, int headBytes)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(json);
        using var rest = new MemoryStream(bytes[headBytes..]);
        var findings = new Findings();
        return findings.Accept(LongResultReader.Read(bytes[..headBytes], rest, findings));
    }

    private static string TextOf(Network network) => Encoding.UTF8.GetString(Written(stream => ResultFile.WriteNetwork(network, stream)));
}

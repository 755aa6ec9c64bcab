using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Reads one stream of a problem file, in any of its forms.</summary>
internal static class StreamJsonReader
{
    private static readonly string[] CurveFields = ["target", "targetRange", "segments", "heatCapacityFlow", "duty"];

    private delegate ProcessStream Curve(string name, double supply, StreamKind? kind);

    public static ProcessStream? Read(JsonItem item, Findings findings)
    {
        int faultsBefore = findings.FaultCount;
        (string? name, double? supply, StreamKind? kind) = (item["name"].Required().Text(), item["supply"].Required().Number(), item["kind"].Kind());
        Curve? curve = ReadCurve(item);
        (double? film, double? contribution) = (item["filmCoefficient"].Number(), item["approachContribution"].Number());
        double? fouling = item["fouling"].Number();
        Uncertainty? uncertainty = item["uncertainty"] is { IsGiven: true } given && given.IsObjectOf(ProblemFields.Uncertainty)
            ? new(given["supply"].Range() ?? default, given["heatCapacityFlow"].Range() ?? default)
            : null;
        if (findings.FaultCount > faultsBefore)
        {
            return null;
        }

        return findings.Try(item, () =>
        {
            ProcessStream stream = curve!(name!, supply!.Value, kind);
            stream = fouling is { } resistance ? stream.WithFouling(resistance) : stream;
            return (film, contribution, uncertainty) is (null, null, null)
                ? stream
                : stream.WithFilmCoefficient(film).WithApproachContribution(contribution).WithUncertainty(uncertainty);
        });
    }

    private static Curve? ReadCurve(JsonItem item)
    {
        (JsonItem target, JsonItem flow, JsonItem duty) = (item["target"], item["heatCapacityFlow"], item["duty"]);
        (double end, double amount) = (target.Number() ?? 0, flow.Number() ?? duty.Number() ?? 0);
        switch (target.IsGiven, flow.IsGiven, duty.IsGiven, item["targetRange"].IsGiven, item["segments"].IsGiven)
        {
            case (true, true, false, false, false):
                return (name, supply, kind) => ProcessStream.FromHeatCapacityFlow(name, supply, end, amount, kind);
            case (true, false, true, false, false):
                return (name, supply, kind) => ProcessStream.FromDuty(name, supply, end, amount, kind);
            case (false, true, false, true, false):
                ValueRange range = item["targetRange"].Range() ?? default;
                return (name, supply, kind) => ProcessStream.FromTargetRange(name, supply, range.Low, range.High, amount, kind);
            case (false, false, false, false, true):
                List<Segment> segments = [.. item["segments"].Items().Where(piece => piece.IsObjectOf(ProblemFields.Segment)).Select(ReadSegment)];
                return (name, supply, kind) => ProcessStream.FromSegments(name, supply, segments, kind);
            default:
                string given = string.Join(" and ", CurveFields.Where(field => item[field].IsGiven).Select(field => $"'{field}'").DefaultIfEmpty("no target"));
                item.Fault($"the stream has {given}. Give 'target' with one of 'heatCapacityFlow' and 'duty', or 'targetRange' with 'heatCapacityFlow', or 'segments' alone.");
                return null;
        }
    }

    private static Segment ReadSegment(JsonItem item) => new(item["target"].Required().Number() ?? 0, item["duty"].Required().Number() ?? 0);
}

using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Reads a problem file's types of exchanger and its rules for a design.</summary>
internal sealed class RuleJsonReader(Findings findings)
{
    public void Read(JsonItem root, ProblemBuilder builder)
    {
        builder.SplitCost(root["splitCost"].Number() ?? 0).MinLoad(root["minLoad"].Number() ?? 0);
        root["exchangerTypes"].Objects(ProblemFields.ExchangerType, ReadType).ForEach(type => builder.Add(type));
        foreach (JsonItem item in root["requiredMatches"].Items().Where(item => item.IsObjectOf(ProblemFields.RequiredMatch)))
        {
            string? hot = item["hot"].Required().Text();
            string? cold = item["cold"].Required().Text();
            if (item["load"].Required().Number() is { } load && hot is not null && cold is not null)
            {
                builder.Require(hot, cold, load);
            }
        }

        foreach (JsonItem item in root["streamRules"].Items().Where(item => item.IsObjectOf(ProblemFields.StreamRule)))
        {
            if (item["stream"].Required().Text() is { } stream)
            {
                findings.Try(item, () => builder.Add(
                    new StreamRule(stream, item["maxBranches"].WholeNumber(), item["trim"].Number(), item["temperatureLimit"].Number())));
            }
        }
    }

    private static ExchangerTypeCost? ReadCost(JsonItem item) => item.IsGiven && item.IsObjectOf(ProblemFields.ExchangerTypeCost)
        ? new(
            item["fixed"].Number(),
            item["perArea"].Number(),
            item["exponent"].Number(),
            item["perDuty"].Number() ?? 0,
            item["dutyExponent"].Number() ?? 1)
        : null;

    private ExchangerType? ReadType(JsonItem item) => item["name"].Required().Text() is not { } name ? null : findings.Try(item, () =>
    {
        var usual = new ExchangerType(name);
        return new ExchangerType(
            name,
            item["hot"].Texts(),
            item["cold"].Texts(),
            item["flow"].Either("counterCurrent", FlowArrangement.CounterCurrent, "shellAndTube", FlowArrangement.ShellAndTube)
                ?? usual.Flow,
            item["minFt"].Number() ?? usual.MinFt,
            item["maxShellArea"].Number(),
            ReadCost(item["cost"]));
    });
}

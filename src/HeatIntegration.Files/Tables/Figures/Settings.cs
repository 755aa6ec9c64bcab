using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>The settings of a whole file.</summary>
internal sealed class Settings(List<Setting> found, FigureReader figures, Findings findings)
{
    public List<Setting> Of(params SettingKind[] kinds) => found.FindAll(setting => kinds.Contains(setting.Kind));

    /// <summary>The value of a setting, which must be the same wherever it is stated.</summary>
    public double? One(SettingKind kind, Field field) => Agreed(Of(kind).Select(setting => ((object)setting.Spot, figures.Read(setting, field))));

    /// <summary>The same for a figure that is stated in these places, and read in its own way.</summary>
    public double? One(IEnumerable<Setting> statements, Func<Setting, double?> read) =>
        Agreed(statements.Select(setting => ((object)setting.Spot, read(setting))));

    /// <summary>The minimum approach may also have a column of its own.</summary>
    public double? MinApproach(List<Entry> entries)
    {
        List<Entry> inColumn = entries.FindAll(entry => !entry[Field.MinApproach].SaysNothing);
        List<Setting> stated = Of(SettingKind.MinApproach).FindAll(setting => !inColumn.Exists(entry => entry.Row == setting.Spot.Row && entry.Sheet == setting.Spot.Sheet));
        if (stated.Count + inColumn.Count == 0)
        {
            stated = Of(SettingKind.BareMinApproach);
            stated.ForEach(setting => findings.Warn(setting.Spot.ToString(), "'Tmin' was taken for 'DTmin', the minimum approach."));
        }

        foreach (Setting setting in stated.Where(setting => setting.Spot.Cell.HasWords))
        {
            findings.Warn(setting.Spot.ToString(), $"the minimum approach was taken from the text {Findings.Quote(setting.Spot.Cell.Text)}.");
        }

        return Agreed(stated.Select(setting => ((object)setting.Spot, figures.Read(setting, Field.MinApproach)))
            .Concat(inColumn.Select(entry => ((object)entry.SpotOf(Field.MinApproach), figures.Read(entry, Field.MinApproach)))));
    }

    public void ApplyPricesAndRules(ProblemBuilder builder)
    {
        builder.CarbonPrice(One(SettingKind.CarbonPrice, Field.None) ?? 0)
            .SplitCost(One(SettingKind.SplitCost, Field.None) ?? 0)
            .MinLoad(One(SettingKind.MinLoad, Field.RequiredLoad) ?? 0);
        ApplyRetrofitCost(builder);
        static bool IsPerOtherMass(Setting setting) =>
            Vocabulary.KeyOf(setting.UnitText + setting.Value.Text) is var key
            && (key.Contains("kg", StringComparison.Ordinal) || key.Contains("lb", StringComparison.Ordinal));
        if (Of(SettingKind.CarbonPrice).Find(IsPerOtherMass) is { } price)
        {
            findings.Fault(price.Spot.ToString(), "the carbon price is not for a tonne. Convert it.");
        }
    }

    public void ApplyExchangerFigures(ProblemBuilder builder)
    {
        if (One(SettingKind.ExchangerApproach, Field.MinApproach) is { } approach)
        {
            builder.ExchangerApproach(approach);
        }

        if (Of(SettingKind.FixedCost, SettingKind.AreaCost, SettingKind.CostExponent, SettingKind.AnnualFactor) is not [Setting first, ..])
        {
            return;
        }

        if (found.Find(setting => setting.Varies) is { } varying)
        {
            findings.Warn(
                varying.Spot.ToString(),
                "the cost of exchangers was ignored, as it differs from row to row. Give one law for all.");
        }
        else if ((One(SettingKind.FixedCost, Field.None), One(SettingKind.AreaCost, Field.None), One(SettingKind.CostExponent, Field.None))
            is ({ } fixedCost, { } perArea, { } exponent))
        {
            findings.Try(first.Spot, () => builder.ExchangerCost(fixedCost, perArea, exponent, One(SettingKind.AnnualFactor, Field.None) ?? 1));
            if (Of(SettingKind.AreaCost).Find(setting => setting.UnitText.Contains("ft", StringComparison.OrdinalIgnoreCase)) is { } imperial)
            {
                findings.Fault(imperial.Spot.ToString(), "the cost per area is for square feet. Convert the cost law to m2.");
            }
        }
        else
        {
            findings.Warn(first.Spot.ToString(), "the cost of exchangers was ignored. It needs all of 'Fixed cost', 'Cost per area' and 'Cost exponent'.");
        }
    }

    private void ApplyRetrofitCost(ProblemBuilder builder)
    {
        if (found.Find(setting => setting.Kind is >= SettingKind.AddedAreaFixed and <= SettingKind.BypassCost) is not { } first)
        {
            return;
        }

        static bool IsOtherUnit(Setting setting) => setting.Kind == SettingKind.AddedAreaCost
            ? setting.UnitText.Contains("ft", StringComparison.OrdinalIgnoreCase)
            : setting.UnitText is not ("" or "-" or "%");
        foreach (Setting setting in Of(SettingKind.AddedAreaCost, SettingKind.MaxAddedArea).Where(IsOtherUnit))
        {
            string wanted = setting.Kind == SettingKind.AddedAreaCost ? "for a m2" : "as a share of the installed area, such as 30%";
            findings.Fault(setting.Spot.ToString(), $"this is stated in {Findings.Quote(setting.UnitText)}. Give it {wanted}.");
        }

        double? Figure(SettingKind kind) => One(kind, Field.None);
        AddedAreaCost? AddedArea() => Of(SettingKind.AddedAreaFixed, SettingKind.AddedAreaCost, SettingKind.AddedAreaExponent).Count == 0
            ? null
            : new(Figure(SettingKind.AddedAreaFixed), Figure(SettingKind.AddedAreaCost), Figure(SettingKind.AddedAreaExponent));
        findings.Try(first.Spot, () => builder.RetrofitCost(new(
            AddedArea(),
            Figure(SettingKind.MaxAddedArea),
            Figure(SettingKind.RelocationCost),
            Figure(SettingKind.RemovalCost),
            Figure(SettingKind.BypassCost))));
    }

    private double? Agreed(IEnumerable<(object Place, double? Value)> statements)
    {
        var distinct = statements.Where(statement => statement.Value is not null).DistinctBy(statement => statement.Value).Take(2).ToList();
        if (distinct is [var first, var second])
        {
            findings.Fault(second.Place.ToString()!, Invariant($"this gives {second.Value} where the same setting is {first.Value} elsewhere ({first.Place}). It holds for the whole problem, so keep one."));
        }

        return distinct.Count > 0 ? distinct[0].Value : null;
    }
}

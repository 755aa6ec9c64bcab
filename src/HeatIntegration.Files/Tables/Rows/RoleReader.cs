using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>Tells whether an entry is a stream or a utility, and hot or cold as far as words say so.</summary>
internal sealed class RoleReader(Findings findings)
{
    private const Role Class = Role.Utility | Role.Process;
    private readonly Dictionary<(string Heading, string Text), Role?> types = [];

    public Role Of(Entry entry)
    {
        Role role = Over(entry.Section.Role, entry.Group.Role);
        foreach (Column column in entry.Group.Columns)
        {
            role = column.Field == Field.Type ? Over(role, TypeIn(entry, column)) : role;
        }

        if ((role & Class) != 0)
        {
            return role;
        }

        if (entry.Group[Field.UtilityName] is not null && entry.Group[Field.Name] is null || (!entry.Group.HasAmounts && entry.Group[Field.Price] is not null))
        {
            Role headed = Captions.RoleOf(entry.Group[entry.NameField]?.Label.Text ?? "") ?? Role.Unstated;
            return Over(headed & Role.Both, role) | Role.Utility;
        }

        if (entry.HasAmount || !(IsPriced(entry) || (!entry.Table.IsLog && UtilityNames.IsOne(entry.Name))))
        {
            return role;
        }

        findings.Warn(entry.ToString(), $"{Findings.Quote(entry.Name)} has no flow or duty, and by its name or price it was taken as a utility.", "rows taken as utilities");
        return role | Role.Utility;
    }

    public static bool IsPriced(Entry entry) => entry[Field.Price] is { LooksNumeric: true } price && price.Number != 0 && NumberText.Parse(price.Text) is not { WithPoint: 0 } and not { WithComma: 0 };

    /// <summary>A type is read in the light of its heading, and of the other types in its column.</summary>
    private static Role? Meaning(string type, Table table, Column column)
    {
        IEnumerable<string> others =
            Enumerable.Range(table.Header.End, table.End - table.Header.End).Select(row => table.Sheet[row, column.Index].Text);
        if (Captions.Answer(type) is { } yes && Vocabulary.KeyOf(column.Label.Text).Contains("util", StringComparison.Ordinal))
        {
            return yes ? Role.Utility : Role.Process;
        }

        // Beside an "F" for froid or frío, a "C" is chaud or caliente.
        if (type is "C" or "c" or "UC" && others.Any(other => other is "F" or "f" or "UF"))
        {
            return Captions.TypeOf(type) ^ Role.Both;
        }

        bool namesUtility = UtilityNames.IsOne(type) && others.Distinct().Any(other => Captions.TypeOf(other) == Role.Process);
        return Captions.TypeOf(type) ?? (namesUtility ? Role.Utility | UtilityNames.SideOf(type) : null);
    }

    /// <summary>What is said nearer to the row overrides what is said farther from it.</summary>
    private static Role Over(Role far, Role near) => ((near & Role.Both) != 0 ? near & Role.Both : far & Role.Both) | ((near & Class) != 0 ? near & Class : far & Class);

    private Role TypeIn(Entry entry, Column column)
    {
        if (entry.Sheet.Shown(entry.Row, column.Index) is not { SaysNothing: false, Text: var text })
        {
            return Role.Unstated;
        }

        if (!types.TryGetValue((column.Label.Text, text), out Role? role))
        {
            role = types[(column.Label.Text, text)] = Meaning(text, entry.Table, column);
        }

        if (role is null && !entry.HasAmount && UtilityNames.IsOne(text))
        {
            return Role.Utility | UtilityNames.SideOf(text);
        }

        if (role is null)
        {
            findings.WarnOnce($"type {text}", new Spot(entry.Sheet, entry.Row, column.Index), $"the type {Findings.Quote(text)} is not known, and was ignored. Known are hot, cold, hot utility, cold utility and both.");
        }

        return role ?? Role.Unstated;
    }
}

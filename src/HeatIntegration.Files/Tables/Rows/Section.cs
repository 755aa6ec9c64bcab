using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>What the captions above a row say of it.</summary>
/// <param name="Role">As in "Hot streams" or "Utilities".</param>
/// <param name="Period">The last caption that sounds like a period.</param>
/// <param name="Other">The last other caption since, which may turn out to name a period or a part of the plant.</param>
internal sealed record Section(Role Role = Role.Unstated, string Period = "", string Other = "")
{
    private const int LongestCaption = 60;

    /// <summary>The section that begins under this caption, where rows have the role <paramref name="standing"/> unless told otherwise.</summary>
    public Section Under(string caption, Role standing)
    {
        if (caption.Length > LongestCaption || Captions.IsNote(caption))
        {
            return this;
        }

        (Role? role, string rest) = Captions.Split(caption);
        return rest == "" ? this with { Role = role ?? Role }
            : Captions.NamesPeriod(rest) || Captions.MeansAllPeriods(rest) ? new(role ?? standing, rest)
            : this with { Role = role ?? Role, Other = rest };
    }
}

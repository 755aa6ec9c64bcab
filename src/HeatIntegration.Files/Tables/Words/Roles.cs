using HeatIntegration.Domain;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>What follows from a role.</summary>
internal static class Roles
{
    /// <summary>Null unless it is just one of hot and cold.</summary>
    public static StreamKind? Kind(this Role role) => (role & Role.Both) switch { Role.Hot => StreamKind.Hot, Role.Cold => StreamKind.Cold, _ => null };
}

namespace HeatIntegration.Files.Tables.Words;

/// <summary>What a type cell or a caption says of a row. Hot and cold together is a utility level that both gives and takes heat.</summary>
[Flags]
internal enum Role
{
    Unstated = 0,
    Hot = 1,
    Cold = 2,
    Both = Hot | Cold,
    Utility = 4,
    Process = 8,
}

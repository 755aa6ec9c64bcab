namespace HeatIntegration.Operability.Search;

/// <summary>The way of one piped stream or utility through a <see cref="Layout"/>.</summary>
/// <param name="Index">Its place among the courses.</param>
/// <param name="Name">The stream's name.</param>
/// <param name="Supply">Its first node.</param>
/// <param name="Target">Its last node.</param>
/// <param name="Exchangers">The exchangers that serve it.</param>
/// <param name="Splits">Whether it parts anywhere.</param>
internal sealed record Course(int Index, string Name, int Supply, int Target, int[] Exchangers, bool Splits);

using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>A cell of a log that cannot be used.</summary>
/// <param name="Entry">The stream and time that it belongs to.</param>
/// <param name="Spot">Where it is.</param>
/// <param name="Cause">What is wrong, as in "is blank".</param>
internal sealed record BadReading(Entry Entry, Spot Spot, string Cause);

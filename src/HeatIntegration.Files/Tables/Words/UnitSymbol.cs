using UnitsNet.Units;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>One symbol of a unit: its size in kJ, s, K, kg and m, and its dimensions. A year is a dimension of its own, as a plant does not run for all of it.</summary>
internal sealed record UnitSymbol(double Factor, int Energy = 0, int Time = 0, int Degrees = 0, int Mass = 0, int Length = 0, int Money = 0, int Years = 0, TemperatureUnit? Scale = null);

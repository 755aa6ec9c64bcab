namespace HeatIntegration.Design.Model;

/// <summary>
/// Tells an exchanger from all others of its network through every move, whereas its number changes when another is removed.
/// </summary>
/// <param name="Serial">Counts the exchangers in the order in which they were added. It is never used again.</param>
internal readonly record struct ExchangerId(int Serial);

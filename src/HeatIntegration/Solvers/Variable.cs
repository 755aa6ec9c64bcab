namespace HeatIntegration.Solvers;

/// <summary>An unknown of a <see cref="LinearModel"/>.</summary>
/// <param name="Lower">Its least value, or negative infinity.</param>
/// <param name="Upper">Its greatest value, or positive infinity.</param>
/// <param name="Cost">Its coefficient in the objective.</param>
/// <param name="IsInteger">Whether it must be a whole number.</param>
/// <param name="Name">A label for people who read the model.</param>
public readonly record struct Variable(double Lower, double Upper, double Cost, bool IsInteger, string? Name);

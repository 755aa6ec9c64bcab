namespace HeatIntegration.Solvers;

/// <summary>The limits on one sum of a <see cref="LinearModel"/>. <see cref="LinearModel.TermsOf"/> gives the sum.</summary>
/// <param name="Lower">The sum's least value, or negative infinity.</param>
/// <param name="Upper">The sum's greatest value, or positive infinity.</param>
/// <param name="Name">A label for people who read the model.</param>
public readonly record struct Constraint(double Lower, double Upper, string? Name);

namespace HeatIntegration.Solvers;

/// <summary>One product in a constraint's sum.</summary>
/// <param name="Variable">The variable's index, as <see cref="LinearModelBuilder.AddVariable"/> gave it.</param>
/// <param name="Coefficient">What the variable is multiplied by.</param>
public readonly record struct Term(int Variable, double Coefficient);

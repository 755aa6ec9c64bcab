using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Solvers;

/// <summary>A linear or mixed-integer program whose objective is minimised. Immutable, and safe to share between threads.</summary>
/// <remarks>Make one with a <see cref="LinearModelBuilder"/>.</remarks>
public sealed class LinearModel
{
    private readonly int[] starts;
    private readonly Term[] terms;

    internal LinearModel(ImmutableArray<Variable> variables, ImmutableArray<Constraint> constraints, int[] starts, Term[] terms)
    {
        Variables = variables;
        Constraints = constraints;
        IntegerCount = variables.Count(variable => variable.IsInteger);
        this.starts = starts;
        this.terms = terms;
    }

    /// <summary>The variables, by index.</summary>
    public ImmutableArray<Variable> Variables { get; }

    /// <summary>The constraints, by index.</summary>
    public ImmutableArray<Constraint> Constraints { get; }

    /// <summary>How many variables there are, integer ones included.</summary>
    public int VariableCount => Variables.Length;

    /// <summary>How many variables must be whole numbers.</summary>
    public int IntegerCount { get; }

    /// <summary>How many constraints there are.</summary>
    public int ConstraintCount => Constraints.Length;

    /// <summary>How many terms the constraints have in all.</summary>
    public int NonzeroCount => terms.Length;

    /// <summary>The sum that a constraint limits. No variable occurs twice in it, and no coefficient is zero.</summary>
    public ReadOnlySpan<Term> TermsOf(int constraint)
    {
        ModelRules.RequireIndex(constraint, ConstraintCount);
        return terms.AsSpan(starts[constraint]..starts[constraint + 1]);
    }

    /// <summary>Whether these values keep every bound and constraint, and are whole where they must be, within a solver's tolerance.</summary>
    public bool Admits(IReadOnlyList<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Count == VariableCount
            && Enumerable.Range(0, VariableCount).All(index => Admits(Variables[index], values[index]))
            && Enumerable.Range(0, ConstraintCount).All(index => Holds(index, values));
    }

    /// <summary>The objective at these values, one for each variable.</summary>
    public double ObjectiveAt(IReadOnlyList<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Count, VariableCount);
        return Variables.Zip(values, (variable, value) => variable.Cost * value).Sum();
    }

    /// <summary>The same sums under other limits and costs.</summary>
    internal LinearModel With(ImmutableArray<Variable> variables, ImmutableArray<Constraint> constraints) =>
        new(variables, constraints, starts, terms);

    private static bool Admits(Variable variable, double value) =>
        IsWithin(value, variable.Lower, variable.Upper, Math.Abs(value))
        && (!variable.IsInteger || Math.Abs(value - Math.Round(value)) <= Tolerance.Solver);

    private static bool IsWithin(double value, double lower, double upper, double scale)
    {
        double slack = Tolerance.Solver * Math.Max(1, scale);
        return double.IsFinite(value) && value >= lower - slack && value <= upper + slack;
    }

    private bool Holds(int constraint, IReadOnlyList<double> values)
    {
        double sum = 0;
        double largest = 0;
        foreach (var (variable, coefficient) in TermsOf(constraint))
        {
            sum += coefficient * values[variable];
            largest = Math.Max(largest, Math.Abs(coefficient * values[variable]));
        }

        return IsWithin(sum, Constraints[constraint].Lower, Constraints[constraint].Upper, largest);
    }
}

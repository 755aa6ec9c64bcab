using System.Runtime.InteropServices;

namespace HeatIntegration.Solvers;

/// <summary>Collects the variables and constraints of a <see cref="LinearModel"/>. Not safe to share between threads.</summary>
public sealed class LinearModelBuilder
{
    private readonly List<Variable> variables = [];
    private readonly List<Constraint> constraints = [];
    private readonly List<int> starts = [0];
    private readonly List<Term> terms = [];

    // Where in terms each variable last stood, so that a repeat within a constraint is found at once.
    private readonly List<int> lastPlace = [];

    /// <summary>How many variables have been added.</summary>
    public int VariableCount => variables.Count;

    /// <summary>How many constraints have been added.</summary>
    public int ConstraintCount => constraints.Count;

    /// <summary>Adds a variable and returns its index. Indices count up from zero.</summary>
    /// <param name="lower">Its least value, or negative infinity.</param>
    /// <param name="upper">Its greatest value, or positive infinity.</param>
    /// <param name="cost">Its coefficient in the objective, which is minimised.</param>
    /// <param name="isInteger">Whether it must be a whole number.</param>
    /// <param name="name">A label for people who read the model.</param>
    public int AddVariable(double lower, double upper, double cost = 0, bool isInteger = false, string? name = null)
    {
        ModelRules.RequireBounds(lower, upper);
        ModelRules.RequireFinite(cost);
        variables.Add(new Variable(lower, upper, cost, isInteger, name));
        lastPlace.Add(-1);
        return variables.Count - 1;
    }

    /// <summary>Adds <c>lower &lt;= sum of terms &lt;= upper</c> and returns its index. Terms of one variable are added up.</summary>
    public int AddConstraint(double lower, double upper, ReadOnlySpan<Term> terms, string? name = null)
    {
        ModelRules.RequireBounds(lower, upper);
        foreach (var (variable, coefficient) in terms)
        {
            ModelRules.RequireIndex(variable, VariableCount, nameof(terms));
            ModelRules.RequireFinite(coefficient, nameof(terms));
        }

        int start = this.terms.Count;
        AppendMerged(terms, start);
        DropZeros(start);
        starts.Add(this.terms.Count);
        constraints.Add(new Constraint(lower, upper, name));
        return constraints.Count - 1;
    }

    /// <inheritdoc cref="AddConstraint(double, double, ReadOnlySpan{Term}, string?)"/>
    public int AddConstraint(double lower, double upper, IEnumerable<Term> terms, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(terms);
        return AddConstraint(lower, upper, CollectionsMarshal.AsSpan(terms as List<Term> ?? [.. terms]), name);
    }

    /// <summary>The model so far. The builder can go on to build a larger one.</summary>
    public LinearModel Build() => new([.. variables], [.. constraints], [.. starts], [.. terms]);

    private void AppendMerged(ReadOnlySpan<Term> added, int start)
    {
        foreach (var term in added)
        {
            int place = lastPlace[term.Variable];
            if (place >= start && place < terms.Count && terms[place].Variable == term.Variable)
            {
                terms[place] = term with { Coefficient = terms[place].Coefficient + term.Coefficient };
            }
            else
            {
                lastPlace[term.Variable] = terms.Count;
                terms.Add(term);
            }
        }
    }

    private void DropZeros(int start)
    {
        int kept = start;
        for (int place = start; place < terms.Count; place++)
        {
            if (terms[place].Coefficient != 0)
            {
                terms[kept++] = terms[place];
            }
        }

        CollectionsMarshal.SetCount(terms, kept);
    }
}

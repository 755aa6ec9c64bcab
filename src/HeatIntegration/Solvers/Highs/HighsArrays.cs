namespace HeatIntegration.Solvers.Highs;

/// <summary>A model as the parallel arrays that the C API takes, with the matrix by rows.</summary>
internal sealed class HighsArrays
{
    public HighsArrays(LinearModel model)
    {
        Cost = [.. model.Variables.Select(variable => variable.Cost)];
        Lower = [.. model.Variables.Select(variable => variable.Lower)];
        Upper = [.. model.Variables.Select(variable => variable.Upper)];
        Integrality = model.IntegerCount == 0 ? null : [.. model.Variables.Select(variable => variable.IsInteger ? 1 : 0)];
        RowLower = [.. model.Constraints.Select(constraint => constraint.Lower)];
        RowUpper = [.. model.Constraints.Select(constraint => constraint.Upper)];
        Starts = new int[model.ConstraintCount + 1];
        Columns = new int[model.NonzeroCount];
        Coefficients = new double[model.NonzeroCount];

        int place = 0;
        for (int row = 0; row < model.ConstraintCount; row++)
        {
            foreach (var term in model.TermsOf(row))
            {
                (Columns[place], Coefficients[place]) = term;
                place++;
            }

            Starts[row + 1] = place;
        }
    }

    public double[] Cost { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public int[]? Integrality { get; }

    public double[] RowLower { get; }

    public double[] RowUpper { get; }

    public int[] Starts { get; }

    public int[] Columns { get; }

    public double[] Coefficients { get; }
}

namespace HeatIntegration.Solvers;

/// <summary>A back end for linear and mixed-integer programs. Several threads may open sessions at once.</summary>
public interface ISolver
{
    /// <summary>What to call it in messages and tables.</summary>
    string Name { get; }

    /// <summary>Loads a model, to be solved once or many times.</summary>
    /// <exception cref="SolverException">The back end is not properly installed.</exception>
    ISolverSession Open(LinearModel model);
}

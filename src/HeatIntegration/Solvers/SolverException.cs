namespace HeatIntegration.Solvers;

/// <summary>A solver cannot be loaded or does not work. The message says what to do.</summary>
public sealed class SolverException : Exception
{
    /// <summary>Creates the exception with its message and, where there is one, its cause.</summary>
    public SolverException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}

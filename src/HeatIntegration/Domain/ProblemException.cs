namespace HeatIntegration.Domain;

/// <summary>The data given do not describe a problem or a network. The message names the place, the value and the remedy.</summary>
public sealed class ProblemException : ArgumentException
{
    /// <summary>Creates the exception with its message.</summary>
    public ProblemException(string message)
        : base(message)
    {
    }
}

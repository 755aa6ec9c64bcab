namespace HeatIntegration.Cli;

/// <summary>What the process returns. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Answer = 0,
    NoAnswer = 1,
    BadInput = 2,
    Failure = 3,
}

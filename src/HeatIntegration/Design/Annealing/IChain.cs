using HeatIntegration.Design.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Annealing;

/// <summary>One thread's walk through networks.</summary>
internal interface IChain
{
    /// <summary>The best network that it has found or been shown; null before the first. It is never changed afterwards.</summary>
    Candidate? Best { get; }

    /// <summary>The score of <see cref="Best"/>, lower being better; infinite before the first.</summary>
    double BestScore { get; }

    /// <summary>The arithmetic that it has done.</summary>
    WorkMeter Meter { get; }

    /// <summary>Tries one move.</summary>
    void Advance();

    /// <summary>Shows it a better network than its own.</summary>
    void Learn(Candidate best, double score);
}

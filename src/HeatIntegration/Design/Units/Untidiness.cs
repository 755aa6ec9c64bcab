using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Units;

/// <summary>
/// What an engineer would hold against a network, as one number in which each kind of fault outweighs the kinds after it.
/// </summary>
internal static class Untidiness
{
    private const double Exchanger = 1000;
    public const double Split = 1;
    private const double Pipe = 0.2;
    private const double MisplacedUtility = 0.02;
    private const double BrokenBranchRule = 0.002;

    /// <summary>Scores this close are equal.</summary>
    public const double Tie = 1e-7;

    public static double Of(Candidate candidate)
    {
        double score = Exchanger * candidate.Weight;
        for (int stream = 0; stream < candidate.Piping.Streams; stream++)
        {
            score += OfStream(candidate, stream);
        }

        return score;
    }

    /// <summary>Whether a side is the process side of a heater or cooler that has process exchangers after it.</summary>
    public static bool IsMisplacedUtility(Candidate candidate, Side side)
    {
        if (!candidate.StreamAt(side.Opposite).IsUtility)
        {
            return false;
        }

        EditablePiping piping = candidate.Piping;
        Seat seat = piping[side];
        foreach (Side later in piping.SidesOn(seat.Stream)[(seat.Position + 1)..])
        {
            bool isDownstream = piping[later].Run == seat.Run || piping[later].Position >= piping.PlaceOf(side).SectionEnd;
            if (isDownstream && !candidate.StreamAt(later.Opposite).IsUtility)
            {
                return true;
            }
        }

        return false;
    }

    private static double OfStream(Candidate candidate, int stream)
    {
        EditablePiping piping = candidate.Piping;
        StreamPipes pipes = piping[stream];
        double score = pipes.Splits ? BrokenBranchRule * int.PopCount((int)(BranchRules.All & ~pipes.Rules)) : 0;
        score += candidate.Problem.Streams[stream].IsUtility && pipes.IsPiped ? Pipe * pipes.Sides.Length : 0;
        bool followsSplit = false;
        foreach (Side side in pipes.Sides)
        {
            Link link = piping.PlaceOf(side).Link;
            bool needsJunction = followsSplit && piping[side].IsSplit && link == Link.NewSection;
            score += link.IsParallel ? Split : needsJunction ? Pipe : 0;
            score += IsMisplacedUtility(candidate, side) ? MisplacedUtility : 0;
            followsSplit = piping[side].IsSplit;
        }

        return score;
    }
}

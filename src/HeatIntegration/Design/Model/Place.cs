namespace HeatIntegration.Design.Model;

/// <summary>
/// How a side stands among the others of its stream. A section reaches from one point where all the flow is mixed to the next.
/// </summary>
internal struct Place
{
    public Link Link;

    /// <summary>The section with cross-pipes to which it belongs, if any, and its place in that.</summary>
    public (Tangle Tangle, int Rank)? Tangled;

    /// <summary>The position of its section's first side, and one past that of the last.</summary>
    public int SectionStart, SectionEnd;
}

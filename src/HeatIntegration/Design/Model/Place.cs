namespace HeatIntegration.Design.Model;

/// <summary>
/// How a side stands among the others of its stream. A section reaches from one point where all the flow is mixed to the next.
/// </summary>
internal struct Place
{
    public Link Link;

    /// <summary>The position of its section's first side, and one past that of the last.</summary>
    public int SectionStart, SectionEnd;
}

using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Model;

/// <summary>A section with cross-pipes, which links cannot describe. It is laid as it is, for as long as its sides stay together.</summary>
/// <param name="Runs">With positions counted from its first side. A junction is numbered by the first side after it.</param>
internal sealed record Tangle(Run[] Runs)
{
    public int Sides => Runs[^1].End;
}

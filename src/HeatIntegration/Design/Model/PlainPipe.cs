using HeatIntegration.Networks;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Model;

/// <summary>A branch with no exchanger. Editable piping knows branches only by their sides, so it gets an exchanger with no area.</summary>
/// <remarks>That one's other side is on some utility without pipes. In a network it is a junction again.</remarks>
internal sealed record PlainPipe() : Fitting(new Exchanger("pipe", "hot", "cold", area: 0), default, MostArea: 0);

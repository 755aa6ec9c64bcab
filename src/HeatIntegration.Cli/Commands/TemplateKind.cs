namespace HeatIntegration.Cli.Commands;

/// <summary>What a template is for.</summary>
internal enum TemplateKind
{
    Streams,
    Network,
}

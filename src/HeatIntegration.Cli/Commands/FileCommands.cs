using HeatIntegration.Cli.Output;
using HeatIntegration.Files;

namespace HeatIntegration.Cli.Commands;

/// <summary>The commands that only write a file.</summary>
internal static class FileCommands
{
    public static ExitCode Convert(Invocation line)
    {
        string path = line.Get(Flags.ConvertedJson)!;
        OutputPaths.Check([(Flags.ConvertedJson, path)], line.InputPaths);
        var problem = line.ReadProblem().Problem;
        line.Save(path, stream => ProblemFile.Write(problem, stream));
        return ExitCode.Answer;
    }

    public static ExitCode Template(Invocation line)
    {
        string path = line.Get(Flags.Template)!;
        if (Path.Exists(path))
        {
            throw new UsageException($"'{path}' exists, and may have been filled in. Give another name, or delete it.");
        }

        OutputPaths.Check([(Flags.Template, path)], []);
        try
        {
            Action<string> write = line.Get(Flags.For) == TemplateKind.Network ? NetworkTableTemplate.Write : StreamTableTemplate.Write;
            write(path);
            return ExitCode.Answer;
        }
        catch (ArgumentException unknownKind)
        {
            throw new UsageException(unknownKind.Message);
        }
    }
}

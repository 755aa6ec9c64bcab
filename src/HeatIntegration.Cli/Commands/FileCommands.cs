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
        var problem = line.ReadProblem();
        line.Save(path, stream => ProblemFile.Write(problem, stream));
        return ExitCode.Answer;
    }

}
